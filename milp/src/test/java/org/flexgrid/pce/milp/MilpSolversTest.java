package org.flexgrid.pce.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.BruteForce;
import org.flexgrid.pce.solver.ConstrainedProblems;
import org.flexgrid.pce.solver.GroupedProblems;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.RandomProblems;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MilpSolversTest {
    private static Plan plan(Problem problem, Settings.Builder settings) {
        return Planner.plan(problem, new Run(settings.build()));
    }

    @Test
    void ilsNeverFallsBelowFirstFitAndMostlyRisesAboveIt() {
        int gains = 0;
        for (int seed = 0; seed < 6; seed++) {
            Problem random = RandomProblems.of(seed, 6, 14);
            Problem problem = new Problem(
                    random.network(),
                    new Profile(new Band(193.1, 6), 1, 0, random.profile().modes()),
                    random.demands());
            double firstFit = plan(problem, Solvers.settings("first-fit").k(3)).value();
            double improved = plan(problem, Solvers.settings("ils")).value();
            assertThat(improved).isGreaterThanOrEqualTo(firstFit);
            gains += improved > firstFit ? 1 : 0;
        }
        assertThat(gains).isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ils", "exact"})
    void aModelThatIsTooLargeIsRefused(String solver) {
        assertThatThrownBy(() -> plan(RandomProblems.of(1, 20, 600), Solvers.settings(solver)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Use the solver search");
    }

    @Test
    void noSolverBeatsTheBoundOfAnother() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = ConstrainedProblems.of(seed, 5, 6, seed % 3 == 0);
            List<Plan> plans = Stream.of("msf", "search", "exact")
                    .map(solver ->
                            plan(problem, Solvers.settings(solver).k(2).steps(1).threads(1)))
                    .toList();

            assertThat(plans.stream().mapToDouble(Plan::value).max().orElseThrow())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(plans.stream()
                            .mapToDouble(plan -> plan.summary().bound().orElseThrow())
                            .min()
                            .orElseThrow());
        }
    }

    @Test
    void exactClaimsNoProofFromAFewRoutes() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.of(seed, 5, 5);
            Settings.Builder settings = Solvers.settings("exact").k(1).steps(1).threads(1);
            BruteForce optimum = new BruteForce(problem);
            assertThat(plan(problem, settings).summary().bound().orElseThrow())
                    .isGreaterThanOrEqualTo(optimum.mostWorth());
            assertThat(plan(problem.withObjective(Objective.SPECTRUM), settings)
                            .summary()
                            .bound()
                            .orElseThrow())
                    .isLessThanOrEqualTo(optimum.fewestSlots().orElse(Integer.MAX_VALUE));
        }
    }

    @Test
    void exactFindsTheOptimumAndProvesIt() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.of(seed, 4, 5);
            BruteForce optimum = new BruteForce(problem);
            Settings.Builder settings =
                    Solvers.settings("exact").k(60).steps(10).threads(1);
            Plan served = plan(problem, settings);
            Plan spectrum = plan(problem.withObjective(Objective.SPECTRUM), settings);

            assertThat(served.value()).as("seed %d", seed).isEqualTo(optimum.mostWorth());
            assertThat(served.summary().optimal()).as("seed %d", seed).isTrue();
            assertThat(spectrum.value())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.fewestSlots().orElse((int) spectrum.value()));
            assertThat(spectrum.summary().optimal())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.fewestSlots().isPresent()
                            && spectrum.blocked().isEmpty());
        }
    }

    @Test
    void exactFindsTheOptimumInAddDropGroups() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = GroupedProblems.of(RandomProblems.of(seed, 4, 4), seed);
            BruteForce optimum = new BruteForce(problem);
            Settings.Builder settings =
                    Solvers.settings("exact").k(60).steps(10).threads(1);
            Plan served = plan(problem, settings);
            Plan spectrum = plan(problem.withObjective(Objective.SPECTRUM), settings);

            assertThat(served.value()).as("seed %d", seed).isEqualTo(optimum.mostWorth());
            assertThat(served.summary().optimal()).as("seed %d", seed).isTrue();
            assertThat(spectrum.value())
                    .as("seed %d", seed)
                    .isEqualTo(optimum.fewestSlots().orElse((int) spectrum.value()));
        }
    }
}
