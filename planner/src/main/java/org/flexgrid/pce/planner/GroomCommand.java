package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.format.Durations;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.milp.grooming.Fibres;
import org.flexgrid.pce.milp.grooming.Groomer;
import org.flexgrid.pce.milp.grooming.Grooming;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "groom",
        sortOptions = false,
        description = "Groom and protect traffic on continuous spectrum, by the MILP of Assis, Almeida and Waldman.")
final class GroomCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkArgument networkFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DEMANDS",
            description = "Demands, as CSV or JSON. Default: --gbps between all pairs.")
    private Optional<Path> demandFile = Optional.empty();

    @Mixin
    private DemandOptions demandOptions;

    @Option(names = "--gbps", paramLabel = "K", description = "The rate from each node to each other. Default: 20.")
    private Optional<Double> gbps = Optional.empty();

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The share that every demand reserves on top. Default: each demand's own protection, else 0.")
    private Optional<Double> alpha = Optional.empty();

    @Option(
            names = "--beta",
            paramLabel = "B",
            description = "The share that a cut may cost it. Default: each demand's own protection, else 0.5.")
    private Optional<Double> beta = Optional.empty();

    @Option(
            names = "--method",
            paramLabel = "direct|full|two-step",
            description = "The exact model in its small form (default) or as in the paper, or the paper's heuristic.")
    private String method = "direct";

    @Option(names = "--fibre-ghz", paramLabel = "C", description = "A fibre's spectrum. Default: ${DEFAULT-VALUE}.")
    private double fibreGHz = 1000;

    @Option(
            names = "--guard-ghz",
            paramLabel = "G",
            description = "The guard band of each lightpath. Default: ${DEFAULT-VALUE}.")
    private double guardGHz = 10;

    @Option(names = "--efficiency", paramLabel = "E", description = "In b/s/Hz. Default: ${DEFAULT-VALUE}.")
    private double bitsPerHz = 4;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "For each model that is solved. Default: ${DEFAULT-VALUE}.")
    private String timeLimit = "60s";

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        NetworkFile file = networkFile.read(err);
        Network network = file.network();
        Fibres fibres = new Fibres(fibreGHz, guardGHz, bitsPerHz);
        Groomer.Method chosen = Words.choice("--method", method, Groomer.Method.class);
        Groomer groomer = new Groomer(network, fibres, Durations.parse(timeLimit), err::println);
        List<Demand> demands = demands(file);
        Grooming asked = groomer.solve(demands, chosen);
        Grooming unprotected = groomer.solve(all(demands, Protection.NONE), Groomer.Method.DIRECT);
        Optional<Grooming> dedicated = Optional.empty();
        try {
            dedicated = Optional.of(groomer.solve(
                    all(demands, Protection.dedicated(Disjoint.LINK)),
                    chosen == Groomer.Method.FULL ? Groomer.Method.DIRECT : chosen));
        } catch (InputException e) {
            err.println("1+1 is left out of the comparison: " + e.getMessage());
        }
        GroomingFormat format = new GroomingFormat(network, fibres, asked, unprotected, dedicated);
        spec.commandLine().getOut().println(json ? Json.pretty(format.json()) : format.text());
        return Commands.DONE;
    }

    private List<Demand> demands(NetworkFile network) {
        if (demandFile.isPresent() && gbps.isPresent()) {
            throw new InputException("give a file of demands or --gbps, not both.");
        }
        if (demandFile.isEmpty() && demandOptions.factor().isPresent()) {
            throw new InputException("--scale needs a file of demands.");
        }
        List<Demand> demands = demandFile.isPresent()
                ? demandOptions.read(
                        demandFile, networkFile, network, spec.commandLine().getErr())
                : Groomer.allPairs(network.network(), gbps.orElse(20.0));
        if (demands.isEmpty()) {
            throw new InputException("there are no demands to groom.");
        }
        boolean ownProtection =
                alpha.isEmpty() && beta.isEmpty() && demands.stream().anyMatch(Demand::isProtected);
        return ownProtection
                ? demands
                : all(demands, Protection.squeezed(alpha.orElse(0.0), beta.orElse(0.5), Disjoint.LINK));
    }

    private static List<Demand> all(List<Demand> demands, Protection protection) {
        return demands.stream().map(demand -> demand.with(protection)).collect(toList());
    }
}
