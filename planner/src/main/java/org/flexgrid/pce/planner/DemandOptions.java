package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import picocli.CommandLine.Option;

/** Where demands come from, and in which unit. */
final class DemandOptions {
    @Option(
            names = "--scale",
            paramLabel = "X",
            description =
                    "Multiplies each demand's figure to give Gb/s, as 0.001 does for Mb/s. Default: the unit that the file states, else 1.")
    private Optional<String> scale = Optional.empty();

    OptionalDouble factor() {
        return scale.stream()
                .mapToDouble(given -> Element.of("arguments", Map.of("--scale", given))
                        .get("--scale")
                        .positive(1e12))
                .findFirst();
    }

    /** Those of the file or, where there is none or it is the network's, those that the network file carries. */
    List<Demand> read(Optional<Path> file, NetworkArgument argument, NetworkFile network, PrintWriter err) {
        OptionalDouble factor = factor();
        Optional<Source> own = file.filter(path -> !argument.is(path)).map(Source::read);
        Consumer<String> notes = note -> err.println(own.map(Source::name).orElse(argument.name()) + ": " + note);
        Optional<NetworkFile> carrier = own.isPresent() ? DemandFile.carrier(own.get()) : Optional.of(network);
        if (carrier.isPresent()) {
            return DemandFile.read(carrier.get(), factor, network.outline(), notes);
        }
        return DemandFile.read(own.orElseThrow(), network.network(), notes).stream()
                .map(demand -> scaled(demand, factor.orElse(1)))
                .collect(toList());
    }

    private static Demand scaled(Demand demand, double factor) {
        OptionalDouble gbps = demand.gbps().stream()
                .map(rate -> BigDecimal.valueOf(rate)
                        .multiply(BigDecimal.valueOf(factor))
                        .doubleValue())
                .findFirst();
        if (gbps.orElse(0) > Limits.MAX_GBPS) {
            throw new InputException(demand.id() + " would be " + Words.number(gbps.orElseThrow())
                    + " Gb/s, and the limit is " + Words.number(Limits.MAX_GBPS) + ". Give its unit with --scale.");
        }
        return demand.sized(gbps, demand.slots());
    }
}
