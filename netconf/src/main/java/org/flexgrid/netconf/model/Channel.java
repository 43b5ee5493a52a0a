package org.flexgrid.netconf.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A range of frequencies, held in whole MHz. One on the flexible grid of ITU-T G.694.1 has an n and an m. Immutable. */
public final class Channel {
    private static final long ANCHOR_MHZ = 193_100_000;
    private static final long STEP_MHZ = 6_250;

    /** Beyond any optical band, and small enough for the n of anything within it to be an int. */
    private static final long HIGHEST_MHZ = 1_000_000_000;

    private final long lowMHz;
    private final long highMHz;

    private Channel(long lowMHz, long highMHz) {
        this.lowMHz = lowMHz;
        this.highMHz = highMHz;
    }

    public static Channel of(int n, int m) {
        return new Channel(ANCHOR_MHZ + ((long) n - m) * STEP_MHZ, ANCHOR_MHZ + ((long) n + m) * STEP_MHZ);
    }

    /** Servers accept edges in the wrong order, and all between them then counts. */
    public static Channel betweenMHz(BigDecimal one, BigDecimal other) {
        return new Channel(clamped(one.min(other)), clamped(one.max(other)));
    }

    public static Channel betweenTHz(BigDecimal one, BigDecimal other) {
        return betweenMHz(one.movePointRight(6), other.movePointRight(6));
    }

    private static long clamped(BigDecimal megahertz) {
        return megahertz
                .max(BigDecimal.ZERO)
                .min(BigDecimal.valueOf(HIGHEST_MHZ))
                .longValue();
    }

    public long lowMHz() {
        return lowMHz;
    }

    public long highMHz() {
        return highMHz;
    }

    public long centerMHz() {
        return (lowMHz + highMHz) / 2;
    }

    public long widthMHz() {
        return highMHz - lowMHz;
    }

    long offsetMHz() {
        return centerMHz() - ANCHOR_MHZ;
    }

    public int n() {
        return (int) (offsetMHz() / STEP_MHZ);
    }

    public int m() {
        return (int) (widthMHz() / (2 * STEP_MHZ));
    }

    public boolean isOnGrid() {
        return m() > 0 && equals(of(n(), m()));
    }

    public static BigDecimal terahertz(long megahertz) {
        return BigDecimal.valueOf(megahertz, 6).stripTrailingZeros();
    }

    public static BigDecimal gigahertz(long megahertz) {
        return BigDecimal.valueOf(megahertz, 3).stripTrailingZeros();
    }

    public boolean overlaps(Channel other) {
        return lowMHz < other.highMHz && other.lowMHz < highMHz;
    }

    public boolean contains(Channel other) {
        return lowMHz <= other.lowMHz && other.highMHz <= highMHz;
    }

    /** All slots of 12.5 GHz that it touches. */
    public Channel inWholeSlots() {
        long slot = 2 * STEP_MHZ;
        long low = ANCHOR_MHZ + Math.floorDiv(lowMHz - ANCHOR_MHZ, slot) * slot;
        return new Channel(low, Math.max(low + slot, ANCHOR_MHZ - Math.floorDiv(ANCHOR_MHZ - highMHz, slot) * slot));
    }

    public Optional<Channel> within(Channel band) {
        return overlaps(band)
                ? Optional.of(new Channel(Math.max(lowMHz, band.lowMHz), Math.min(highMHz, band.highMHz)))
                : Optional.empty();
    }

    /** For the names of objects on a device, as in 191.35-50. */
    public String label() {
        return terahertz(centerMHz()).toPlainString() + "-"
                + gigahertz(widthMHz()).toPlainString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channel && lowMHz == ((Channel) other).lowMHz && highMHz == ((Channel) other).highMHz;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * lowMHz + highMHz);
    }

    @Override
    public String toString() {
        return terahertz(lowMHz).toPlainString() + " to " + terahertz(highMHz).toPlainString() + " THz";
    }
}
