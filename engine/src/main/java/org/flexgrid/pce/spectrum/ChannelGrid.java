package org.flexgrid.pce.spectrum;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.jspecify.annotations.Nullable;

/**
 * The channels that a device can be given: any, or those of some fixed grids of ITU-T G.694.1. On a fixed grid a channel is
 * as wide as the spacing, and centred on 193.1 THz plus a multiple of it. Immutable.
 */
public final class ChannelGrid {
    public static final ChannelGrid FLEXIBLE = new ChannelGrid(-1);
    private static final List<Double> SPACINGS_GHZ = List.of(12.5, 25.0, 50.0, 100.0);
    private static final double SLOT_GHZ = 12.5;

    /** The widths in slots are powers of two, so their sum lists them. */
    private final int widths;

    private ChannelGrid(int widths) {
        this.widths = widths;
    }

    public static ChannelGrid fixed(List<Double> spacingsGHz) {
        if (spacingsGHz.isEmpty() || !SPACINGS_GHZ.containsAll(spacingsGHz)) {
            throw new InputException("fixedGridGHz is " + spacingsGHz + "; it must list some of 12.5, 25, 50 and 100.");
        }
        return new ChannelGrid(spacingsGHz.stream()
                .distinct()
                .mapToInt(ghz -> (int) (ghz / SLOT_GHZ))
                .sum());
    }

    public boolean isFlexible() {
        return widths < 0;
    }

    /** Narrowest first; none for the flexible grid. */
    public List<Double> spacingsGHz() {
        return SPACINGS_GHZ.stream()
                .filter(ghz -> !isFlexible() && hasWidth((int) (ghz / SLOT_GHZ)))
                .collect(toList());
    }

    /** The channels that both have. */
    public ChannelGrid and(ChannelGrid other) {
        return other.isFlexible() ? this : new ChannelGrid(widths & other.widths);
    }

    public boolean hasWidth(int slots) {
        return isFlexible() || (Integer.bitCount(slots) == 1 && (widths & slots) != 0);
    }

    /** Its narrowest width that holds so many slots, or else that number itself. */
    public int widened(int slots) {
        for (int width = 1; width <= widths; width *= 2) {
            if (width >= slots && hasWidth(width)) {
                return width;
            }
        }
        return slots;
    }

    /** The n of a channel of this width is a multiple of this. */
    public int centerStep(int slots) {
        return isFlexible() ? 1 : 2 * slots;
    }

    public boolean has(Channel channel) {
        return hasWidth(channel.m()) && channel.n() % centerStep(channel.m()) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChannelGrid && widths == ((ChannelGrid) other).widths;
    }

    @Override
    public int hashCode() {
        return widths;
    }

    /** Fits after "passes". */
    @Override
    public String toString() {
        return isFlexible()
                ? "any channel"
                : widths == 0
                        ? "no channel"
                        : spacingsGHz().stream()
                                .map(Words::number)
                                .collect(joining(" or ", "only channels of ", " GHz on the fixed grid"));
    }
}
