package org.flexgrid.pce.transmission;

/** Conversions of ratios and powers. */
public final class Decibels {
    /** An OSNR is measured in 0.1 nm, which is one slot. */
    public static final double REFERENCE_GHZ = 12.5;

    private static final double PLANCK = 6.62607015e-34;
    private static final double NEPERS = Math.log(10) / 10;

    private Decibels() {}

    public static double linear(double decibels) {
        return Math.exp(NEPERS * decibels);
    }

    public static double of(double ratio) {
        return 10 * Math.log10(ratio);
    }

    public static double watts(double dbm) {
        return 1e-3 * linear(dbm);
    }

    /** The power's attenuation coefficient, per km. */
    public static double alpha(double dbPerKm) {
        return NEPERS * dbPerKm;
    }

    /** The noise over the signal, in its bandwidth, at this OSNR. */
    public static double noiseAt(double osnrDb, double baudGBd) {
        return baudGBd / REFERENCE_GHZ / linear(osnrDb);
    }

    /** The inverse of {@link #noiseAt}. */
    public static double osnrAt(double noise, double baudGBd) {
        return of(baudGBd / REFERENCE_GHZ / noise);
    }

    /** In watts at its input, the noise of an amplifier whose noise figure is 1. */
    public static double quantumNoise(double frequencyTHz, double baudGBd) {
        return PLANCK * frequencyTHz * 1e12 * baudGBd * 1e9;
    }
}
