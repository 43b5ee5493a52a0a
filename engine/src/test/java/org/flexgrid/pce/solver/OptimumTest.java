package org.flexgrid.pce.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Ending;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds and plans against brute force, on seeded random problems. */
class OptimumTest {
    private static Plan plan(Problem problem, Objective objective, Settings.Builder settings) {
        return Planner.plan(
                problem.withObjective(objective), new Run(settings.threads(1).build()));
    }

    private static Problem small(int seed, int nodes, boolean protects) {
        return protects
                ? RandomProblems.protecting(RandomProblems.of(seed, nodes, 3), seed)
                : RandomProblems.of(seed, nodes, 5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noPlanBeatsTheBoundAndOftenOneMeetsIt(boolean protects) {
        int met = 0;
        int seeds = 300;
        for (int seed = 0; seed < seeds; seed++) {
            Problem problem = small(seed, 3 + seed % 3, protects);
            BruteForce optimum = new BruteForce(problem);
            double served = plan(
                            problem, Objective.SERVED, Solvers.settings("msf").k(1))
                    .summary()
                    .bound()
                    .orElseThrow();
            double spectrum = plan(
                            problem, Objective.SPECTRUM, Solvers.settings("msf").k(1))
                    .summary()
                    .bound()
                    .orElseThrow();
            assertThat(served).as("seed %d", seed).isGreaterThanOrEqualTo(optimum.mostWorth());
            assertThat(spectrum)
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum.fewestSlots().orElse(Integer.MAX_VALUE));
            met += served == optimum.mostWorth()
                            && spectrum == optimum.fewestSlots().orElse(-1)
                    ? 1
                    : 0;
        }
        assertThat(met).isGreaterThan(seeds / 5);
    }

    @ParameterizedTest
    @CsvSource({"SERVED, 300", "SPECTRUM, 4"})
    void searchTakesRoutesBeyondItsCandidates(Objective objective, double optimum) {
        Network network = Network.builder()
                .link("A", "B", 10)
                .link("A", "C", 10)
                .link("C", "B", 10)
                .link("A", "D", 10)
                .link("D", "E", 10)
                .link("E", "B", 10)
                .build();
        Profile profile = new Profile(new Band(193.1, 7), 0, 0, Profiles.COHERENT.modes());
        List<Demand> demands = Stream.of("x", "y", "z")
                .map(id -> Demand.ofRate(id, "A", "B", 100))
                .toList();
        Plan plan = plan(
                new Problem(network, profile, demands),
                objective,
                Solvers.settings().k(1).steps(10));
        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.value()).isEqualTo(optimum);
    }

    /** All pairs on a ring of n nodes, n odd, need (n^2 - 1) / 8 wavelengths. */
    @ParameterizedTest
    @CsvSource({"BOTH, 1", "ONE_WAY, 1", "BOTH, 4"})
    void searchPacksARingPerfectlyAndStops(Direction direction, int width) {
        Network.Builder ring = Network.builder();
        List<Demand> demands = new ArrayList<>();
        for (int from = 0; from < 11; from++) {
            ring.link("n" + from, "n" + (from + 1) % 11, 1);
            for (int to = direction == Direction.BOTH ? from + 1 : 0; to < 11; to++) {
                if (to != from) {
                    demands.add(new Demand(
                            from + "-" + to,
                            "n" + from,
                            "n" + to,
                            OptionalDouble.empty(),
                            OptionalInt.of(width),
                            direction));
                }
            }
        }
        Plan plan = plan(
                new Problem(ring.build(), Profiles.COHERENT, demands),
                Objective.SPECTRUM,
                Solvers.settings().steps(Long.MAX_VALUE));
        assertThat(plan.value()).isEqualTo(15 * width);
        assertThat(plan.summary().optimal()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aFixedGridKeepsClearOfSpectrumInUse(Objective objective) {
        for (int seed = 0; seed < 40; seed++) {
            Problem random = RandomProblems.of(seed, 4, 6);
            Direction direction = Direction.values()[seed % 2];
            Problem problem = new Problem(
                    random.router(),
                    new Profile(random.profile().band(), 0, 0, List.of()),
                    random.demands().stream()
                            .map(demand -> new Demand(
                                    demand.id(),
                                    demand.source(),
                                    demand.target(),
                                    OptionalDouble.empty(),
                                    OptionalInt.of(1),
                                    direction))
                            .toList(),
                    random.taken());
            Plan plan = plan(problem, objective, Solvers.settings().steps(5));
            BruteForce optimum = new BruteForce(problem);
            assertThat(plan.value())
                    .as("seed %d", seed)
                    .isEqualTo(
                            objective == Objective.SERVED
                                    ? optimum.mostWorth()
                                    : optimum.fewestSlots().orElse((int) plan.value()));
        }
    }

    /** The loads could be split evenly, but two of the three demands must share a link. */
    @Test
    void theBoundKnowsThatADemandIsNotSplit() {
        Network network = Network.builder().link("A", "B", 1).link("A", "B", 1).build();
        List<Demand> demands = IntStream.of(5, 6, 7)
                .mapToObj(slots -> new Demand(
                        "d" + slots, "A", "B", OptionalDouble.empty(), OptionalInt.of(slots), Direction.BOTH))
                .toList();

        Plan plan = plan(
                new Problem(network, new Profile(new Band(193.1, 40), 0, 0, List.of()), demands),
                Objective.SPECTRUM,
                Solvers.settings());

        assertThat(plan.summary().bound()).hasValue(11);
        assertThat(plan.summary().ending()).hasValue(Ending.BOUND);
    }

    /** Each of four demands needs 1 slot on the direct link, and 2 on the long way round. */
    @Test
    void theBoundKnowsTheWidthOfEachProtectionRoute() {
        Profile profile = new Profile(
                new Band(193.1, 40), 0, 0, List.of(new Mode("near", 500, 100, 1), new Mode("far", 2000, 100, 2)));
        List<Demand> demands = IntStream.range(0, 4)
                .mapToObj(i -> Demand.ofRate("d" + i, "A", "B", 100).with(Protection.dedicated(Disjoint.LINK)))
                .toList();

        Plan plan = plan(
                new Problem(ProtectionTest.network("AB:100 AC:400 CB:400"), profile, demands),
                Objective.SPECTRUM,
                Solvers.settings("msf"));

        assertThat(plan.summary().bound()).hasValue(8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void searchFindsTheOptimum(boolean protects) {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = small(seed, 4, protects);
            BruteForce optimum = new BruteForce(problem);
            Settings.Builder settings = Solvers.settings().steps(10);
            double slots = plan(problem, Objective.SPECTRUM, settings).value();

            assertThat(plan(problem, Objective.SERVED, settings).value())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.mostWorth());
            assertThat(slots)
                    .as("seed %d", seed)
                    .isEqualTo(optimum.fewestSlots().orElse((int) slots));
        }
    }
}
