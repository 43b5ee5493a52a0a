package org.flexgrid.pce.transmission;

import java.util.List;
import org.flexgrid.pce.spectrum.Band;
import org.jspecify.annotations.Nullable;

/** The constants of a fibre that decide its nonlinear noise. Immutable. */
public final class FibreType {
    /** 1550 nm, where the dispersion is stated. */
    public static final double REFERENCE_THZ = 193.41449;

    private static final double NM_PER_PS = 299_792.458;
    private static final double REFERENCE_NM = 1550;
    private static final double PS_NM_PER_PS2 = -2 * Math.PI * NM_PER_PS / (REFERENCE_NM * REFERENCE_NM);

    final double alphaPerKm;
    final double gammaPerWKm;
    final double ramanPerWKmTHz;
    final double beta3Ps3PerKm;
    private final double beta2Ps2PerKm;

    /** The betas are those at {@link #REFERENCE_THZ}. The last figure is the slope of the Raman gain. */
    public FibreType(
            double lossDbPerKm, double beta2Ps2PerKm, double beta3Ps3PerKm, double gammaPerWKm, double ramanPerWKmTHz) {
        this.alphaPerKm = Decibels.alpha(lossDbPerKm);
        this.beta2Ps2PerKm = beta2Ps2PerKm;
        this.beta3Ps3PerKm = beta3Ps3PerKm;
        this.gammaPerWKm = gammaPerWKm;
        this.ramanPerWKmTHz = ramanPerWKmTHz;
    }

    public static double beta2(double psPerNmKm) {
        return psPerNmKm / PS_NM_PER_PS2;
    }

    public static double beta3(double beta2Ps2PerKm, double slopePsPerNm2Km) {
        return (slopePsPerNm2Km + 2 * beta2Ps2PerKm * PS_NM_PER_PS2 / REFERENCE_NM) / (PS_NM_PER_PS2 * PS_NM_PER_PS2);
    }

    double beta2At(double frequencyTHz) {
        return beta2Ps2PerKm + 2 * Math.PI * beta3Ps3PerKm * (frequencyTHz - REFERENCE_THZ);
    }

    /** In ps/nm a km, with the nm measured at 1550 nm, as receivers' limits are. It is that of the band's worse edge. */
    public double dispersionIn(Band band) {
        double low = beta2At(band.lowestTHz());
        double high = beta2At(band.highestTHz());
        return PS_NM_PER_PS2 * (Math.abs(low) > Math.abs(high) ? low : high);
    }

    public double effectiveKm(double lengthKm) {
        return -Math.expm1(-alphaPerKm * lengthKm) / alphaPerKm;
    }

    private List<Double> fields() {
        return List.of(alphaPerKm, beta2Ps2PerKm, beta3Ps3PerKm, gammaPerWKm, ramanPerWKmTHz);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FibreType && fields().equals(((FibreType) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }
}
