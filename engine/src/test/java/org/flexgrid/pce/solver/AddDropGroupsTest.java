package org.flexgrid.pce.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.restoration.CutAnalysis;
import org.flexgrid.pce.restoration.Failure;
import org.flexgrid.pce.restoration.Impact;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Add/drop groups that allow a frequency once. The planner checks each plan itself. */
class AddDropGroupsTest {
    /** A ring of A, B, C and D, with more keys for A. */
    private static Problem ring(String keysOfA, int slots, int guardSlots, String demands) {
        Network network = NetworkFile.read(
                        Source.of("n.json", """
            {'nodes': [{'id': 'A', %s}, {'id': 'B'}, {'id': 'C'}, {'id': 'D'}],
             'links': [{'source': 'A', 'target': 'B', 'distance': 1}, {'source': 'B', 'target': 'C', 'distance': 1},
                       {'source': 'C', 'target': 'D', 'distance': 2}, {'source': 'D', 'target': 'A', 'distance': 1.5}]}""".formatted(keysOfA).replace('\'', '"')))
                .network();
        List<Demand> list = new ArrayList<>();
        for (String text : demands.split(" ")) {
            Demand demand = new Demand(
                    "d" + list.size(),
                    text.substring(0, 1),
                    text.substring(2, 3),
                    OptionalDouble.empty(),
                    OptionalInt.of(2),
                    text.charAt(1) == '>' ? Direction.ONE_WAY : Direction.BOTH);
            list.add(demand.with(text.contains("+") ? Protection.dedicated(Disjoint.LINK) : Protection.NONE)
                    .with(Constraints.NONE.at(text.contains("@") ? OptionalInt.of(0) : OptionalInt.empty())));
        }
        return new Problem(network, new Profile(new Band(193.1, slots), guardSlots, 0, List.of()), list);
    }

    private static Plan plan(Problem problem, String solver) {
        return Planner.plan(
                problem, new Run(Solvers.settings(solver).steps(10).threads(1).build()));
    }

    /** A demand is two-way with = and one-way with >. With + it is protected, and with @ it starts at slot 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'addDropPorts': 2                       | 0 | A=B A=D     | 0:0 0:0
        'addDropGroups': [2]                    | 0 | A=B A=D     | 1:0 1:2
        'addDropGroups': [2]                    | 1 | A=B A=D     | 1:0 1:2
        'addDropGroups': [2]                    | 0 | A=B D=A     | 1:0 1:2
        'addDropGroups': [2]                    | 0 | A>B D>A     | 1:0 1:0
        'addDropGroups': [2]                    | 0 | B>A D>A     | 1:0 1:2
        'addDropGroups': [2]                    | 0 | A>B B>D     | 1:0 0:0
        'addDropGroups': [1, 1]                 | 0 | A=B A=D     | 1:0 2:0
        'addDropGroups': [2], 'addDropPorts': 3 | 0 | A=B A=D A=D | 1:0 0:0 1:2
        'addDropGroups': [2]                    | 0 | A=C+        | 1:0 1:2
        'addDropGroups': [2, 2]                 | 0 | A=C+@       | 1:0 2:0
        """)
    void aGroupAddsAFrequencyOnceAndDropsItOnce(String keys, int guardSlots, String demands, String groupsAndSlots) {
        assertThat(plan(ring(keys, 8, guardSlots, demands), "first-fit").lightpaths())
                .map(path -> path.sourceGroup() + path.targetGroup() + ":" + path.firstSlot())
                .containsExactly(groupsAndSlots.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [2] | A=B A=D | NO_SPECTRUM | A > D has room for its 2 slots, but only at frequencies that are in use in each add/drop group of A
        [2] | A=C+    | NO_SPECTRUM | all its lightpaths fit in the add/drop groups of A
        [1] | A=B A=D | NO_PORT     | A has no free add/drop port
        """)
    void aBlockedDemandIsToldOfTheGroup(String groups, String demands, BlockReason reason, String message) {
        assertThat(plan(ring("'addDropGroups': " + groups, 3, 0, demands), "first-fit")
                        .blocked())
                .singleElement()
                .satisfies(blocked -> {
                    assertThat(blocked.reason()).isEqualTo(reason);
                    assertThat(blocked.message()).contains(message);
                    assertThat(blocked.where()).containsEntry("nodes", List.of("A"));
                });
    }

    @Test
    void theBoundKnowsThatOneGroupStacksItsLightpaths() {
        Plan plan = plan(
                ring("'addDropGroups': [4]", 12, 0, "A=B A=D A=B A=D").withObjective(Objective.SPECTRUM), "search");

        assertThat(plan.value()).isEqualTo(8);
        assertThat(plan.summary().optimal()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 | 1 | 0 | d1: it overlaps d0 in the add/drop group 1 of A
        2 | 2 | 2 | The add/drop group 2 of A has 1 free port for 2 lightpaths.
        1 | 0 | 0 | Outside its add/drop groups, A has 0 free ports for 1 lightpath.
        1 | 3 | 0 | d1: A has no add/drop group 3.
        """)
    void theCheckerFindsEachFault(int firstGroup, int secondGroup, int secondSlot, String fault) {
        Problem problem = ring("'addDropGroups': [2, 1]", 8, 0, "A=B A=D");
        List<Lightpath> valid = plan(problem, "first-fit").lightpaths();

        assertThat(PlanChecker.faults(
                        problem,
                        List.of(
                                valid.get(0).inGroups(firstGroup, 0),
                                valid.get(1)
                                        .inGroups(secondGroup, 0)
                                        .at(secondSlot, problem.profile().band()))))
                .singleElement()
                .asString()
                .startsWith(fault);
    }

    /** The other group has the room, but the connection's port is not in it. */
    @ParameterizedTest
    @CsvSource({"1, d0", "2, ''"})
    void restorationKeepsToTheGroupOfTheDemandsPort(int groupOfOther, String down) {
        Problem problem = ring("'addDropGroups': [2, 2]", 4, 0, "A=B A=B C=D");
        List<Lightpath> first = plan(problem, "first-fit").lightpaths();
        Band band = problem.profile().band();
        List<Lightpath> lit = List.of(
                first.get(0).at(0, band).inGroups(1, 0),
                first.get(1).at(2, band).inGroups(groupOfOther, 0),
                first.get(2).at(0, band));
        Problem pinned = new Problem(
                problem.network(),
                problem.profile(),
                List.of(
                        problem.demands().get(0),
                        problem.demands().get(1).withPinned(true),
                        problem.demands().get(2)));

        assertThat(CutAnalysis.of(
                                pinned,
                                plan(pinned.withExisting(lit), "first-fit"),
                                Failure.ofLink(pinned.network().linkId(0)))
                        .down())
                .containsExactlyElementsOf(down.isEmpty() ? List.of("d1") : List.of(down, "d1"));
    }

    @Test
    void noPlanBeatsTheBoundAndSearchNearlyAlwaysFindsTheOptimum() {
        int lowered = 0;
        int missed = 0;
        for (int seed = 0; seed < 100; seed++) {
            Problem plain = RandomProblems.of(seed, 4, 4);
            Problem problem = GroupedProblems.of(plain, seed);
            BruteForce optimum = new BruteForce(problem);
            Plan served = plan(problem, "search");
            Plan spectrum = plan(problem.withObjective(Objective.SPECTRUM), "search");

            assertThat(served.value()).as("seed %d", seed).isEqualTo(optimum.mostWorth());
            missed += spectrum.value() == optimum.fewestSlots().orElse((int) spectrum.value()) ? 0 : 1;
            assertThat(spectrum.summary().bound().orElseThrow())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum.fewestSlots().orElse(Integer.MAX_VALUE));
            lowered += optimum.mostWorth() < new BruteForce(plain).mostWorth() ? 1 : 0;
        }
        assertThat(lowered).isGreaterThan(5);
        assertThat(missed).isLessThanOrEqualTo(1);
    }

    @Test
    void everyCutOfAPlanIsRestoredWithinTheGroups() {
        double restored = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = GroupedProblems.of(RandomProblems.of(seed, 5, 8), seed);
            Plan plan = plan(problem, "msf");
            for (int link = 0; link < problem.network().linkCount(); link++) {
                Impact cut = CutAnalysis.of(
                        problem, plan, Failure.ofLink(problem.network().linkId(link)));
                assertThat(cut.restoredGbps()).isLessThanOrEqualTo(cut.lostGbps());
                restored += cut.restoredGbps();
            }
        }
        assertThat(restored).isPositive();
    }
}
