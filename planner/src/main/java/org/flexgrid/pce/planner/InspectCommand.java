package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.network.GraphFiles;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.SinglePointsOfFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Show what a network file holds.")
final class InspectCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkArgument networkFile;

    @Option(names = "--json", description = "Print the counts as JSON.")
    private boolean json;

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description =
                    "Also write what was read here. The name's ending, .json, .graphml or .gml, gives the format.")
    private Optional<Path> copy = Optional.empty();

    @Mixin
    private DemandOptions demandOptions;

    @Override
    public Integer call() {
        NetworkFile file = networkFile.read(spec.commandLine().getErr());
        Network network = file.outline();
        file.missingLengths().ifPresent(spec.commandLine().getErr()::println);
        int demands = file.demands()
                .entries(
                        demandOptions.factor(),
                        note -> spec.commandLine().getErr().println(networkFile.name() + ": " + note))
                .size();
        copy.ifPresent(path -> Commands.write(path, text(path, file, demands > 0)));
        PrintWriter out = spec.commandLine().getOut();
        SinglePointsOfFailure points = SinglePointsOfFailure.of(network);
        if (json) {
            out.println(Json.pretty(Json.object()
                    .put("nodes", network.nodeCount())
                    .put("links", network.linkCount())
                    .put("demands", demands)
                    .put("totalKm", Json.rounded(network.totalKm()))
                    .put(
                            "nodesWithoutPosition",
                            network.nodes().stream()
                                    .filter(node -> node.position().isEmpty())
                                    .count())
                    .put("parts", points.parts())
                    .<ObjectNode>set("nodesWithLimits", Json.array(withLimits(network), NetworkFormat::write))
                    .<ObjectNode>set("singlePointsOfFailure", NetworkFormat.write(points))
                    .set(
                            "linksWithoutLength",
                            Json.strings(IntStream.range(0, network.linkCount())
                                    .filter(link -> !file.isMeasured(link))
                                    .mapToObj(network::linkId)
                                    .collect(toList())))));
        } else {
            out.println(links(file));
            if (!withLimits(network).isEmpty()) {
                out.println(limits(network));
            }
            points.sentences().forEach(out::println);
            out.println(Words.count(network.nodeCount(), "node") + ", " + Words.count(network.linkCount(), "link")
                    + ", " + Words.count(demands, "demand") + ", " + Math.round(network.totalKm())
                    + " km.");
        }
        return Commands.DONE;
    }

    private String text(Path path, NetworkFile file, boolean hasDemands) {
        String name = Words.printable(path.toString());
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (networkFile.is(path)) {
            throw new InputException(
                    name + ": this is the file that is read, and what is not used of it would be lost. Name another.");
        }
        if (!List.of("json", "graphml", "gml").contains(ending)) {
            throw new InputException(name + ": the name must end in .json, .graphml or .gml.");
        }
        ObjectNode network = NetworkFormat.write(file);
        if (ending.equals("json")) {
            if (hasDemands) {
                network.set(
                        "demands",
                        Json.array(
                                DemandFile.read(file, demandOptions.factor(), file.outline(), note -> {}),
                                DemandFormat::write));
            }
            return Json.pretty(network) + "\n";
        }
        if (hasDemands) {
            spec.commandLine()
                    .getErr()
                    .println(name + ": This format has no place for the demands. To keep them, write .json.");
        }
        return ending.equals("gml") ? GraphFiles.gml(network) : GraphFiles.graphMl(network);
    }

    /** Those that limit their channels, or have add/drop groups. */
    private static List<Node> withLimits(Network network) {
        return network.nodes().stream()
                .filter(node -> node.centerStep() > 1
                        || !node.grid().isFlexible()
                        || !node.addDropGroups().isEmpty())
                .collect(toList());
    }

    private static TextTable limits(Network network) {
        TextTable table =
                new TextTable(List.of("Node", "Centre step", "Fixed grid", "Widths", "Add/drop ports", "In groups"));
        withLimits(network)
                .forEach(node -> table.add(List.of(
                        node.name(),
                        node.centerStep() > 1 ? Words.number(node.centerStepGHz()) + " GHz" : "",
                        node.fixedGridGHz().stream()
                                .map(ghz -> Words.number(ghz) + " GHz")
                                .collect(joining(" or ")),
                        node.widths().toString(),
                        node.addDropPorts().isPresent()
                                ? String.valueOf(node.addDropPorts().getAsInt())
                                : "",
                        node.describeGroups())));
        return table;
    }

    private static TextTable links(NetworkFile file) {
        Network network = file.outline();
        TextTable table = new TextTable(List.of("Link", "From", "To", "km", "km back"));
        for (int fibre = 0; fibre < network.fibreCount(); fibre += 2) {
            table.add(List.of(
                    network.linkId(Network.linkOf(fibre)),
                    network.name(network.from(fibre)),
                    network.name(network.to(fibre)),
                    km(file, fibre),
                    km(file, Network.reverse(fibre))));
        }
        return table;
    }

    private static String km(NetworkFile file, int fibre) {
        return !file.outline().exists(fibre)
                ? "-"
                : file.isMeasured(Network.linkOf(fibre))
                        ? String.format(Locale.ROOT, "%.1f", file.outline().lengthKm(fibre))
                        : "?";
    }
}
