package org.flexgrid.pce.solver.ga;

import static org.assertj.core.api.Assertions.assertThat;

import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.RandomProblems;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneticSolverTest {
    @ParameterizedTest
    @CsvSource({"swap, f1", "swap, f2", "swap, f3", "midpoint, f1", "midpoint, f2", "midpoint, f3"})
    void itNeverCarriesLessThanMsfAndSometimesMore(String crossover, String fitness) {
        int gains = 0;
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.of(seed, 8, 40);
            double greedy = gbps(problem, Solvers.settings("msf"));
            double evolved = gbps(
                    problem,
                    Solvers.settings("ga")
                            .option("crossover", crossover)
                            .option("fitness", fitness)
                            .steps(10));
            assertThat(evolved).isGreaterThanOrEqualTo(greedy);
            gains += evolved > greedy ? 1 : 0;
        }
        assertThat(gains).isPositive();
    }

    private static double gbps(Problem problem, Settings.Builder settings) {
        return Planner.plan(problem, new Run(settings.k(5).build()))
                .summary()
                .totals()
                .servedGbps();
    }
}
