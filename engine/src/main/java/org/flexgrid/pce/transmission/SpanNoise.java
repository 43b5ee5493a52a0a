package org.flexgrid.pce.transmission;

import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.transmission.LineSystem.Figure;

/**
 * The noise of one amplified span, over the signal's power and in its bandwidth: the closed-form incoherent GN model
 * (Poggiolini, JLT 30(24), 2012). All carriers have the same power spectral density.
 */
final class SpanNoise {
    static final double REFERENCE_GBD = 32;
    private static final double PLANCK = 6.62607015e-34;
    private static final double SELF_WEIGHT = 16.0 / 27;
    private static final double CROSS_WEIGHT = 32.0 / 27;

    private final LineSystem line;
    private final double frequencyHz;
    private final double wattsPerHz;
    private final double alphaPerKm;

    SpanNoise(LineSystem line, double frequencyTHz) {
        this.line = line;
        this.frequencyHz = frequencyTHz * 1e12;
        this.wattsPerHz = 1e-3 * linear(line.get(Figure.LAUNCH_DBM)) / (REFERENCE_GBD * 1e9);
        this.alphaPerKm = line.get(Figure.LOSS_DB_PER_KM) * Math.log(10) / 10;
    }

    static double linear(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    /** That of the amplifier which makes up the span's loss. */
    double amplifier(Span span) {
        double lossDb = span.lossDb().orElse(span.lengthKm() * line.get(Figure.LOSS_DB_PER_KM));
        return PLANCK * frequencyHz * linear(line.get(Figure.NOISE_FIGURE_DB) + lossDb) / wattsPerHz;
    }

    /** In km squared. Times {@link #interference}, it is the span's nonlinear noise. */
    double effectiveLengthSquared(Span span) {
        return Math.pow(-Math.expm1(-alphaPerKm * span.lengthKm()) / alphaPerKm, 2);
    }

    /** For a carrier that has so many of another kind on each side. */
    double interference(double baudGBd, double widthGHz, double otherGBd, double otherGHz, int eachSide) {
        double sum = SELF_WEIGHT * overlap(baudGBd, baudGBd, 0);
        for (int i = 0; i < eachSide; i++) {
            sum += 2 * CROSS_WEIGHT * overlap(baudGBd, otherGBd, (widthGHz + otherGHz) / 2 + i * otherGHz);
        }
        return sum * Math.pow(line.get(Figure.GAMMA_PER_W_KM) * wattsPerHz, 2) * alphaPerKm / (2 * Math.PI * beta2());
    }

    private double overlap(double baudGBd, double otherGBd, double offsetGHz) {
        double scale = Math.PI * Math.PI * beta2() / alphaPerKm * baudGBd * 1e18;
        return (asinh(scale * (offsetGHz + otherGBd / 2)) - asinh(scale * (offsetGHz - otherGBd / 2))) / 2;
    }

    private double beta2() {
        return line.get(Figure.BETA2_PS2_PER_KM) * 1e-24;
    }

    private static double asinh(double x) {
        return Math.signum(x) * Math.log(Math.abs(x) + Math.sqrt(x * x + 1));
    }
}
