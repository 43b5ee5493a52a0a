package org.flexgrid.pce.transmission;

import java.util.List;

/** The nonlinear noise of a span with no Raman scattering: the closed-form incoherent GN model (Poggiolini, JLT 30(24), 2012). */
public final class KerrInterference {
    private static final double SELF_WEIGHT = 16.0 / 27;
    private static final double CROSS_WEIGHT = 32.0 / 27;

    /** The formula divides by the dispersion, and does not hold near none. */
    static final double LEAST_BETA2 = 0.01;

    private KerrInterference() {}

    /**
     * What the first carrier of {@code signal} suffers from itself and from the others, over its power. Times the square of a
     * span's effective length in km, that is the span's noise.
     */
    public static double of(FibreType fibre, Comb signal, List<Comb> others) {
        double sum = SELF_WEIGHT * from(fibre, signal, signal, 0);
        for (Comb other : others) {
            for (int carrier = 0; carrier < other.count(); carrier++) {
                sum += CROSS_WEIGHT * from(fibre, signal, other, carrier);
            }
        }
        return sum * fibre.gammaPerWKm * fibre.gammaPerWKm * fibre.alphaPerKm / (2 * Math.PI);
    }

    private static double from(FibreType fibre, Comb signal, Comb other, int carrier) {
        double offsetTHz = Math.abs(other.centreTHz(carrier) - signal.centreTHz(0));
        double beta2 =
                Math.max(LEAST_BETA2, Math.abs(fibre.beta2At((other.centreTHz(carrier) + signal.centreTHz(0)) / 2)));
        double widthTHz = other.baudGBd() / 1000;
        double scale = Math.PI * Math.PI * beta2 / fibre.alphaPerKm * signal.baudGBd() / 1000;
        double density = other.watts() / widthTHz;
        return density
                * density
                / beta2
                * (asinh(scale * (offsetTHz + widthTHz / 2)) - asinh(scale * (offsetTHz - widthTHz / 2)))
                / 2;
    }

    static double asinh(double x) {
        return Math.signum(x) * Math.log(Math.abs(x) + Math.sqrt(x * x + 1));
    }
}
