package org.flexgrid.pce.spectrum;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The slots at which a lightpath may start: an arithmetic progression. Immutable. */
public final class Starts {
    public static final Starts ANY = new Starts(0, Integer.MAX_VALUE, 1);
    public static final Starts NONE = new Starts(0, -1, 1);

    private final int lowest;
    private final int highest;
    private final int period;

    private Starts(int lowest, int highest, int period) {
        this.lowest = lowest;
        this.highest = highest;
        this.period = period;
    }

    /** Those at which a channel of this width has an n from {@code lowestN} to {@code highestN} that is a multiple of {@code step}. */
    public static Starts of(Band band, int width, int lowestN, int highestN, int step) {
        long bottomN = band.channel(0, width).n();
        long first = Math.max(0, Math.floorDiv(lowestN - bottomN + 1, 2));
        long last = Math.min(band.slots() - width, Math.floorDiv(highestN - bottomN, 2));
        while (first <= last && (bottomN + 2 * first) % step != 0) {
            first++;
        }
        return first > last ? NONE : new Starts((int) first, (int) last, step % 2 == 0 ? step / 2 : step);
    }

    /** The least common multiple of two steps of n. Beyond any band only n = 0 is left, so it is capped there. */
    public static int commonStep(int one, int other) {
        int divisor = BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue();
        return (int) Math.min(1 << 20, (long) one / divisor * other);
    }

    public Starts only(int slot) {
        return allows(slot) ? new Starts(slot, slot, 1) : NONE;
    }

    public boolean isAny() {
        return highest == Integer.MAX_VALUE;
    }

    public boolean isEmpty() {
        return highest < lowest;
    }

    public int lowest() {
        return lowest;
    }

    public int highest() {
        return highest;
    }

    /** Whether it has every slot from its lowest to its highest. */
    boolean isContiguous() {
        return period == 1;
    }

    public boolean allows(int slot) {
        return slot >= lowest && slot <= highest && (period == 1 || (slot - lowest) % period == 0);
    }

    /** The nearest at or below this slot, or else the lowest. */
    public int near(int slot) {
        return lowest + Math.max(0, Math.min(slot, highest) - lowest) / period * period;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Starts
                && lowest == ((Starts) other).lowest
                && highest == ((Starts) other).highest
                && period == ((Starts) other).period;
    }

    @Override
    public int hashCode() {
        return (31 * lowest + highest) * 31 + period;
    }
}
