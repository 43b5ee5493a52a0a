package org.flexgrid.pce.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the damage, a reader gives a result or an error that names the file. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
    private static final List<String> ODDITIES = List.of(
            "",
            "0",
            "-1",
            "1e999",
            "99999999999999999999",
            "1,200",
            ".",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "\"",
            "\"\"",
            "[",
            "]",
            "(",
            ")",
            "<",
            ">",
            "<a/>",
            "&#0;",
            "&#99999999;",
            "\n",
            ",",
            ";",
            "|",
            "#",
            "\0",
            "\ud83d",
            "ß",
            "x".repeat(300));

    private static final Profile LIBRARY = ProfileFormat.load("src/test/resources/samples/gnpy-equipment.json");
    private static final Network DESIGNED =
            NetworkFile.read(Samples.source("designed.json")).network();

    /** What has been read must also give a plan that can be read again. */
    private static void judge(Network network, Profile profile) {
        profile.inspect(network);
        if (network.nodeCount() > 1) {
            Problem problem = new Problem(
                    network,
                    profile,
                    List.of(Demand.ofRate("d", network.name(0), network.name(network.nodeCount() - 1), 400)));
            Plan plan = Planner.plan(
                    problem, new Run(Solvers.settings("first-fit").threads(1).build()));
            PlanFormat.read(Source.of("the plan", PlanFormat.text(plan)));
        }
    }

    private static void read(String kind, Source source) {
        switch (kind) {
            case "network" -> {
                NetworkFile file = NetworkFile.read(source);
                DemandFile.read(file, OptionalDouble.empty(), file.outline(), note -> {});
                file.network();
            }
            case "line" -> judge(NetworkFile.read(source).network(), LIBRARY);
            case "library" -> judge(DESIGNED, ProfileFormat.read(JsonReader.read(source)));
            case "demands" -> DemandFile.read(source, Samples.LINE);
            default -> ProfileFormat.read(JsonReader.read(source));
        }
    }

    /** Replaces, repeats or drops a few tokens. */
    private static String damaged(String text, Random random) {
        List<String> tokens = new ArrayList<>(Pattern.compile("(?U)[\\w.]+|\\W")
                .matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList());
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(4)) {
                case 0 ->
                    tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(20)))
                            .clear();
                case 1 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
                case 2 ->
                    tokens.addAll(
                            at, List.copyOf(tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(30)))));
                default -> tokens.set(at, ODDITIES.get(random.nextInt(ODDITIES.size())));
            }
        }
        return String.join("", tokens);
    }

    private static void assertSurvives(String kind, byte[] clean, Function<Random, byte[]> damage) {
        read(kind, Samples.source("sample", clean));
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] bytes = damage.apply(random);
            if (seed % 5 == 0 && bytes.length > 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                read(kind, Samples.source("sample", bytes));
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .startsWith("sample")
                        .doesNotContain("Exception", "\n");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + new String(bytes, UTF_8), e);
            }
        }
        assertThat(refused).isStrictlyBetween(0, ROUNDS);
    }

    @ParameterizedTest
    @CsvSource({
        "network,sndlib.txt",
        "network,sndlib.xml",
        "network,zoo.gml",
        "network,zoo.graphml",
        "network,net2plan.n2p",
        "network,net2plan-old.n2p",
        "network,edges.txt",
        "network,node-link.json",
        "network,gnpy.json",
        "demands,gnpy-services.json",
        "demands,list.csv",
        "demands,matrix.csv",
        "profile,profile.json",
        "line,designed.json",
        "library,gnpy-equipment.json"
    })
    void text(String kind, String name) {
        // Text that is in no file can name none beside it.
        String text = Samples.text(name)
                .replaceAll("\"advanced_config_from_json\": \"[^\"]*\"", "\"nf_fit_coeff\": [0.04, 0, 5.5]");
        assertSurvives(
                kind, text.getBytes(UTF_8), random -> damaged(text, random).getBytes(UTF_8));
    }

    @Test
    void workbook() {
        String rows = Samples.rows("<c r='D4'><v>100</v></c>");
        assertSurvives("demands", Samples.workbook(rows), random -> Samples.workbook(damaged(rows, random)));
    }
}
