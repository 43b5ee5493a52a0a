package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.plan.Demand;
import picocli.CommandLine.Option;

/** Where demands come from, and in which unit. */
final class DemandOptions {
    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "Multiplies each demand's figure to give Gb/s, as 0.001 does for Mb/s. Default: 1.")
    private String scale = "1";

    /** Those of the file or, where there is none or it is the network's, those that the network file carries. */
    List<Demand> read(Optional<Path> file, NetworkArgument argument, NetworkFile network, PrintWriter err) {
        double factor =
                Element.of("arguments", Map.of("--scale", scale)).get("--scale").positive(1e12);
        List<Demand> demands = file.filter(path -> !argument.is(path))
                .map(path ->
                        DemandFile.read(Source.read(path), network.network(), note -> err.println(path + ": " + note)))
                .orElseGet(network::demands);
        return demands.stream().map(demand -> scaled(demand, factor)).collect(toList());
    }

    private static Demand scaled(Demand demand, double factor) {
        OptionalDouble gbps = demand.gbps().stream()
                .map(rate -> BigDecimal.valueOf(rate)
                        .multiply(BigDecimal.valueOf(factor))
                        .doubleValue())
                .findFirst();
        if (gbps.orElse(0) > DemandFormat.MAX_GBPS) {
            throw new InputException(
                    demand.id() + " would be " + Words.number(gbps.orElseThrow()) + " Gb/s, and the limit is "
                            + Words.number(DemandFormat.MAX_GBPS) + ". Give its unit with --scale.");
        }
        return demand.sized(gbps, demand.slots());
    }
}
