package org.flexgrid.pce.spectrum;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.jspecify.annotations.Nullable;

/**
 * The channels that a device can be given: any, or those of some fixed grids of ITU-T G.694.1, and of either only those within its
 * {@link WidthLimits}. On a fixed grid a channel is as wide as the spacing, and centred on 193.1 THz plus a multiple of it. Immutable.
 */
public final class ChannelGrid {
    public static final ChannelGrid FLEXIBLE = ofWidths(1, Integer.MAX_VALUE, 1);

    private static final List<Double> SPACINGS_GHZ = List.of(12.5, 25.0, 50.0, 100.0);
    private static final double SLOT_GHZ = 12.5;

    /** The widths of the fixed grids in slots are powers of two, so their sum lists them. It is -1 for no fixed grid. */
    private final int spacings;

    private final int minSlots;
    private final int maxSlots;
    private final int stepSlots;

    private ChannelGrid(int spacings, int minSlots, int maxSlots, int stepSlots) {
        this.spacings = spacings;
        this.minSlots = minSlots;
        this.maxSlots = maxSlots;
        this.stepSlots = stepSlots;
    }

    public static ChannelGrid fixed(List<Double> spacingsGHz) {
        if (spacingsGHz.isEmpty() || !SPACINGS_GHZ.containsAll(spacingsGHz)) {
            throw new InputException("fixedGridGHz is " + spacingsGHz + "; it must list some of 12.5, 25, 50 and 100.");
        }
        return new ChannelGrid(
                spacingsGHz.stream()
                        .distinct()
                        .mapToInt(ghz -> (int) (ghz / SLOT_GHZ))
                        .sum(),
                1,
                Integer.MAX_VALUE,
                1);
    }

    static ChannelGrid ofWidths(int minSlots, int maxSlots, int stepSlots) {
        return new ChannelGrid(-1, minSlots, maxSlots, stepSlots);
    }

    /** Whether it has every channel. */
    public boolean isFlexible() {
        return !isFixed() && minSlots == 1 && maxSlots == Integer.MAX_VALUE && stepSlots == 1;
    }

    /** Whether a channel's width decides where it may be centred. */
    public boolean isFixed() {
        return spacings >= 0;
    }

    /** Narrowest first; none unless it is fixed. */
    public List<Double> spacingsGHz() {
        return SPACINGS_GHZ.stream()
                .filter(ghz -> isFixed() && hasWidth((int) (ghz / SLOT_GHZ)))
                .collect(toList());
    }

    /** The channels that both have. */
    public ChannelGrid and(ChannelGrid other) {
        return other.isFlexible() || equals(other)
                ? this
                : new ChannelGrid(
                        spacings & other.spacings,
                        Math.max(minSlots, other.minSlots),
                        Math.min(maxSlots, other.maxSlots),
                        Starts.commonStep(stepSlots, other.stepSlots));
    }

    public boolean hasWidth(int slots) {
        return slots >= minSlots
                && slots <= maxSlots
                && slots % stepSlots == 0
                && (!isFixed() || (Integer.bitCount(slots) == 1 && (spacings & slots) != 0));
    }

    /** Its narrowest width that holds so many slots, or else that number itself. */
    public int widened(int slots) {
        if (!isFixed()) {
            int width = (Math.max(slots, minSlots) + stepSlots - 1) / stepSlots * stepSlots;
            return width <= maxSlots ? width : slots;
        }
        for (int width = 1; width <= spacings; width *= 2) {
            if (width >= slots && hasWidth(width)) {
                return width;
            }
        }
        return slots;
    }

    /** As {@link #widened}, among the even widths. */
    public int widenedToEven(int slots) {
        int width = widened(slots);
        return width % 2 == 0 ? width : widened(width + 1);
    }

    /** The n of a channel of this width is a multiple of this. */
    public int centerStep(int slots) {
        return isFixed() ? 2 * slots : 1;
    }

    public boolean has(Channel channel) {
        return hasWidth(channel.m()) && channel.n() % centerStep(channel.m()) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ChannelGrid)) {
            return false;
        }
        ChannelGrid grid = (ChannelGrid) other;
        return spacings == grid.spacings
                && minSlots == grid.minSlots
                && maxSlots == grid.maxSlots
                && stepSlots == grid.stepSlots;
    }

    @Override
    public int hashCode() {
        return ((spacings * 31 + minSlots) * 31 + maxSlots) * 31 + stepSlots;
    }

    /** Fits after "passes". */
    @Override
    public String toString() {
        if (isFlexible() || !hasWidth(widened(1))) {
            return isFlexible() ? "any channel" : "no channel";
        }
        return isFixed()
                ? spacingsGHz().stream()
                        .map(Words::number)
                        .collect(joining(" or ", "only channels of ", " GHz on the fixed grid"))
                : "only channels of "
                        + WidthLimits.describe(
                                gigahertz(minSlots, 1),
                                gigahertz(maxSlots, Integer.MAX_VALUE),
                                gigahertz(stepSlots, 1));
    }

    private static OptionalDouble gigahertz(int slots, int unlimited) {
        return slots == unlimited ? OptionalDouble.empty() : OptionalDouble.of(slots * SLOT_GHZ);
    }
}
