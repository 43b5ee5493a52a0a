package org.flexgrid.pce.transmission.equipment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Samples;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.GaussianNoise;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.NoiseBudget;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Double quotes are written as single ones. */
class DesignedLineTest {
    private static final Profile LIBRARY = ProfileFormat.load("src/test/resources/samples/gnpy-equipment.json");
    private static final String LEVEL = "'delta_p': 0";

    private static String roadm(String uid, String params) {
        return "{'uid': '%s', 'type': 'Roadm', 'params': {%s}}".formatted(uid, Objects.toString(params, ""));
    }

    private static String amplifier(String uid, String type, String operational) {
        return "{'uid': '%s', 'type': 'Edfa', 'type_variety': '%s', 'operational': {%s}}"
                .formatted(uid, type, operational);
    }

    private static String fibre(String uid, String type, String params) {
        return "{'uid': '%s', 'type': 'Fiber', 'type_variety': '%s', 'params': {%s, 'loss_coef': 0.2}}"
                .formatted(uid, type, params);
    }

    /** Each element is on a line of its own, from the second on, and leads to the next. */
    private static Route chain(List<String> elements) {
        List<String> uids =
                elements.stream().map(element -> element.split("'")[3]).toList();
        String connections = IntStream.range(1, uids.size())
                .mapToObj(i -> "{'from_node': '%s', 'to_node': '%s'}".formatted(uids.get(i - 1), uids.get(i)))
                .collect(joining(","));
        String text = "{'elements': [\n" + String.join(",\n", elements) + "], 'connections': [" + connections + "]}";
        Network network =
                NetworkFile.read(Source.of("net", text.replace('\'', '"'))).network();
        return new Route(
                network,
                IntStream.range(0, network.linkCount()).map(link -> 2 * link).toArray(),
                Direction.ONE_WAY);
    }

    private static Route line(
            String amplifierType, String operational, String fibreType, String fibreParams, String roadmParams) {
        List<String> elements =
                new ArrayList<>(List.of(roadm("A", roadmParams), amplifier("a0", amplifierType, operational)));
        for (int span = 1; span <= 4; span++) {
            elements.add(fibre("f" + span, fibreType, fibreParams));
            elements.add(amplifier("a" + span, amplifierType, operational));
        }
        elements.add(roadm("B", ""));
        return chain(elements);
    }

    private static Optional<Quality> quality(Profile profile, String mode, Route route) {
        Mode own = profile.mode(mode).orElseThrow();
        return profile.bands().stream()
                .filter(band -> band.modes().contains(own))
                .findFirst()
                .orElseThrow()
                .model()
                .quality(own, route, 0);
    }

    private static double gsnrDb(String mode, Route route) {
        return quality(LIBRARY, mode, route).orElseThrow().gsnrDb();
    }

    /** The last two figures are GNPy 2.12.1's GSNR and penalty, for the worst channel. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        two-coil ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 90 ¦ ¦ 100G ¦ 23.16 0.00
        two-coil ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 90 ¦ ¦ 400G ¦ 24.99 0.85
        two-coil ¦ 'delta_p': 2, 'out_voa': 1 ¦ G.652 ¦ 'length': 130, 'con_in': 1 ¦ ¦ 100G ¦ 18.44 0.00
        two-coil ¦ 'delta_p': -1 ¦ G.652 ¦ 'length': 20 ¦ ¦ 100G ¦ 25.07 0.00
        two-coil ¦ 'delta_p': 0, 'tilt_target': 1.5 ¦ G.652 ¦ 'length': 90 ¦ ¦ 100G ¦ 22.31 0.00
        two-coil ¦ 'delta_p': 1 ¦ G.655 ¦ 'length': 90 ¦ ¦ 400G ¦ 22.78 0.47
        two-coil ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 90, 'att_in': 2, 'lumped_losses': [{'position': 70, 'loss': 1.5}] ¦ ¦ 100G ¦ 22.16 0.00
        two-coil ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 90 ¦ 'target_psd_out_mWperGHz': 3e-4 ¦ 400G ¦ 24.70 0.85
        two-coil ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 90 ¦ 'target_out_mWperSlotWidth': 2e-4, 'add_drop_osnr': 30, 'pdl': 1 ¦ 400G ¦ 24.69 1.05
        two-coil ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 90 ¦ 'per_degree_pch_out_db': {'a0': -25} ¦ 100G ¦ 22.07 0.00
        weak ¦ 'delta_p': 2 ¦ G.652 ¦ 'length': 110 ¦ ¦ 100G ¦ 20.91 0.00
        fixed ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 50 ¦ ¦ 400G ¦ 28.41 1.13
        double ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 135 ¦ ¦ 100G ¦ 17.61 0.00
        in-line ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 100 ¦ ¦ 400G ¦ 23.45 0.92
        mask ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 100 ¦ ¦ 100G ¦ 19.53 0.00
        silent ¦ 'delta_p': 1 ¦ G.652 ¦ 'length': 100 ¦ ¦ 100G ¦ 25.24 0.00
        measured ¦ 'delta_p': 0 ¦ G.652 ¦ 'length': 100 ¦ ¦ 100G ¦ 22.03 0.00
        """)
    void eachKindOfElementAgreesWithGnpy(
            String amplifier, String operational, String fibre, String params, String roadm, String mode, String gnpy) {
        double gsnrDb = Double.parseDouble(gnpy.split(" ")[0]);
        double penaltyDb = Double.parseDouble(gnpy.split(" ")[1]);
        Route route = line(amplifier, operational, fibre, params, roadm);
        Profile stored = ProfileFormat.load(ProfileFormat.write(LIBRARY).toString());
        Network copied = NetworkFile.read(
                        Source.of("copy", NetworkFormat.write(route.network()).toString()))
                .network();

        Quality quality = quality(LIBRARY, mode, route).orElseThrow();

        assertThat(quality.gsnrDb()).isBetween(gsnrDb - 0.2, gsnrDb + 0.05);
        assertThat(quality.penaltyDb()).isCloseTo(penaltyDb, within(0.01));
        assertThat(quality(stored, mode, new Route(copied, route.fibres(), Direction.ONE_WAY))
                        .orElseThrow()
                        .gsnrDb())
                .isEqualTo(quality.gsnrDb());
        assertThat(LIBRARY.inspect(route.network()).warningsIfSound())
                .noneMatch(warning -> warning.contains("assumed"));
        List<NoiseBudget.Row> rows = ((GaussianNoise) LIBRARY.bands().get(0).model())
                .budget(LIBRARY.mode(mode).orElseThrow(), route, 0)
                .rows();
        assertThat(rows.get(rows.size() - 1).gsnrDb()).isCloseTo(quality.gsnrDb(), within(1e-9));
    }

    /** GNPy gives 23.37 dB. */
    @Test
    void aRoadmThatGetsTooLittlePowerSendsTooLittle() {
        Route route = chain(List.of(
                roadm("A", ""),
                amplifier("a0", "two-coil", LEVEL),
                fibre("f1", "G.652", "'length': 110"),
                "{'uid': 'x', 'type': 'Fused'}",
                roadm("B", ""),
                amplifier("a1", "two-coil", LEVEL),
                fibre("f2", "G.652", "'length': 90"),
                amplifier("a2", "two-coil", LEVEL),
                roadm("C", "")));

        assertThat(gsnrDb("100G", route)).isBetween(23.37 - 0.7, 23.37);
    }

    @Test
    void theLibraryGivesModesAndBandsAndIsStoredWhole() {
        Mode fast = LIBRARY.mode("400G").orElseThrow();
        String stored = ProfileFormat.write(LIBRARY).toString();

        assertThat(List.of(fast.carrierGbps(), (double) fast.carrierSlots(), fast.cost()))
                .containsExactly(400.0, 6.0, 5.0);
        assertThat(LIBRARY.bands().stream()
                        .map(band -> band.name() + " " + band.range().lowestTHz() + " "
                                + band.range().highestTHz() + " " + band.modes().size()))
                .containsExactly("C 191.325 196.125 2", "L 186.575 190.425 1");
        assertThat(ProfileFormat.write(ProfileFormat.load(stored)).toString())
                .isEqualTo(stored)
                .doesNotContain("gnpy-measured");
    }

    @Test
    void aLimitOfTheReceiverRefusesAModeThatHasTheGsnr() {
        Route route = line("silent", LEVEL, "G.652", "'length': 100, 'dispersion': 3.1e-5", "");
        AmplifiedBand band = LIBRARY.bands().get(0);
        Mode fast = LIBRARY.mode("400G").orElseThrow();

        assertThat(gsnrDb("400G", route)).isGreaterThan(26);
        assertThat(band.works(fast, route, 0)).isFalse();
        assertThat(band.model().shortfall(List.of(fast), route, 0))
                .isEqualTo("has a dispersion of 12400 ps/nm, and 400G takes at most 12000.");
    }

    @Test
    void aLinkCarriesTheBandsOfItsAmplifiersAndTheyDisturbOneAnother() {
        Route both = line("both", LEVEL, "G.652", "'length': 100", "");
        Route onlyC = line("two-coil", LEVEL, "G.652", "'length': 100", "");
        Route onlyL = line("long-wave", LEVEL, "G.652", "'length': 100", "");

        assertThat(Stream.of(both, onlyC, onlyL)
                        .map(route -> LIBRARY.bands().stream()
                                .filter(band -> band.isOn(route))
                                .map(AmplifiedBand::name)
                                .collect(joining("+"))))
                .containsExactly("C+L", "C", "L");
        assertThat(gsnrDb("100G", both)).isBetween(gsnrDb("100G", onlyC) - 2, gsnrDb("100G", onlyC) - 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        two-coil ¦ G.652 ¦ 'length': 90, 'raman_pumps': [{'power': 0.2}] ¦ ¦ net:4: the Fiber "f1" has "raman_pumps", which the noise model does not know.
        two-coil ¦ G.652 ¦ 'length': 90 ¦ 'per_degree_impairments': [{'impairment_id': 1}] ¦ net:2: the Roadm "A" has "per_degree_impairments"
        two-coils ¦ G.652 ¦ 'length': 90 ¦ ¦ net:3: the Edfa "a0" has the type_variety "two-coils", which the equipment library lacks. Did you mean "two-coil"?
        two-coil ¦ SSMF ¦ 'length': 90 ¦ ¦ net:4: the Fiber "f1" has the type_variety "SSMF"
        """)
    void whatIsNotModelledIsRefusedByNameAndCarriesNoMode(
            String amplifier, String fibre, String params, String roadm, String message) {
        Route route = line(amplifier, LEVEL, fibre, params, roadm);

        assertThatThrownBy(() -> LIBRARY.inspect(route.network()).warningsIfSound())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
        assertThat(LIBRARY.modes()).noneMatch(mode -> LIBRARY.works(mode, route, 0));
        assertThat(Planner.plan(
                                new Problem(
                                        route.network(),
                                        LIBRARY,
                                        List.of(new Demand(
                                                "d",
                                                "A",
                                                "B",
                                                OptionalDouble.of(100),
                                                OptionalInt.empty(),
                                                Direction.ONE_WAY))),
                                new Run(Solvers.settings().steps(1).build()))
                        .blocked()
                        .get(0)
                        .message())
                .contains("OUT_OF_REACH", "equipment that the profile cannot judge");
        assertThat(Profiles.COHERENT_GN.inspect(route.network()).faults()).isEmpty();
    }

    @Test
    void missingAmplifiersAreAssumedAndToldOf() {
        Route bare = chain(List.of(roadm("A", ""), fibre("f", "G.652", "'length': 360"), roadm("B", "")));

        assertThat(gsnrDb("100G", bare))
                .isCloseTo(gsnrDb("100G", line("two-coil", LEVEL, "G.652", "'length': 90", "")), within(1e-9));
        assertThat(LIBRARY.inspect(bare.network()).warningsIfSound())
                .anyMatch(warning -> warning.matches("The network has no amplifiers.*--save-network.*1 link: A-B."));
        assertThat(LIBRARY.inspect(line("", "", "G.652", "'length': 90", "").network())
                        .warnings())
                .anyMatch(warning -> warning.contains("have no type or no gain"));
        assertThat(Profiles.COHERENT_GN.inspect(bare.network()).warnings())
                .singleElement()
                .asString()
                .contains("no amplifiers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
        'fixed_gain', 'gain_flatmax': 13 ¦ 'soa', 'gain_flatmax': 13 ¦ library.json:4: type_def is 'soa'; it must be one that is modelled
        , 'nf0': 5, ¦ , ¦ library.json:4: 'nf0' is missing.
        'preamp_variety': 'fixed' ¦ 'preamp_variety': 'double' ¦ library.json:5: preamp_variety is 'double'
        gnpy-measured.json ¦ absent.json ¦ library.json:9: advanced_config_from_json is 'absent.json'; it must be the name of a file that lies beside
        gnpy-measured.json ¦ ./gnpy-measured.json ¦ it must be the name of a file that lies beside
        'pmd_coef': 3e-15 ¦ 'dispersion_per_frequency': [1] ¦ library.json:14: 'dispersion_per_frequency' is not modelled.
        'target_pch_out_db': -19, ¦ ¦ library.json:17: a Roadm needs exactly one of
        'min': 191.35e12 ¦ 'min': 191.35 ¦ library.json:20: min is '191.35'; it must be in Hz
        {'pdl': 3, ¦ {'rx_power': 3, ¦ library.json:24: 'rx_power' is not known here.
        """)
    void aBadLibraryIsRefusedWithItsLine(String plain, String edited, String message, @TempDir Path dir)
            throws IOException {
        Files.writeString(dir.resolve("gnpy-measured.json"), Samples.text("gnpy-measured.json"));
        String text = Samples.text("gnpy-equipment.json")
                .replace(plain.replace('\'', '"'), Objects.toString(edited, "").replace('\'', '"'));
        Path file = Files.writeString(dir.resolve("library.json"), text);

        assertThatThrownBy(() -> ProfileFormat.load(file.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message.replace('\'', '"'));
    }
}
