package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.DemandFormat;
import org.flexgrid.pce.format.Durations;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.NetworkFile;
import org.flexgrid.pce.format.PlanFormat;
import org.flexgrid.pce.format.PlanText;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.solver.SolverOption;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.Solvers;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "plan", sortOptions = false, description = "Choose a route, a mode and slots for each demand.")
final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkArgument networkFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DEMANDS",
            description = "Demands, as CSV or JSON. Default: those in the network file, in Gb/s.")
    private Optional<Path> demandFile = Optional.empty();

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = "coherent, ofdm, deeprmsa or a file. Default: that of --existing, else coherent.")
    private Optional<String> profileName = Optional.empty();

    @Option(
            names = "--solver",
            paramLabel = "S",
            completionCandidates = SolverNames.class,
            description = "${COMPLETION-CANDIDATES}. Default: the best, ${DEFAULT-VALUE}.")
    private String solver = Solvers.best().name();

    @Option(
            names = "--objective",
            paramLabel = "served|spectrum",
            description = "Carry the most (default), or serve all in the fewest slots.")
    private String objective = "served";

    @Option(names = "--k", paramLabel = "N", description = "Candidate routes a demand. Default: the solver's own.")
    private Optional<Integer> k = Optional.empty();

    @Option(
            names = "--order",
            paramLabel = "km|hops",
            description = "What makes a route short. Default: the solver's own.")
    private Optional<String> order = Optional.empty();

    @Option(names = "--existing", paramLabel = "PLAN", description = "A plan whose lightpaths stay where they are.")
    private Optional<Path> existingFile = Optional.empty();

    @Option(names = "--time-limit", paramLabel = "TIME", description = "How long to search, as in 30s or 5m.")
    private Optional<String> timeLimit = Optional.empty();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many steps to search (generations, for ga). With the same seed, the plan is the same.")
    private Optional<Long> steps = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private Optional<Long> seed = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "Default: one a core.")
    private Optional<Integer> threads = Optional.empty();

    @Option(names = "--json", description = "Print the plan as JSON.")
    private boolean json;

    /** Offers each solver's own options as flags. */
    static void addSolverOptions(CommandSpec spec) {
        for (SolverType type : Solvers.all()) {
            for (SolverOption option : type.options()) {
                spec.addOption(OptionSpec.builder("--" + option.name())
                        .type(String.class)
                        .paramLabel("VALUE")
                        .description("For " + type.name() + ": " + option.description())
                        .build());
            }
        }
    }

    @Override
    public Integer call() {
        Settings settings = settings();
        Plan plan = Planner.plan(problem(), new Run(settings));
        spec.commandLine()
                .getOut()
                .append(json ? Json.pretty(PlanFormat.write(plan)) + "\n" : PlanText.of(plan))
                .flush();
        return Commands.DONE;
    }

    private Settings settings() {
        Settings.Builder builder = Settings.builder().solver(solver);
        k.ifPresent(builder::k);
        order.map(text -> Words.choice("--order", text, RouteOrder.class)).ifPresent(builder::order);
        timeLimit.map(Durations::parse).ifPresent(builder::timeLimit);
        steps.ifPresent(builder::steps);
        seed.ifPresent(builder::seed);
        threads.ifPresent(builder::threads);
        Solvers.all().stream()
                .flatMap(type -> type.options().stream())
                .map(SolverOption::name)
                .forEach(name -> {
                    String value = spec.findOption(name).getValue();
                    if (value != null) {
                        builder.option(name, value);
                    }
                });
        return builder.build();
    }

    private Problem problem() {
        PrintWriter err = spec.commandLine().getErr();
        NetworkFile file = networkFile.read(err);
        if (demandFile.isEmpty() && file.demands().isEmpty()) {
            throw new InputException("the network file has no demands. Name a file of demands after it.");
        }
        List<Demand> demands = demandFile
                .map(path -> DemandFormat.read(Source.read(path), file.network()))
                .orElse(file.demands());
        Optional<Plan> existing = existingFile.map(
                path -> PlanFormat.read(JsonReader.read(Source.read(path)), List.of(), Profiles.COHERENT));
        Profile profile = profileName
                .map(ProfileFormat::load)
                .or(() -> existing.map(Plan::profile))
                .orElse(Profiles.COHERENT);
        List<Lightpath> lit = existing.stream()
                .flatMap(plan -> Stream.concat(plan.lightpaths().stream(), plan.existing().stream()))
                .collect(toList());
        Problem problem = new Problem(file.network(), profile, demands)
                .withObjective(Words.choice("--objective", objective, Objective.class))
                .withExisting(lit);
        existingFile.ifPresent(path -> err.println(path + ": " + Words.count(lit.size(), "lightpath")
                + " kept in place, serving " + problem.kept().size() + " of these demands."));
        return problem;
    }

    /** For the help text. */
    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Solvers.names().iterator();
        }
    }
}
