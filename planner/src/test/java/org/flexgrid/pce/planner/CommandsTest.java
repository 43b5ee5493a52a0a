package org.flexgrid.pce.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands as a user runs them. */
class CommandsTest {
    private static final String NETWORK = "../examples/nsfnet/network.json";
    private static final String DEMANDS = "../examples/nsfnet/demands.csv";

    @TempDir
    private Path dir;

    private record Result(int status, String out, String err) {}

    private static Result pce(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Result(status, out.toString(), err.toString());
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text).toString();
    }

    @Test
    void aPlanShowsFrequenciesAndSaysWhatWouldHelp() throws IOException {
        Result result = pce(
                "plan",
                NETWORK,
                file("d.csv", "source,target,gbps\nIthaca,Pittsburgh,100\nSeattle,Houston,9000\n"),
                "--solver",
                "msf");
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .containsPattern(
                        "d1 +100 +100G-QPSK +1 +C +0-3 +-280 +4 +191.35000 +50.0 +367 +1.80 +Ithaca = Pittsburgh")
                .contains(
                        "d2 is blocked (NO_SPECTRUM): it needs 630 adjacent slots, and the band has 384. Split it",
                        "Served 1 of 2 demands");
    }

    @Test
    void aPlanPassesItsCheckUntilItIsChanged() throws IOException {
        String plan = pce("plan", NETWORK, DEMANDS, "--solver", "msf", "--json").out();
        assertThat(pce("check", NETWORK, DEMANDS, file("good.json", plan)).out())
                .startsWith("The plan is valid. Served 40 of 40");
        Result changed = pce(
                "check", NETWORK, DEMANDS, file("bad.json", plan.replaceFirst("\"firstSlot\":0", "\"firstSlot\":1")));
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out()).contains("but its slots are");
    }

    @Test
    void aSecondPlanKeepsClearOfTheFirst() throws IOException {
        String first = file(
                "first.json",
                pce("plan", NETWORK, file("a.csv", "id,source,target,gbps\na,Ithaca,Pittsburgh,100"), "--json")
                        .out());
        assertThat(pce(
                                "plan",
                                NETWORK,
                                file("b.csv", "id,source,target,gbps\nb,Ithaca,Pittsburgh,100"),
                                "--existing",
                                first,
                                "--solver",
                                "first-fit")
                        .out())
                .containsPattern("b +100 +100G-QPSK +1 +C +4-7");
    }

    @Test
    void aPlanOfALaterFormatIsRefused() throws IOException {
        Result result = pce("check", NETWORK, DEMANDS, file("plan.json", "{\"formatVersion\": 2}"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("plan.json:1: formatVersion is 2");
    }

    @Test
    void aPlanStatesItsBoundAndGap() {
        assertThat(pce("plan", NETWORK, DEMANDS, "--solver", "first-fit", "--objective", "spectrum")
                        .out())
                .containsPattern("in fewer than \\d+ slots, on any routes: the gap is \\d+\\.\\d%");
        assertThat(pce("plan", NETWORK, DEMANDS).out())
                .contains("Solver search", "No plan carries more than 9700 Gb/s, on any routes: this one is optimal.");
    }

    @Test
    void compareGivesEachSolverARowOrItsRefusal() {
        assertThat(pce("compare", NETWORK, DEMANDS, "--solvers", "msf,search,ils", "--k", "40")
                        .out())
                .containsPattern("msf +40 +0 +9700 +\\d+ +\\d+ +63 +63 +9700 +0.0%")
                .containsPattern("search +40 ")
                .contains("ils did not run: 40 demands with k = 40");
    }

    @Test
    void aSweepWritesCsvAndAPlot() throws Exception {
        Path csv = dir.resolve("sweep.csv");
        Path svg = dir.resolve("sweep.svg");
        Result result = pce(
                "simulate",
                NETWORK,
                "--load",
                "300,400",
                "--policy",
                "ksp-ff,priced",
                "--k",
                "3",
                "--runs",
                "2",
                "--requests",
                "500",
                "--csv",
                csv.toString(),
                "--svg",
                svg.toString());
        assertThat(result.out()).containsPattern("priced +400 +\\d+\\.\\d{3}").contains("NO_SPECTRUM");
        assertThat(Files.readAllLines(csv))
                .hasSize(5)
                .first()
                .asString()
                .startsWith("policy,loadErlang,blockingPercent,");
        assertThat(javax.xml.parsers.DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(svg.toFile())
                        .getElementsByTagName("circle")
                        .getLength())
                .isEqualTo(4);
        assertThat(pce("simulate", NETWORK, "--load", "5", "--traffic", DEMANDS, "--runs", "1", "--json")
                        .out())
                .contains("\"blockingPercent\": 0,", "\"stdDevPercent\": 0", "requestsPerSecond");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --load -1                             | the load is -1
        --load 5 --policy best                | use one of ksp-ff, ff-ksp, mscl, integral-ga, priced
        --load 5 --rates 100..25              | last rate
        --load 5 --runs 0                     | runs is 0
        --load 5 --rates 100:x                | weight is "x"
        --load 5 --traffic deeprmsa --rates 1 | sets its own rates
        --load 5 --mortality 50               | integral-ga only
        --load 5 --policy integral-ga --k 3   | takes neither
        --load 5 --sharing 4                  | only requests of 1 slot
        """)
    void aBadSimulationExitsWith2AndTheCause(String options, String cause) {
        Result result = pce(("simulate " + NETWORK + " " + options).split(" "));
        assertThat(result.err()).contains(cause).doesNotContain("Exception");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void failuresSayWhatEachCutCostsAndWhatComesBack() throws IOException {
        String demands = file(
                "d.csv",
                "id,source,target,gbps,protection,pinned\na,Ithaca,Pittsburgh,100,,\nb,Ithaca,Pittsburgh,200,,true\nc,Ithaca,Pittsburgh,400,1+1,");
        String plan = file(
                "plan.json",
                pce("plan", NETWORK, demands, "--solver", "msf", "--json").out());

        assertThat(pce("failures", NETWORK, plan).out())
                .containsPattern("Pittsburgh-Ithaca +3 +700 +300 +100 +200 +b\\n")
                .contains("20 of 21 cuts");
    }

    @Test
    void failuresTakeNodesAndRiskGroupsTogetherAndRestoreByPriority() throws IOException {
        String network = file("net.json", """
    {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
     "links": [{"source": "A", "target": "B", "distance": 70, "srlgs": ["duct"]}, {"source": "B", "target": "C", "distance": 70},
               {"source": "A", "target": "C", "distance": 70, "reserved": [[8, 376]]}]}""");
        String demands = file("d.csv", "id,source,target,gbps,slots,priority\nrich,A,B,400,8,\nurgent,A,B,10,4,7");
        String plan = file(
                "plan.json",
                pce("plan", network, demands, "--solver", "first-fit", "--json").out());

        assertThat(pce("failures", network, plan, "--srlg", "duct").out())
                .containsPattern("duct +2 +410 +410 +10 +400 +rich\n");
        assertThat(pce("failures", network, plan, "--link", "B-A", "--node", "C", "--json")
                        .out())
                .contains("\"links\":[\"A-B\"],\"nodes\":[\"C\"]", "\"down\":[\"rich\",\"urgent\"]");
        assertThat(pce("failures", network, plan, "--each", "node").out()).contains("1 of 3 failures");
        assertThat(pce("failures", network, plan, "--srlg", "dcut").err()).contains("Did you mean \"duct\"?");
        assertThat(pce("failures", network, plan, "--link", "A").err()).contains("is a node, and no link");
    }

    @Test
    void limitsOfNodesAreShownAndAPlanNamesItsGroups() throws IOException {
        String network = file("net.json", """
    {"nodes": [{"id": "A", "addDropGroups": [1, 1], "minWidthGHz": 62.5}, {"id": "B"}],
     "links": [{"source": "A", "target": "B", "distance": 70}]}""");
        String demands = file("d.csv", "source,target,gbps\nA,B,100\nB,A,100\nA,B,100");
        String copy = dir.resolve("copy.graphml").toString();
        Path csv = dir.resolve("plan.csv");
        pce("inspect", network, "--to", copy);

        assertThat(pce("inspect", copy).out()).containsPattern("A +at least 62.5 GHz +2 +1 \\+ 1");
        assertThat(pce("inspect", network, "--json").out())
                .contains("nodesWithLimits")
                .containsPattern("minWidthGHz\": ?62.5");
        assertThat(pce("plan", network, demands, "--solver", "first-fit", "--csv", csv.toString())
                        .out())
                .containsPattern("d1 +1, - ");
        assertThat(csv).content().contains("message,carriers,band,penaltyDb,sourceGroup,targetGroup");
    }

    @Test
    void inspectCounts() {
        assertThat(pce("inspect", NETWORK, "--json").out())
                .contains("\"nodes\": 14", "\"links\": 21", "\"demands\": 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --solver best-ever            | there is no solver "best-ever"
            --k 0                         | k is 0
            --objective speed             | use one of served, spectrum
            --time-limit soon             | is not a length of time
            --profile none                | is neither a file nor one of
            --existing none.json          | none.json: there is no such file.
            --solver msf --crossover swap | the solver msf has no option "crossover"
            --solver ga --fitness f4      | use one of f1, f2, f3
            --order hops                  | takes no order
            --solver moea --weights 1,2   | use 3 whole numbers
            --colour                      | Unknown option
            """)
    void badOptionsExitWith2AndTheCause(String options, String cause) {
        Result result = pce(Stream.concat(Stream.of("plan", NETWORK, DEMANDS), Stream.of(options.split(" ")))
                .toArray(String[]::new));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause).doesNotContain("Exception");
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"json,false", "graphml,false", "gml,false", "json,true", "graphml,true", "GML,true"})
    void whatInspectWritesReadsBackTheSame(String ending, boolean directed) throws IOException {
        String given = file("given.json", """
        {"directed": %s, "multigraph": true,
         "nodes": [{"id": "<Köln> & \\"Bonn\\"", "latitude": 0.00001, "longitude": 7, "aliases": ["a|b"], "addDropPorts": 4},
                   {"id": "[2]", "regenerators": 1, "fixedGridGHz": [50, 100]}, {"id": "'3'", "centerStepGHz": 12.5}],
         "links": [{"id": "x", "source": "[2]", "target": "'3'", "distance": 90, "srlgs": ["a, b"], "spans": [40, {"km": 50, "lossDb": 12}]},
                   {"source": "[2]", "target": "'3'", "distance": 0.00001, "reserved": [[0, 4]]},
                   {"source": "'3'", "target": "<Köln> & \\"Bonn\\""}%s]}""".formatted(
                        directed, directed ? ", {\"source\": \"'3'\", \"target\": \"[2]\", \"distance\": 91}" : ""));
        String copy = dir.resolve("copy." + ending).toString();

        Result first = pce("inspect", given, "--to", dir.resolve("first.json").toString());
        pce("inspect", given, "--to", copy);
        Result second = pce("inspect", copy, "--to", dir.resolve("second.json").toString());

        assertThat(second.out()).isEqualTo(first.out()).contains("3 links");
        assertThat(second.err()).doesNotContain("not used");
        assertThat(dir.resolve("second.json")).hasSameTextualContentAs(dir.resolve("first.json"));
    }

    @Test
    void inspectKeepsDemandsInJsonAndNeverWritesOverItsInput() throws IOException {
        String given = file("given.json", """
        {"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B", "weight": 70}],
         "graph": {"demands": {"A": {"B": 4000}}}}""");
        String copy = dir.resolve("copy.json").toString();

        pce("inspect", given, "--length-key", "weight", "--scale", "0.1", "--to", copy);

        assertThat(pce("plan", copy, "--solver", "msf").out()).containsPattern("d1 +400 .* 70 ");
        assertThat(pce("inspect", given, "--to", given).err()).contains("this is the file that is read");
        assertThat(pce("inspect", given, "--to", copy + ".txt").err()).contains("must end in .json, .graphml or .gml");
        assertThat(pce("inspect", given, "--to", copy + ".gml").err()).contains("no place for the demands");
    }

    @Test
    void protectionOverParallelLinksIsWarnedOfInThePlanAndItsCheck() throws IOException {
        String network = file("net.txt", "A B 80\nB A 80\n");
        String demands = file("d.csv", "source,target,gbps,protection\nA,B,100,1+1");

        Result plan = pce("plan", network, demands, "--solver", "msf", "--json", "--opposite-entries", "parallel");
        Result check = pce("check", network, file("plan.json", plan.out()), "--json", "--opposite-entries", "parallel");

        assertThat(pce("plan", network, demands, "--solver", "msf").out()).contains("NO_DISJOINT_ROUTES");
        assertThat(plan.err()).contains("Warning: The routes of d1 take the parallel links A-B and B-A");
        assertThat(check.out()).contains("\"valid\": true", "may lie in one duct");
    }
}
