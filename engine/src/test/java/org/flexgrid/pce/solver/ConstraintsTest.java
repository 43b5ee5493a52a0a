package org.flexgrid.pce.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.simulation.Outcome;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constraints, limits of the plant, regenerators and noise, on seeded random problems. The planner checks each plan itself. */
class ConstraintsTest {
    private static Plan plan(Problem problem, String solver) {
        return Planner.plan(
                problem,
                new Run(Solvers.settings(solver).k(2).steps(1).threads(1).build()));
    }

    @Test
    void aSoleDemandIsBlockedOnlyWhereBruteForceFindsNothingAndTakesTheFewestRegenerators() {
        Set<OptionalInt> seen = new HashSet<>();
        for (int seed = 0; seed < 700; seed++) {
            Problem problem = ConstrainedProblems.of(seed, 4 + seed % 3, 1, seed % 2 == 0);
            OptionalInt fewest = SoleDemandSearch.fewestRegenerators(problem);
            seen.add(fewest);

            for (String solver : List.of("first-fit", "search")) {
                assertThat(plan(problem, solver).lightpaths().size())
                        .as("seed %d, %s", seed, solver)
                        .isEqualTo(fewest.orElse(-1) + 1);
            }
            for (String policy : Policies.names()) {
                assertThat(segments(problem, policy))
                        .as("seed %d, %s", seed, policy)
                        .isEqualTo(fewest.orElse(-1) + 1);
            }
        }
        assertThat(seen).contains(OptionalInt.empty(), OptionalInt.of(0), OptionalInt.of(1), OptionalInt.of(2));
    }

    private static int segments(Problem problem, String policy) {
        try {
            return new SingleDemandPlanner(
                            problem, Policies.named(policy).withK(1).withOptions(Map.of("iterations", "1")))
                    .find()
                    .size();
        } catch (BlockedException e) {
            return 0;
        }
    }

    @Test
    void theSimulatorRegeneratesAndGivesRegeneratorsBack() {
        Network network = Network.builder()
                .node(new Node("B", Optional.empty(), OptionalInt.empty()).withRegenerators(1))
                .link("A", "B", 4000)
                .link("B", "C", 4000)
                .build();
        Outcome outcome = new Simulation(
                        new Problem(network, Profiles.COHERENT, List.of()),
                        Traffic.like(List.of(Demand.ofRate("d", "A", "C", 100)), Map.of()),
                        Policies.named("priced"),
                        1)
                .counting(100, 4000)
                .run(1, 1, 1, share -> {});

        assertThat(outcome.blockingPercent())
                .as("Erlang B for one server at 1 Erlang")
                .isCloseTo(50, within(3.0));
    }

    @ParameterizedTest
    @CsvSource({"first-fit", "search", "ga"})
    void aRouteLeavesAnIncludedNodeByItsLink(String solver) {
        Network network = NetworkFile.read(Source.of("n.json", """
            {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "multigraph": true,
             "links": [{"source": "A", "target": "B", "distance": 10}, {"source": "B", "target": "C", "distance": 10},
                       {"id": "long", "source": "C", "target": "B", "distance": 90}, {"source": "A", "target": "C", "distance": 5}]}""")).network();
        Function<String, Problem> asking = keys -> new Problem(
                network,
                Profiles.COHERENT,
                List.of(DemandFormat.read(
                        JsonReader.read(Source.of(
                                "d.json",
                                "{\"source\": \"A\", \"target\": \"C\", \"gbps\": 100, " + keys.replace('\'', '"')
                                        + "}")),
                        () -> "d",
                        network)));
        Problem held = asking.apply("'include': ['B'], 'leaveBy': {'B': 'long'}");

        assertThat(plan(held, solver).lightpaths()).map(Lightpath::links).containsExactly(List.of("A-B", "long"));
        assertThat(PlanChecker.faults(
                        held,
                        plan(asking.apply("'include': ['B']"), "first-fit").lightpaths()))
                .singleElement()
                .asString()
                .contains("does not leave B by long");
        assertThat(plan(asking.apply("'include': ['B'], 'leaveBy': {'B': 'A-C'}"), solver)
                        .blocked())
                .map(Blocked::reason)
                .containsExactly(BlockReason.NO_ROUTE);
        assertThatThrownBy(() -> asking.apply("'leaveBy': {'B': 'long'}"))
                .hasMessageContaining("must be a node of include");
    }

    @Test
    void aFixedGridWidensASignalAndIsNamedWhereItBlocksOne() {
        Network network = NetworkFile.read(Source.of("n.json", """
            {"nodes": [{"id": "A"}, {"id": "B", "fixedGridGHz": [50, 100]}], "links": [{"source": "A", "target": "B", "distance": 80}]}""")).network();
        List<Demand> demands = List.of(Demand.ofRate("fits", "A", "B", 400), Demand.ofRate("wide", "A", "B", 800));

        Plan plan = plan(
                new Problem(new Router(network), Profiles.COHERENT, demands, new Occupancy(network, Profiles.COHERENT)),
                "first-fit");

        assertThat(plan.lightpaths()).map(Lightpath::channel).containsExactly(new Channel(-272, 8));
        assertThat(plan.blocked().get(0).message())
                .contains("B passes only channels of 50 or 100 GHz on the fixed grid.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    "minWidthGHz": 56.25                     | 100 |   | A B C 62.5
    "minWidthGHz": 56.25, "centerStepGHz": 25 | 100 |   | A B C 75.0
    "widthStepGHz": 37.5                     | 100 |   | A B C 75.0
    "maxWidthGHz": 50                        | 100 |   | A B C 50.0
    "maxWidthGHz": 50                        | 400 |   | A D C 87.5
    "maxWidthGHz": 50                        | 400 | D | of 87.5 GHz is too wide for A > B > C: B passes only channels of at most 50 GHz. Split
    """)
    void aSignalIsWidenedOrGoesRoundOrIsToldOfTheWidths(String keysOfB, int gbps, String avoided, String result) {
        Network network =
                NetworkFile.read(Source.of("n.json", """
        {"nodes": [{"id": "A"}, {"id": "B", %s}, {"id": "C"}, {"id": "D"}],
         "links": [{"source": "A", "target": "B", "distance": 10}, {"source": "B", "target": "C", "distance": 10},
                   {"source": "A", "target": "D", "distance": 20}, {"source": "D", "target": "C", "distance": 20}]}""".formatted(keysOfB))).network();
        Demand demand = Demand.ofRate("d", "A", "C", gbps)
                .with(Constraints.of(
                        List.of(), Stream.ofNullable(avoided).toList(), OptionalDouble.empty(), OptionalInt.empty()));

        Plan plan = plan(new Problem(network, Profiles.COHERENT, List.of(demand)), "first-fit");

        assertThat(Stream.concat(
                        plan.lightpaths().stream()
                                .map(path -> String.join(" ", path.route()) + " "
                                        + path.channel().widthGHz()),
                        plan.blocked().stream().map(Blocked::message)))
                .singleElement()
                .asString()
                .contains(result);
    }
}
