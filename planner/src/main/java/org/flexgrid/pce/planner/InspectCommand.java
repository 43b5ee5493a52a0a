package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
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

    @Override
    public Integer call() {
        NetworkFile file = networkFile.read(spec.commandLine().getErr());
        Network network = file.outline();
        file.missingLengths().ifPresent(spec.commandLine().getErr()::println);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.pretty(Json.object()
                    .put("nodes", network.nodeCount())
                    .put("links", network.linkCount())
                    .put("demands", file.demands().size())
                    .put("totalKm", Json.rounded(network.totalKm()))
                    .put(
                            "nodesWithoutPosition",
                            network.nodes().stream()
                                    .filter(node -> node.position().isEmpty())
                                    .count())
                    .set(
                            "linksWithoutLength",
                            Json.strings(IntStream.range(0, network.linkCount())
                                    .filter(link -> !file.isMeasured(link))
                                    .mapToObj(network::linkId)
                                    .collect(toList())))));
        } else {
            out.println(links(file));
            out.println(Words.count(network.nodeCount(), "node") + ", " + Words.count(network.linkCount(), "link")
                    + ", " + Words.count(file.demands().size(), "demand") + ", " + Math.round(network.totalKm())
                    + " km.");
        }
        return Commands.DONE;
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
