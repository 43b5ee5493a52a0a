package org.flexgrid.pce.planner;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.PlanCsv;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        sortOptions = false,
        description = "Choose a route, a mode and slots for each demand. Ctrl-C prints the best plan so far.")
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProblemOptions problemOptions;

    @Option(
            names = "--solver",
            paramLabel = "S",
            completionCandidates = SolverNames.class,
            description = "${COMPLETION-CANDIDATES}. Default: the best, ${DEFAULT-VALUE}.")
    private String solver = Solvers.best().name();

    @Mixin
    private BudgetOptions budget;

    @Option(
            names = "--order",
            paramLabel = "km|hops",
            description = "What makes a route short. Default: the solver's own.")
    private Optional<String> order = Optional.empty();

    @Option(names = "--json", description = "Print the plan as JSON.")
    private boolean json;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write its lightpaths here, as CSV.")
    private Optional<Path> csv = Optional.empty();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write it here as one HTML file, with a map and the spectrum.")
    private Optional<Path> report = Optional.empty();

    /** Offers each solver's own options as flags. */
    static void addSolverOptions(CommandSpec spec) {
        for (String name : Solvers.optionNames()) {
            String[] uses = Solvers.all().stream()
                    .flatMap(type -> type.options().stream()
                            .filter(option -> option.name().equals(name))
                            .map(option -> "For " + type.name() + ": "
                                    + option.description().replace("%", "%%")))
                    .toArray(String[]::new);
            spec.addOption(OptionSpec.builder("--" + name)
                    .type(String.class)
                    .paramLabel("VALUE")
                    .description(uses)
                    .build());
        }
    }

    @Override
    public Integer call() {
        Settings settings = settings();
        Problem problem = problemOptions.read(spec.commandLine().getErr());
        try (Terminal terminal = new Terminal(spec.commandLine().getErr())) {
            Plan plan = terminal.plan(problem, settings);
            terminal.print(
                    spec.commandLine().getOut(), json ? Json.pretty(PlanFormat.write(plan)) + "\n" : PlanText.of(plan));
            Commands.warn(spec.commandLine().getErr(), problem, plan);
            csv.ifPresent(file -> Commands.write(file, PlanCsv.ofPlan(PlanFormat.write(plan))));
            report.ifPresent(file -> Commands.write(file, Report.html(problem.network(), plan)));
        }
        return Commands.DONE;
    }

    private Settings settings() {
        Settings.Builder builder = budget.settings(solver);
        order.map(text -> Words.choice("--order", text, RouteOrder.class)).ifPresent(builder::order);
        for (String name : Solvers.optionNames()) {
            String value = spec.findOption(name).getValue();
            if (value != null) {
                builder.option(name, value);
            }
        }
        return builder.build();
    }

    /** For the help text. */
    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.names().iterator();
        }
    }
}
