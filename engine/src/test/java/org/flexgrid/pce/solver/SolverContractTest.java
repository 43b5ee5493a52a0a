package org.flexgrid.pce.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver must do. */
@ParameterizedClass
@MethodSource("solvers")
public class SolverContractTest {
    private final String solver;

    protected SolverContractTest(String solver) {
        this.solver = solver;
    }

    static List<String> solvers() {
        return Solvers.names();
    }

    private Settings.Builder settings() {
        return Solvers.settings(solver).steps(5).threads(2);
    }

    private Plan plan(Problem problem) {
        return Planner.plan(problem, new Run(settings().build()));
    }

    private static Demand width(String id, int slots, Direction direction) {
        return new Demand(id, "A", "B", OptionalDouble.empty(), OptionalInt.of(slots), direction);
    }

    private static Profile band(int slots, int guardSlots) {
        return new Profile(new Band(191.325, slots), guardSlots, 0, List.of(new Mode("only", 500, 100, 1)));
    }

    @ParameterizedTest
    @EnumSource
    void plansPassTheCheckerAlsoAfterARoundTripThroughAFile(Objective objective) {
        for (int seed = 0; seed < 25; seed++) {
            Problem problem = RandomProblems.of(seed, 6, 12).withObjective(objective);
            Plan read = PlanFormat.read(
                    JsonReader.read(
                            Source.of("plan", PlanFormat.write(plan(problem)).toString())),
                    List.of(),
                    Profiles.COHERENT);
            assertThat(PlanChecker.faults(problem, read)).as("seed %d", seed).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSameSeedAndStepsGiveTheSamePlan(Objective objective) {
        Problem problem = RandomProblems.of(3, 8, 25).withObjective(objective);
        assertThat(PlanFormat.write(plan(problem)).get("lightpaths"))
                .isEqualTo(PlanFormat.write(plan(problem)).get("lightpaths"))
                .isNotEmpty();
    }

    @Test
    void existingLightpathsStay() {
        Problem problem = RandomProblems.of(5, 8, 25);
        List<Lightpath> existing = plan(problem).lightpaths().subList(1, 4);
        assertThat(plan(problem.withExisting(existing)).lightpaths().stream().map(LightpathFormat::write))
                .containsAll(existing.stream().map(LightpathFormat::write).toList());
    }

    @Test
    void aCancelledRunEndsWithAPlan() {
        Problem problem = RandomProblems.of(7, 12, 80);
        AtomicReference<Run> run = new AtomicReference<>();
        run.set(new Run(
                Solvers.settings(solver).timeLimit(Duration.ofDays(1)).build(),
                progress -> run.get().cancel()));
        assertThat(Planner.plan(problem, run.get()).lightpaths()).isNotEmpty();
    }

    @Test
    void aRunWithNoTimeEndsWithAPlan() {
        assertThat(Planner.plan(
                                RandomProblems.of(7, 12, 80),
                                new Run(Solvers.settings(solver)
                                        .timeLimit(Duration.ofNanos(1))
                                        .build()))
                        .lightpaths())
                .isNotEmpty();
    }

    @Test
    void noDemandsGiveAnEmptyPlan() {
        assertThat(plan(RandomProblems.of(1, 4, 0)).summary().totals().served()).isZero();
    }

    @Test
    void parallelLinksAreNotTakenForDuplicates() {
        Network network =
                Network.builder().link("A", "B", 10).link("A", "B", 10).build();
        Plan plan = plan(new Problem(
                network, band(4, 0), List.of(width("x", 4, Direction.BOTH), width("y", 4, Direction.BOTH))));
        assertThat(plan.lightpaths()).flatMap(Lightpath::links).containsExactlyInAnyOrder("A-B", "A-B#2");
    }

    @Test
    void theWayBackMustBeInReach() {
        Network network = Network.builder()
                .link(Optional.empty(), "A", "B", 490, OptionalDouble.of(510))
                .build();
        Plan plan = plan(new Problem(
                network,
                band(8, 0),
                List.of(
                        Demand.ofRate("both", "A", "B", 100),
                        new Demand("one", "A", "B", OptionalDouble.of(100), OptionalInt.empty(), Direction.ONE_WAY))));
        assertThat(plan.blocked())
                .extracting(Blocked::demand, Blocked::reason)
                .containsExactly(tuple("both", BlockReason.OUT_OF_REACH));
    }

    @Test
    void guardBandsLieBetweenLightpathsAndNotAtTheEdges() {
        Network network = Network.builder().link("A", "B", 10).build();
        List<Demand> demands = List.of(width("x", 2, Direction.BOTH), width("y", 1, Direction.BOTH));
        assertThat(plan(new Problem(network, band(4, 1), demands)).lightpaths()).hasSize(2);
        assertThat(plan(new Problem(network, band(3, 1), demands)).blocked())
                .singleElement()
                .extracting(Blocked::reason)
                .isEqualTo(BlockReason.NO_SPECTRUM);
    }

    @Test
    void outOfReachAndNoRouteHoldForEveryRouteWhateverKIs() {
        Network network = Network.builder()
                .link("A", "B", 900)
                .link("A", "C", 100)
                .link("C", "B", 100)
                .link("X", "Y", 1)
                .build();
        Problem problem = new Problem(
                network,
                band(8, 0),
                List.of(Demand.ofRate("near", "A", "B", 100), Demand.ofRate("apart", "A", "X", 100)));
        Plan plan = Planner.plan(problem, new Run(settings().k(1).build()));
        assertThat(plan.lightpaths())
                .singleElement()
                .extracting(Lightpath::route)
                .isEqualTo(List.of("A", "C", "B"));
        assertThat(plan.blocked()).singleElement().extracting(Blocked::reason).isEqualTo(BlockReason.NO_ROUTE);
    }

    @ParameterizedTest
    @EnumSource
    void fixedSlotsAreServedWhereverTheyStandInTheFile(Objective objective) {
        Network ring = Network.builder()
                .link("A", "B", 1)
                .link("B", "C", 1)
                .link("C", "A", 1)
                .build();
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed * 7919L);
            // The fixed ones lie apart in the lower half of the band, and the others would all fit in the upper half.
            List<Demand> demands = new ArrayList<>();
            for (int number = 0; number < 12; number++) {
                Demand demand = width("d" + number, 1 + random.nextInt(3), Direction.BOTH)
                        .between("A", random.nextBoolean() ? "B" : "C");
                demands.add(
                        number % 2 == 0 ? demand : demand.with(Constraints.NONE.at(OptionalInt.of(number / 2 * 3))));
            }
            Collections.shuffle(demands, random);

            assertThat(plan(new Problem(ring, band(40, 0), demands).withObjective(objective))
                            .blocked())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void plansInAddDropGroupsPassTheCheckerAndCanBeKept() {
        int inGroups = 0;
        for (int seed = 0; seed < 48; seed++) {
            Problem made =
                    seed % 3 == 0 ? ConstrainedProblems.of(seed, 5, 8, seed % 2 == 0) : RandomProblems.of(seed, 5, 10);
            Problem problem = GroupedProblems.of(seed % 4 == 0 ? RandomProblems.protecting(made, seed) : made, seed)
                    .withObjective(Objective.values()[seed / 4 % 2]);
            Plan plan = Planner.plan(
                    problem, new Run(settings().k(2).steps(1).threads(1).build()));
            Plan read = PlanFormat.read(
                    JsonReader.read(Source.of("plan", PlanFormat.write(plan).toString())),
                    List.of(),
                    Profiles.COHERENT);
            Problem again = problem.withExisting(read.lightpaths().stream()
                    .filter(path -> path.demand().compareTo("d4") < 0)
                    .toList());

            assertThat(PlanChecker.faults(problem, read)).as("seed %d", seed).isEmpty();
            assertThat(PlanChecker.faults(
                            again,
                            Planner.plan(
                                    again,
                                    new Run(settings().k(2).steps(1).threads(1).build()))))
                    .as("seed %d", seed)
                    .isEmpty();
            inGroups += (int) read.lightpaths().stream()
                    .filter(path -> path.sourceGroup() > 0)
                    .count();
        }
        assertThat(inGroups).isGreaterThan(48);
    }

    @Test
    void plansInSeveralBandsPassTheCheckerAlsoAfterARoundTripThroughAFile() {
        Set<String> bands = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            Problem made = BandedProblems.of(seed, 5, 7).withObjective(Objective.values()[seed % 2]);
            Problem problem = seed % 3 == 0 ? RandomProblems.protecting(made, seed) : made;
            Plan read = PlanFormat.read(Source.of(
                    "plan",
                    PlanFormat.text(Planner.plan(
                            problem, new Run(settings().k(2).steps(1).threads(1).build())))));

            assertThat(PlanChecker.faults(
                            new Problem(problem.network(), read.profile(), read.demands())
                                    .withObjective(read.objective()),
                            read))
                    .as("seed %d", seed)
                    .isEmpty();
            read.lightpaths().forEach(lightpath -> bands.add(lightpath.band().orElseThrow()));
        }
        assertThat(bands).containsExactlyInAnyOrder("C", "L");
    }

    @Test
    void plansUnderEveryKindOfConstraintPassTheChecker() {
        int regenerated = 0;
        for (int seed = 0; seed < 60; seed++) {
            Problem made =
                    ConstrainedProblems.of(seed, 6, 8, seed % 2 == 0).withObjective(Objective.values()[seed / 2 % 2]);
            Problem problem = seed % 5 == 0 ? RandomProblems.protecting(made, seed) : made;
            Plan read = PlanFormat.read(
                    JsonReader.read(Source.of(
                            "plan",
                            PlanFormat.write(Planner.plan(
                                            problem,
                                            new Run(settings()
                                                    .k(2)
                                                    .steps(1)
                                                    .threads(1)
                                                    .build())))
                                    .toString())),
                    List.of(),
                    Profiles.COHERENT);

            assertThat(PlanChecker.faults(problem, read)).as("seed %d", seed).isEmpty();
            assertThat(read.demands()).isEqualTo(problem.demands());
            assertThat(problem.withExisting(read.lightpaths()).kept())
                    .hasSize(read.summary().totals().served());
            regenerated += read.lightpaths().size()
                    - ServedDemand.chains(read.lightpaths()).size();
        }
        assertThat(regenerated).isPositive();
    }
}
