package org.flexgrid.pce.spectrum;

import java.math.BigInteger;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;

/**
 * The widths of channel that a device states it passes. In OpenROADM's terms the step is {@code slot-width-granularity}, and the
 * others are {@code min-slots} and {@code max-slots} times that. They need not be whole slots of ours. Immutable.
 */
public final class WidthLimits {
    public static final WidthLimits NONE =
            new WidthLimits(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private static final long SLOT_MHZ = 2 * Channel.STEP_MHZ;

    private final OptionalDouble minGHz;
    private final OptionalDouble maxGHz;
    private final OptionalDouble stepGHz;
    private final ChannelGrid grid;

    /** Each value is at least 0.001 GHz. Together they must leave some width of whole slots. */
    public WidthLimits(OptionalDouble minGHz, OptionalDouble maxGHz, OptionalDouble stepGHz) {
        this.minGHz = minGHz;
        this.maxGHz = maxGHz;
        this.stepGHz = stepGHz;
        long stepMHz = megahertz(stepGHz.orElse(12.5));
        this.grid = ChannelGrid.ofWidths(
                (int) ((megahertz(minGHz.orElse(12.5)) + SLOT_MHZ - 1) / SLOT_MHZ),
                maxGHz.isPresent() ? (int) (megahertz(maxGHz.getAsDouble()) / SLOT_MHZ) : Integer.MAX_VALUE,
                (int) (stepMHz
                        / BigInteger.valueOf(stepMHz)
                                .gcd(BigInteger.valueOf(SLOT_MHZ))
                                .longValue()));
        int narrowest = grid.widened(1);
        if (!grid.hasWidth(narrowest) || narrowest > Band.MAX_SLOTS) {
            throw new InputException("no channel of whole 12.5 GHz slots has a width of " + this
                    + ". Correct minWidthGHz, maxWidthGHz or widthStepGHz.");
        }
    }

    private static long megahertz(double gigahertz) {
        return Math.round(1000 * gigahertz);
    }

    public OptionalDouble minGHz() {
        return minGHz;
    }

    public OptionalDouble maxGHz() {
        return maxGHz;
    }

    /** Each width is a multiple of it. */
    public OptionalDouble stepGHz() {
        return stepGHz;
    }

    /** The channels that meet them. */
    public ChannelGrid grid() {
        return grid;
    }

    /** As in "37.5 to 100 GHz in steps of 12.5"; empty text where none is stated. */
    @Override
    public String toString() {
        return describe(minGHz, maxGHz, stepGHz);
    }

    static String describe(OptionalDouble minGHz, OptionalDouble maxGHz, OptionalDouble stepGHz) {
        String min = Words.number(minGHz.orElse(0));
        String max = Words.number(maxGHz.orElse(0));
        String step = Words.number(stepGHz.orElse(0));
        if (minGHz.isEmpty() && maxGHz.isEmpty()) {
            return stepGHz.isEmpty() ? "" : "a multiple of " + step + " GHz";
        }
        String range = maxGHz.isEmpty()
                ? "at least " + min
                : minGHz.isEmpty() ? "at most " + max : min.equals(max) ? min : min + " to " + max;
        return range + " GHz" + (stepGHz.isEmpty() ? "" : " in steps of " + step);
    }
}
