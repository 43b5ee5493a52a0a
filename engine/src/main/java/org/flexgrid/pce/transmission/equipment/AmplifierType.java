package org.flexgrid.pce.transmission.equipment;

import java.util.Map;

/** An amplifier of the library, for one band. Immutable. */
public final class AmplifierType {
    final String name;
    final GainSpectrum spectrum;
    final boolean isForDesign;
    private final NoiseFigure noiseFigure;
    private final Map<String, Double> figures;

    /** The figures have GNPy's keys and units. */
    public AmplifierType(
            String name,
            NoiseFigure noiseFigure,
            GainSpectrum spectrum,
            Map<String, Double> figures,
            boolean isForDesign) {
        this.name = name;
        this.noiseFigure = noiseFigure;
        this.spectrum = spectrum;
        this.figures = Map.copyOf(figures);
        this.isForDesign = isForDesign;
    }

    public NoiseFigure noiseFigure() {
        return noiseFigure;
    }

    public double flatGainDb() {
        return figure("gain_flatmax");
    }

    /** The most that it gives all carriers together. */
    public double mostDbm() {
        return figure("p_max");
    }

    double figure(String key) {
        return figures.getOrDefault(key, 0.0);
    }
}
