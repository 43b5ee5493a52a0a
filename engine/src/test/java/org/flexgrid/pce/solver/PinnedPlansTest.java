package org.flexgrid.pce.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * The same seed and steps give the same plans and messages as they always have. A change that is meant to alter them copies the
 * new digests from the failures into pinned-plans.csv.
 */
class PinnedPlansTest {
    private static final int SEEDS = 12;

    private static Problem problem(String kind, int seed, int demands) {
        Problem problem = switch (kind) {
            case "plain" -> RandomProblems.of(seed, 8, demands);
            case "protected" -> RandomProblems.protecting(RandomProblems.of(seed, 8, demands), seed);
            case "constrained" -> ConstrainedProblems.of(seed, 7, demands, false);
            default -> ConstrainedProblems.of(seed, 7, demands, true);
        };
        return problem.withObjective(Objective.values()[seed % 2]);
    }

    private static String batch(String solver, Problem problem) {
        ObjectNode plan = PlanFormat.write(Planner.plan(
                problem, new Run(Solvers.settings(solver).steps(3).threads(2).build())));
        plan.with("summary").remove("seconds");
        return plan.toString();
    }

    private static String single(String policy, Problem problem) {
        try {
            return Json.array(new SingleDemandPlanner(problem, Policies.named(policy)).find(), LightpathFormat::write)
                    .toString();
        } catch (BlockedException e) {
            return e.getMessage();
        }
    }

    private static String simulated(String policy, Problem problem, boolean defragment) {
        Map<String, Double> figures = new TreeMap<>(new Simulation(
                        problem,
                        Traffic.like(problem.demands(), Map.of()),
                        Policies.named(policy).withFallback(false).withOptions(Map.of("iterations", "2")),
                        10)
                .counting(0, 200)
                .allowing(defragment, 1)
                .run(2, 1, 1, share -> {})
                .byName());
        figures.remove("requestsPerSecond");
        return figures.toString();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/pinned-plans.csv", numLinesToSkip = 1)
    void theResultsAreThoseThatWerePinned(String job, String method, String kind, String digest) throws Exception {
        String results = IntStream.range(0, job.equals("single") ? 10 * SEEDS : SEEDS)
                .mapToObj(seed -> switch (job) {
                    case "batch" -> batch(method, problem(kind, seed, 30));
                    case "single" -> single(method, problem(kind, seed, 1));
                    default -> simulated(method, problem(kind, seed, 10), seed % 3 == 0);
                })
                .collect(joining("\n"));

        assertThat(java.util.HexFormat.of()
                        .formatHex(
                                java.security.MessageDigest.getInstance("SHA-256")
                                        .digest(results.getBytes(UTF_8)),
                                0,
                                6))
                .as("%s,%s,%s", job, method, kind)
                .isEqualTo(digest);
    }
}
