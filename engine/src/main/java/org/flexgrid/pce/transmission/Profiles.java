package org.flexgrid.pce.transmission;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.flexgrid.pce.spectrum.Band;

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

    /** The same modes under the noise model. */
    public static final Profile COHERENT_GN = new Profile(
            COHERENT.band(),
            0,
            0,
            COHERENT.modes(),
            new GaussianNoise(LineSystem.USUAL, COHERENT.band(), COHERENT.modes()));

    /** That of Fontes et al., the paper behind the genetic algorithm. */
    public static final Profile OFDM = new Profile(new Band(191.5125, 358), 2, 0, elasticModes(250));

    /** That of the DeepRMSA blocking studies. */
    public static final Profile DEEPRMSA = new Profile(new Band(191.325, 100), 0, 1, elasticModes(625));

    private static final Map<String, Profile> BY_NAME =
            new TreeMap<>(Map.of("coherent", COHERENT, "coherent-gn", COHERENT_GN, "ofdm", OFDM, "deeprmsa", DEEPRMSA));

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

    private static Mode carrier(String name, double reachKm, double gbps, int slots, double baudGBd, double osnrDb) {
        return new Mode(name, reachKm, gbps, slots, OptionalDouble.of(baudGBd), OptionalDouble.of(osnrDb));
    }
}
