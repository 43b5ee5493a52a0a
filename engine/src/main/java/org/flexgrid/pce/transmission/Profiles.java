package org.flexgrid.pce.transmission;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.LineSystem.Figure;

/** The built-in profiles. docs/transmission.md says where their figures come from. */
public final class Profiles {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** The default: OpenROADM's fixed carriers on the extended C band, with our own planning reaches. */
    public static final Profile COHERENT = new Profile(
            new Band(191.325, 384),
            0,
            0,
            List.of(
                    carrier("100G-QPSK", 2800, 100, 4, 31.6, 12),
                    carrier("200G-16QAM", 600, 200, 4, 31.6, 20.5),
                    carrier("200G-QPSK", 1400, 200, 7, 63.1, 17),
                    carrier("300G-8QAM", 900, 300, 7, 63.1, 21),
                    carrier("400G-16QAM", 450, 400, 7, 63.1, 24),
                    carrier("400G-QPSK", 1400, 400, 12, 124.1, 20),
                    carrier("800G-16QAM", 300, 800, 12, 124.1, 27.2),
                    carrier("100G-BPSK", 6000, 100, 7, 63.1, 11)));

    /** For equipment that is not known. Its ROADMs level each carrier, as GNPy's do. docs/benchmarks.md has its error. */
    public static final LineSystem CAUTIOUS_LINE = LineSystem.USUAL
            .with(Figure.BAUD_EXPONENT, 0)
            .with(Figure.NOISE_FIGURE_DB, 6.5)
            .with(Figure.ROADM_OSNR_DB, 30)
            .with(Figure.TRANSCEIVER_OSNR_DB, 33)
            .with(Figure.ROADM_PDL_DB, 0.7);

    /** Each with the most dispersion in ps/nm and the most PDL in dB. The last mode is our own, and has no limit on PDL. */
    private static final List<Mode> WITH_PENALTIES = List.of(
            penalised("100G-QPSK", 48_000, 6),
            penalised("200G-16QAM", 24_000, 6),
            penalised("200G-QPSK", 24_000, 4),
            penalised("300G-8QAM", 18_000, 4),
            penalised("400G-16QAM", 12_000, 4),
            penalised("400G-QPSK", 24_000, 4),
            penalised("800G-16QAM", 12_000, 4),
            penalised("100G-BPSK", 120_000, 0));

    /** The same modes under the noise model. */
    public static final Profile COHERENT_GN =
            noisy(new UniformLine.Spec(CAUTIOUS_LINE, COHERENT.band(), WITH_PENALTIES));

    /** With as wide an L band, whose amplifiers are a little noisier. */
    public static final Profile COHERENT_CL = noisy(
            new UniformLine.Spec(CAUTIOUS_LINE, COHERENT.band(), WITH_PENALTIES),
            new UniformLine.Spec(
                    CAUTIOUS_LINE.with(Figure.NOISE_FIGURE_DB, CAUTIOUS_LINE.get(Figure.NOISE_FIGURE_DB) + 0.5),
                    new Band(186.1, 384),
                    WITH_PENALTIES));

    /** That of Fontes et al., the paper behind the genetic algorithm. */
    public static final Profile OFDM = new Profile(new Band(191.5125, 358), 2, 0, elasticModes(250));

    /** That of the DeepRMSA blocking studies. */
    public static final Profile DEEPRMSA = new Profile(new Band(191.325, 100), 0, 1, elasticModes(625));

    private static final Map<String, Profile> BY_NAME = new TreeMap<>(Map.of(
            "coherent",
            COHERENT,
            "coherent-gn",
            COHERENT_GN,
            "coherent-cl",
            COHERENT_CL,
            "ofdm",
            OFDM,
            "deeprmsa",
            DEEPRMSA));

    private Profiles() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static Optional<Profile> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Each bit a symbol carries 12.5 Gb/s a slot, and halves the reach. */
    private static List<Mode> elasticModes(double shortestReachKm) {
        return List.of(
                new Mode("16QAM", shortestReachKm, 50, 1),
                new Mode("8QAM", 2 * shortestReachKm, 37.5, 1),
                new Mode("QPSK", 4 * shortestReachKm, 25, 1),
                new Mode("BPSK", UNLIMITED, 12.5, 1));
    }

    private static Profile noisy(UniformLine.Spec... bands) {
        return new Profile(UniformLine.bands(List.of(bands)), 0, 0, WITH_PENALTIES, Preference.SPECTRUM);
    }

    /** OpenROADM's penalties have the same shape for all its modes, and end at each one's limit. */
    private static Mode penalised(String name, double mostPsNm, double mostPdlDb) {
        Map<Impairment, Penalty> penalties =
                new EnumMap<>(Map.of(Impairment.DISPERSION, new Penalty(Map.of(4000.0, 0.0, mostPsNm, 0.5))));
        if (mostPdlDb > 0) {
            penalties.put(
                    Impairment.PDL,
                    new Penalty(
                            new TreeMap<>(Map.of(1.0, 0.5, 2.0, 1.0, 4.0, 2.5, 6.0, 4.0)).headMap(mostPdlDb, true)));
        }
        return COHERENT.mode(name)
                .orElseThrow()
                .with(new Optics(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 0, penalties));
    }

    private static Mode carrier(String name, double reachKm, double gbps, int slots, double baudGBd, double osnrDb) {
        return new Mode(name, reachKm, gbps, slots, OptionalDouble.of(baudGBd), OptionalDouble.of(osnrDb));
    }
}
