package org.flexgrid.pce.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import org.flexgrid.pce.solver.BruteForce;
import org.flexgrid.pce.solver.ConstrainedProblems;
import org.flexgrid.pce.solver.GroupedProblems;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.RandomProblems;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Requests that come, go and move in networks with add/drop groups. */
class OnlineGroupsTest {
    private static List<Integer> groups(Lightpath lightpath) {
        return List.of(lightpath.sourceGroup(), lightpath.targetGroup());
    }

    private static Stream<Allocation> legs(Allocation first) {
        return Stream.iterate(first, Objects::nonNull, Allocation::nextLeg);
    }

    @ParameterizedTest
    @MethodSource("org.flexgrid.pce.registry.Policies#names")
    void everyDecisionLeavesAValidNetworkAndWhatMovesKeepsItsGroups(String name) {
        PolicySettings settings = Policies.named(name).withOptions(Map.of("iterations", "2"));
        int moves = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = GroupedProblems.of(
                    seed % 4 == 0 ? ConstrainedProblems.of(seed, 5, 12, true) : RandomProblems.of(seed, 5, 12), seed);
            RouteSetFinder finder = new RouteSetFinder(problem);
            SplittableRandom random = new SplittableRandom(seed);
            OnlinePlacer placer = new OnlinePlacer(problem, finder, settings, random);
            Spectrum spectrum =
                    problem.taken().spectrum().withGuard(problem.profile().guardSlots());
            FreePorts ports = problem.taken().ports();
            List<Demand> demands = problem.demands().stream()
                    .map(demand ->
                            demand.id().endsWith("1") ? demand.with(Protection.dedicated(Disjoint.LINK)) : demand)
                    .toList();
            Problem asked = new Problem(problem.router(), problem.profile(), demands, problem.taken());
            Map<Demand, Allocation> lit = new LinkedHashMap<>();
            for (int step = 0; step < 60; step++) {
                Demand demand = demands.get(random.nextInt(demands.size()));
                if (lit.containsKey(demand)) {
                    legs(lit.remove(demand)).forEach(leg -> {
                        leg.chosen().release(spectrum, leg.firstSlot());
                        leg.chosen().takePorts(ports, -1);
                    });
                    continue;
                }
                List<Allocation> movable = lit.values().stream()
                        .filter(other -> other.nextLeg() == null)
                        .toList();
                Supplier<List<List<Integer>>> held = () -> movable.stream()
                        .map(other -> groups(other.lightpaths(problem.profile()).get(0)))
                        .toList();
                List<List<Integer>> before = held.get();
                RouteChoices choices = new RouteChoices(problem.network(), finder, demand, settings);
                Allocation request = new Allocation(demand);
                boolean placed = placer.place(choices, spectrum, ports, request);
                int moved = placed || !choices.hasPorts(ports)
                        ? 0
                        : placer.makeRoom(spectrum, request, movable).size();
                moves += moved;
                if (placed || moved > 0) {
                    lit.put(demand, request);
                    legs(request).forEach(leg -> {
                        leg.chosen().occupy(spectrum, leg.firstSlot());
                        leg.chosen().takePorts(ports, 1);
                    });
                }

                assertThat(held.get()).isEqualTo(before);
                assertThat(PlanChecker.faults(
                                asked,
                                lit.values().stream()
                                        .flatMap(each -> each.lightpaths(problem.profile()).stream())
                                        .toList()))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
        assertThat(moves).isPositive();
    }

    @ParameterizedTest
    @MethodSource("org.flexgrid.pce.registry.Policies#names")
    void aSoleDemandIsBlockedOnlyWhereBruteForceFindsNothing(String name) {
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = GroupedProblems.of(RandomProblems.of(seed, 4, 1), seed);
            boolean fits = new BruteForce(problem).fewestSlots().orElse(0) > 0;
            Throwable blocked = catchThrowable(new SingleDemandPlanner(
                    problem, Policies.named(name).withK(1).withOptions(Map.of("iterations", "1")))::find);

            assertThat(blocked)
                    .as("seed %d", seed)
                    .matches(thrown -> fits ? thrown == null : thrown instanceof BlockedException);
            seen.add(fits);
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void eachStepOfADefragmentationIsValidAndKeepsItsGroups() {
        int moves = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = GroupedProblems.of(RandomProblems.of(seed, 5, 14), seed);
            List<Lightpath> lit = new ArrayList<>(
                    Planner.plan(problem, new Run(Solvers.settings("first-fit").build()))
                            .lightpaths());
            lit.subList(0, lit.size() / 3).clear();
            for (Move move : Defragmenter.moves(problem, ServedDemand.all(problem.demands(), lit))) {
                lit.set(lit.indexOf(move.from()), move.to());
                moves++;

                assertThat(groups(move.to())).isEqualTo(groups(move.from()));
                assertThat(PlanChecker.faults(problem, lit)).as("seed %d", seed).isEmpty();
            }
        }
        assertThat(moves).isGreaterThan(20);
    }

    /** A's two fibres have a slot each, so the groups alone decide whether it has one server or two. */
    @ParameterizedTest
    @CsvSource({"2, 50", "1 1, 20"})
    void theSimulatorBlocksAsErlangBSays(String groups, double percent) {
        Network network = Network.builder()
                .node(new Node("A", Optional.empty(), OptionalInt.empty())
                        .withAddDropPorts(
                                OptionalInt.empty(),
                                Stream.of(groups.split(" "))
                                        .map(Integer::valueOf)
                                        .toList()))
                .link("A", "B", 1)
                .link("A", "B", 1)
                .build();
        Profile profile = new Profile(new Band(193.1, 1), 0, 0, List.of(new Mode("only", 10, 100, 1)));

        assertThat(new Simulation(
                                new Problem(network, profile, List.of()),
                                Traffic.like(List.of(Demand.ofRate("d", "A", "B", 100)), Map.of()),
                                Policies.named("priced"),
                                1)
                        .counting(100, 6000)
                        .run(1, 1, 1, share -> {})
                        .blockingPercent())
                .isCloseTo(percent, within(3.0));
    }
}
