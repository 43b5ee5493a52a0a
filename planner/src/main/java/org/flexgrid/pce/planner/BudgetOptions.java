package org.flexgrid.pce.planner;

import java.util.Optional;
import org.flexgrid.pce.format.Durations;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Settings;
import picocli.CommandLine.Option;

/** The settings that every solver has. */
final class BudgetOptions {
    @Option(names = "--k", paramLabel = "N", description = "Candidate routes a demand. Default: the solver's own.")
    private Optional<Integer> k = Optional.empty();

    @Option(names = "--time-limit", paramLabel = "TIME", description = "How long to search, as in 30s or 5m.")
    private Optional<String> timeLimit = Optional.empty();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many steps to search. With the same seed and threads, the plan is the same.")
    private Optional<Long> steps = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private Optional<Long> seed = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one a core.")
    private Optional<Integer> threads = Optional.empty();

    Settings.Builder settings(String solver) {
        Settings.Builder builder = Solvers.settings(solver);
        k.ifPresent(builder::k);
        timeLimit.map(Durations::parse).ifPresent(builder::timeLimit);
        steps.ifPresent(builder::steps);
        seed.ifPresent(builder::seed);
        threads.ifPresent(builder::threads);
        return builder;
    }
}
