package org.flexgrid.pce.transmission.equipment;

import java.util.Arrays;
import org.flexgrid.pce.transmission.Decibels;

/** An amplifier's noise figure in dB, in each of the ways in which GNPy's library can state it. */
@FunctionalInterface
public interface NoiseFigure {
    /** OpenROADM's masks are OSNRs in 0.1 nm, and a noise figure of 0 dB has this OSNR at an input of 0 dBm. */
    double OSNR_AT_NO_NOISE_DB = 58;

    /** The input is the power in 50 GHz. */
    double at(double gainDb, double inputDbm);

    static NoiseFigure fixed(double decibels) {
        return (gainDb, inputDbm) -> decibels;
    }

    /**
     * Two coils with an attenuator between them. Below the flat gain the second coil's share grows with the square of the missing
     * gain, and above it that share falls with the gain.
     */
    static NoiseFigure variableGain(double leastGainDb, double flatGainDb, double atLeastGainDb, double atFlatGainDb) {
        double range = Decibels.linear(2 * (flatGainDb - leastGainDb)) - 1;
        double second = range > 0 ? (Decibels.linear(atLeastGainDb) - Decibels.linear(atFlatGainDb)) / range : 0;
        double first = Decibels.linear(atFlatGainDb) - second;
        return (gainDb, inputDbm) ->
                Decibels.of(first + second * Decibels.linear(flatGainDb - gainDb + Math.max(0, flatGainDb - gainDb)));
    }

    /** A polynomial of how far the gain lies below the flat gain. Coefficients come highest power first. */
    static NoiseFigure fitted(double flatGainDb, double[] coefficients) {
        return (gainDb, inputDbm) -> polynomial(coefficients, Math.min(0, gainDb - flatGainDb));
    }

    /** From a polynomial that gives the OSNR for the input. */
    static NoiseFigure openRoadm(double[] coefficients) {
        return (gainDb, inputDbm) -> inputDbm + OSNR_AT_NO_NOISE_DB - polynomial(coefficients, inputDbm);
    }

    /** The mask of the OpenROADM MSA for a ROADM with its preamplifier. */
    static NoiseFigure openRoadmPreamplifier() {
        return (gainDb, inputDbm) -> inputDbm + OSNR_AT_NO_NOISE_DB - Math.min(33, (4 * inputDbm + 275) / 7);
    }

    /** By Friis' formula, with the first at its flat gain. */
    static NoiseFigure cascade(NoiseFigure first, double firstGainDb, NoiseFigure second) {
        return (gainDb, inputDbm) -> Decibels.of(Decibels.linear(first.at(firstGainDb, inputDbm))
                + Decibels.linear(second.at(gainDb - firstGainDb, inputDbm) - firstGainDb));
    }

    /** A gain below the least takes an attenuator at the input, whose loss adds to the figure. */
    default NoiseFigure paddedTo(double leastGainDb) {
        return (gainDb, inputDbm) -> at(Math.max(gainDb, leastGainDb), inputDbm) + Math.max(0, leastGainDb - gainDb);
    }

    private static double polynomial(double[] coefficients, double x) {
        return Arrays.stream(coefficients).reduce(0, (sum, coefficient) -> sum * x + coefficient);
    }
}
