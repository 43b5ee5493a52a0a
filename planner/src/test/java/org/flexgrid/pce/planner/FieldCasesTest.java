package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small cases of faults that similar products have had, for every solver. */
@ParameterizedClass
@MethodSource("org.flexgrid.pce.registry.Solvers#names")
class FieldCasesTest {
    private final String solver;

    FieldCasesTest(String solver) {
        this.solver = solver;
    }

    private Plan plan(String nodes, String links, String profile, String demands) {
        Network network = NetworkFile.read(Source.of(
                        "n.json", ("{'nodes': [" + nodes + "], 'links': [" + links + "]}").replace('\'', '"')))
                .network();
        return Planner.plan(
                new Problem(
                        network,
                        ProfileFormat.load(profile.replace('\'', '"')),
                        DemandFile.read(Source.of("d.csv", demands), network)),
                new Run(Solvers.settings(solver).steps(3).threads(1).build()));
    }

    private Plan onOneLink(String node, String link, String demands) {
        return plan(
                "{'id': 'A'" + node + "}, {'id': 'B'}",
                "{'source': 'A', 'target': 'B', 'distance': 1" + link + "}",
                "{'lowestTHz': 191.325, 'slots': 8}",
                demands);
    }

    @Test
    void reservedSpectrumIsSetAside() {
        Plan plan = onOneLink("", ", 'reserved': [[3, 2]]", "source,target,slots\nA,B,4\nA,B,3\nA,B,3");

        assertThat(plan.blocked()).map(Blocked::demand).containsExactly("d1");
        assertThat(plan.lightpaths()).map(Lightpath::firstSlot).containsExactlyInAnyOrder(0, 5);
    }

    @Test
    void aTuningStepIsKept() {
        Lightpath lightpath = onOneLink(", 'centerStepGHz': 50", ", 'reserved': [[0, 1]]", "source,target,slots\nA,B,4")
                .lightpaths()
                .get(0);

        assertThat(lightpath.firstSlot()).isEqualTo(4);
        assertThat(lightpath.channel().n()).isEqualTo(-272);
        assertThat(onOneLink(", 'centerStepGHz': 50", "", "source,target,slots\nA,B,3")
                        .blocked()
                        .get(0)
                        .message())
                .contains("A centres channels in steps of 50 GHz");
    }

    @Test
    void eachRoadmPassedCostsItsPenalty() {
        Plan plan = plan(
                "{'id': 'A'}, {'id': 'B'}, {'id': 'C'}",
                "{'source': 'A', 'target': 'B', 'distance': 240}, {'source': 'B', 'target': 'C', 'distance': 240}",
                "{'lowestTHz': 191.325, 'slots': 8, 'nodePenaltyKm': 30, 'modes': [{'name': 'm', 'reachKm': 500, 'gbpsPerSlot': 100}]}",
                "source,target,gbps\nA,C,100");

        assertThat(plan.blocked().get(0).message()).contains("OUT_OF_REACH", "510 km with the penalty of its ROADMs");
    }

    @Test
    void aRegeneratorBridgesReachOrContinuityAndIsUsedOnce() {
        String nodes = "{'id': 'A'}, {'id': 'B', 'regenerators': 1}, {'id': 'C'}";
        String links =
                "{'source': 'A', 'target': 'B', 'distance': %d%s}, {'source': 'B', 'target': 'C', 'distance': 400%s}";
        Plan far = plan(nodes, links.formatted(5900, "", ""), "coherent", "source,target,gbps\nA,C,400\nA,C,100");
        Plan broken = plan(
                nodes,
                links.formatted(1, ", 'reserved': [[0, 200]]", ", 'reserved': [[190, 194]]"),
                "coherent",
                "source,target,gbps\nA,C,100");

        assertThat(far.lightpaths()).map(path -> path.mode().orElseThrow()).containsExactly("100G-BPSK", "400G-16QAM");
        assertThat(far.blocked().get(0).message()).contains("NO_PORT", "regenerator, as at B");
        assertThat(broken.lightpaths()).map(Lightpath::firstSlot).containsExactly(200, 0);
    }

    @Test
    void aConstraintThatCannotBeMetIsNamed() {
        assertThat(onOneLink("", "", "source,target,slots,exclude\nA,B,1,B-A")
                        .blocked()
                        .get(0)
                        .message())
                .contains("NO_ROUTE", "avoids A-B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,B,3,\nA,B,2,0", "A,B,2,\nA,B,2,\nA,B,2,1\nA,B,1,0"})
    void aFixedSlotIsNotTakenByADemandThatCanGoElsewhere(String demands) {
        assertThat(onOneLink("", "", "source,target,slots,firstSlot\n" + demands)
                        .blocked())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "1+1"})
    void aFixedSlotIsNotTakenByAnotherThatHasASecondRoute(String protection) {
        String link = "{'source': '%s', 'target': '%s', 'distance': %d}";
        Plan plan = plan(
                "{'id': 'A'}, {'id': 'B'}, {'id': 'C'}, {'id': 'D'}",
                Stream.of("AB1", "AC2", "CB2", "AD3", "DB3")
                        .map(text -> link.formatted(text.charAt(0), text.charAt(1), text.charAt(2) - '0'))
                        .collect(joining(",")),
                "{'lowestTHz': 191.325, 'slots': 8}",
                "source,target,slots,firstSlot,maxKm,protection\nA,B,4,0,," + protection + "\nA,B,2,1,1,");

        assertThat(plan.blocked()).isEmpty();
    }
}
