package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.PolicyType;
import org.flexgrid.pce.online.RoomMaker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.simulation.Outcome;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        sortOptions = false,
        description =
                "Offer a network random requests, and measure how many a policy blocks. Several loads or policies make a sweep.")
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkArgument networkFile;

    @Option(
            names = "--load",
            required = true,
            split = ",",
            paramLabel = "ERLANG",
            description = "The arrival rate times the mean holding time.")
    private List<Double> loads = new ArrayList<>();

    @Mixin
    private TrafficOptions traffic;

    @Option(
            names = "--policy",
            split = ",",
            paramLabel = "P",
            description = "${COMPLETION-CANDIDATES}. Default: the controller's default.",
            completionCandidates = PolicyNames.class)
    private List<String> policies = new ArrayList<>();

    @Option(names = "--k", paramLabel = "N", description = "Candidate routes. Default: the policy's own.")
    private Optional<Integer> k = Optional.empty();

    @Option(names = "--order", paramLabel = "km|hops", description = "Default: the policy's own.")
    private Optional<String> order = Optional.empty();

    @Option(
            names = "--fallback",
            negatable = true,
            description =
                    "Search all routes where the policy finds no place, as the controller does. Default: yes, but not for the published policies.")
    private Optional<Boolean> fallback = Optional.empty();

    @Option(
            names = "--defragment",
            description = "A request that would be blocked may move up to " + RoomMaker.MOST_MOVES + " lightpaths.")
    private boolean defragment;

    @Option(
            names = "--sharing",
            paramLabel = "N",
            description = "How many one-slot requests can share a slot. Default: ${DEFAULT-VALUE}.")
    private int sharing = 1;

    @Option(
            names = "--warmup",
            paramLabel = "N",
            description = "Requests of each run that are not counted. Default: ${DEFAULT-VALUE}.")
    private long warmup = 3000;

    @Option(
            names = "--requests",
            paramLabel = "N",
            description = "Requests of each run that are. Default: ${DEFAULT-VALUE}.")
    private long requests = 10_000;

    @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private int runs = 10;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Each takes whole runs. Default: one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write them here.")
    private Optional<Path> csv = Optional.empty();

    @Option(names = "--svg", paramLabel = "FILE", description = "Plot blocking against load here.")
    private Optional<Path> svg = Optional.empty();

    /** For the help, and for completion. */
    static final class PolicyNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Policies.names().iterator();
        }
    }

    static void addPolicyOptions(CommandSpec spec) {
        for (PolicyType policy : Policies.all()) {
            policy.options()
                    .forEach(option -> spec.addOption(OptionSpec.builder("--" + option.name())
                            .type(String.class)
                            .paramLabel("N")
                            .description("For " + policy.name() + ": " + option.description())
                            .build()));
        }
    }

    @Override
    public Integer call() {
        NetworkFile read = networkFile.read(spec.commandLine().getErr());
        Problem empty = new Problem(
                read.network(),
                traffic.profile(read.network(), spec.commandLine().getErr()),
                List.of());
        Traffic offered = traffic.traffic(networkFile, read, spec.commandLine().getErr());
        List<Simulation> sweep = policies().stream()
                .flatMap(policy -> loads.stream()
                        .sorted()
                        .distinct()
                        .map(load -> new Simulation(empty, offered, policy, load)
                                .counting(warmup, requests)
                                .allowing(defragment, sharing)))
                .collect(toList());
        List<Outcome> outcomes = new ArrayList<>();
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            for (Simulation simulation : sweep) {
                int before = outcomes.size();
                outcomes.add(simulation.run(runs, seed, threads, share -> bar.show((before + share) / sweep.size())));
            }
        }
        // Printed first, so that a file that cannot be written loses nothing.
        spec.commandLine()
                .getOut()
                .append(json ? OutcomeFormat.json(outcomes) : OutcomeFormat.table(outcomes))
                .flush();
        csv.ifPresent(file -> Commands.write(file, OutcomeFormat.csv(outcomes)));
        svg.ifPresent(file -> Commands.write(file, BlockingPlot.svg(outcomes)));
        return Commands.DONE;
    }

    private List<PolicySettings> policies() {

        List<PolicySettings> named = (policies.isEmpty()
                        ? List.of(Policies.best().name())
                        : policies)
                .stream().distinct().map(Policies::named).collect(toList());
        if ((k.isPresent() || order.isPresent()) && named.stream().noneMatch(PolicySettings::takesRoutes)) {
            throw new InputException(
                    named.get(0).name() + " finds its own routes, so it takes neither --k nor --order.");
        }
        Map<String, String> options = new TreeMap<>();
        for (PolicyType type : Policies.all()) {
            for (SolverOption option : type.options()) {
                String value = spec.findOption(option.name()).getValue();
                if (value != null
                        && named.stream().noneMatch(policy -> policy.type().equals(type))) {
                    throw new InputException(
                            "--" + option.name() + " is an option of the policy " + type.name() + " only.");
                }
                Optional.ofNullable(value).ifPresent(given -> options.put(option.name(), given));
            }
        }
        return named.stream()
                .map(policy -> fallback.map(policy::withFallback)
                        .orElseGet(policy::asPublished)
                        .withOptions(options)
                        .withK(k.orElse(policy.k()))
                        .withOrder(order.map(text -> Words.choice("--order", text, RouteOrder.class))
                                .orElse(policy.order())))
                .collect(toList());
    }
}
