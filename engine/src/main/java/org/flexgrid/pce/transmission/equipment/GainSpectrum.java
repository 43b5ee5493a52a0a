package org.flexgrid.pce.transmission.equipment;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.AmplifiedBand;

/** The frequencies that an amplifier passes, and how its gain and noise figure vary across them. Immutable. */
public final class GainSpectrum {
    /** How a usual erbium amplifier's gain answers a change of tilt, after GNPy's default: most of all at the top. */
    private static final double[] USUAL_TILT_SHAPE = {1, 1.23, 1.38, 1.5, 1.67, 1.78, 1.95, 2.41, 2.71};

    private final double lowestTHz;
    private final double highestTHz;

    final Optional<Band> passband;

    /** That of the band for which it is made. */
    final String letter;

    private final double[] gainRippleDb;
    private final double[] noiseRippleDb;
    private final double[] tiltShape;

    /** The rise of the straight line that fits the shape best. */
    private final double tiltRise;

    /** A ripple or a shape is given at even steps from the lowest frequency to the highest, or not at all. */
    public GainSpectrum(
            double lowestTHz, double highestTHz, double[] gainRippleDb, double[] noiseRippleDb, double[] tiltShape) {
        this.tiltShape = rise(tiltShape) > 0 ? tiltShape.clone() : USUAL_TILT_SHAPE;
        this.tiltRise = rise(this.tiltShape);
        this.lowestTHz = lowestTHz;
        this.highestTHz = highestTHz;
        this.passband = Band.between(lowestTHz, highestTHz);
        this.letter = passband.map(AmplifiedBand::nameOf).orElse("");
        this.gainRippleDb = gainRippleDb.clone();
        this.noiseRippleDb = noiseRippleDb.clone();
    }

    boolean hasRipple() {
        return gainRippleDb.length > 0 || noiseRippleDb.length > 0;
    }

    private static double rise(double[] steps) {
        DoubleUnaryOperator offset = step -> step / (steps.length - 1) - 0.5;
        return steps.length < 2
                ? 0
                : IntStream.range(0, steps.length)
                                .mapToDouble(step -> offset.applyAsDouble(step) * steps[step])
                                .sum()
                        / IntStream.range(0, steps.length)
                                .mapToDouble(step -> Math.pow(offset.applyAsDouble(step), 2))
                                .sum();
    }

    /** Up to a constant. A tilt above 0 gives the lowest frequency about that much more gain than the highest. */
    double gainDb(double frequencyTHz, double tiltDb) {
        return ripple(gainRippleDb, frequencyTHz) - tiltDb * ripple(tiltShape, frequencyTHz) / tiltRise;
    }

    double noiseDb(double frequencyTHz) {
        return ripple(noiseRippleDb, frequencyTHz);
    }

    private double share(double frequencyTHz) {
        return Math.max(0, Math.min(1, (frequencyTHz - lowestTHz) / (highestTHz - lowestTHz)));
    }

    private double ripple(double[] steps, double frequencyTHz) {
        if (steps.length < 2) {
            return Arrays.stream(steps).sum();
        }
        double position = share(frequencyTHz) * (steps.length - 1);
        int below = Math.min(steps.length - 2, (int) position);
        return steps[below] + (position - below) * (steps[below + 1] - steps[below]);
    }
}
