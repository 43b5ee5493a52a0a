package org.flexgrid.pce.transmission;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The carriers in a fibre under inter-channel stimulated Raman scattering, which moves power to the lower frequencies: the
 * closed form of Semrau, Killey and Bayvel (JLT 37(9), 2019), with the same loss at all frequencies. Immutable.
 */
public final class RamanLoad {
    /** Carriers that are closer than this are the same one. */
    private static final double SAME_THZ = 1e-6;

    private final FibreType fibre;
    private final List<Comb> combs;
    private final double totalWatts;

    /** The paper's frequencies count from here, the centre of the power. */
    private final double centreTHz;

    public RamanLoad(FibreType fibre, List<Comb> all) {
        this.fibre = fibre;
        this.combs = all.stream().filter(comb -> comb.count() > 0).collect(toList());
        this.totalWatts =
                combs.stream().mapToDouble(comb -> comb.count() * comb.watts()).sum();
        this.centreTHz = combs.stream()
                        .mapToDouble(comb -> comb.count()
                                * comb.watts()
                                * (comb.centreTHz(0) + comb.centreTHz(comb.count() - 1))
                                / 2)
                        .sum()
                / totalWatts;
    }

    /** The nonlinear noise of one span over the power of a carrier, which is one of the load. The span is taken to be long. */
    public double interference(Comb of, int carrier) {
        double frequencyTHz = of.centreTHz(carrier);
        double baudTHz = of.baudGBd() / 1000;
        double phi = 1.5 * Math.PI * Math.PI * beta2(frequencyTHz);
        double sum = 4.0
                / 9
                * Math.PI
                / phi
                * Math.pow(of.watts() / baudTHz, 2)
                * bracket(frequencyTHz, KerrInterference::asinh, phi * baudTHz * baudTHz / Math.PI);
        for (Comb comb : combs) {
            for (int other = 0; other < comb.count(); other++) {
                double otherTHz = comb.centreTHz(other);
                double walkOff = 2
                        * Math.PI
                        * Math.PI
                        * Math.abs(otherTHz - frequencyTHz)
                        * beta2((otherTHz + frequencyTHz) / 2);
                if (Math.abs(otherTHz - frequencyTHz) > SAME_THZ) {
                    sum += 32.0
                            / 27
                            * comb.watts()
                            * comb.watts()
                            / (comb.baudGBd() / 1000 * walkOff)
                            * bracket(otherTHz, Math::atan, walkOff * baudTHz);
                }
            }
        }
        return sum * Math.pow(fibre.gammaPerWKm / fibre.alphaPerKm, 2) / 3;
    }

    private double beta2(double frequencyTHz) {
        return Math.max(KerrInterference.LEAST_BETA2, Math.abs(fibre.beta2At(frequencyTHz)));
    }

    /** The factor that the paper's terms for self- and cross-phase modulation have in common. */
    private double bracket(double pumpTHz, DoubleUnaryOperator shape, double argument) {
        double alpha = fibre.alphaPerKm;
        double tilt = Math.pow(2 * alpha - totalWatts * fibre.ramanPerWKmTHz * (pumpTHz - centreTHz), 2);
        return (tilt - alpha * alpha) / alpha * shape.applyAsDouble(argument / alpha)
                + (4 * alpha * alpha - tilt) / (2 * alpha) * shape.applyAsDouble(argument / (2 * alpha));
    }

    /** By frequency in THz, the factor by which the scattering changes a carrier's power over a span. The total stays the same. */
    public DoubleUnaryOperator gainOver(double spanKm) {
        double perTHz = totalWatts * fibre.ramanPerWKmTHz * fibre.effectiveKm(spanKm);
        double left = 0;
        for (Comb comb : combs) {
            double step = -perTHz * comb.spacingGHz() / 1000;
            left += comb.watts()
                    * Math.exp(-perTHz * (comb.centreTHz(0) - centreTHz))
                    * (step == 0 ? comb.count() : Math.expm1(step * comb.count()) / Math.expm1(step));
        }
        double scale = totalWatts / left;
        return frequencyTHz -> scale * Math.exp(-perTHz * (frequencyTHz - centreTHz));
    }

    /** Each way in which these other bands can be full or empty. */
    public static <T> List<List<T>> fillings(List<T> bands) {
        return IntStream.range(0, 1 << bands.size())
                .mapToObj(full -> IntStream.range(0, bands.size())
                        .filter(band -> (full >> band & 1) != 0)
                        .mapToObj(bands::get)
                        .collect(toList()))
                .collect(toList());
    }
}
