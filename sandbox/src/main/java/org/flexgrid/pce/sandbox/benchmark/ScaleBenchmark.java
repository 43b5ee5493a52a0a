package org.flexgrid.pce.sandbox.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.assembly.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "scale",
        description =
                "Measure a controller with 2,000 connections against 200, on a sandbox of its own with a heap of 512 MB.")
final class ScaleBenchmark implements Callable<Integer> {
    private static final List<Integer> SIZES = List.of(200, 2000);
    private static final int HEAP_MEGABYTES = 512;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "NETWORK",
            description = "A network with room for 2,000 connections of one slot, such as germany50.")
    private Path file;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Network network = NetworkFile.read(Source.read(file)).network();
        PrintWriter progress = spec.commandLine().getErr();
        Sandbox.temporarily(
                progress,
                sandbox -> {
                    sandbox.limitHeap(HEAP_MEGABYTES);
                    sandbox.start(
                            Ports.anyFree(),
                            new Scenario(Optional.of(network), Optional.empty(), Map.of("addDropPorts", "128")));
                },
                sandbox -> {
                    ScaleRun run = new ScaleRun(sandbox, network, progress);
                    List<Map<String, Double>> columns = new ArrayList<>();
                    for (int size : SIZES) {
                        columns.add(run.measure(size));
                    }
                    print(
                            SIZES,
                            columns.get(0),
                            columns.get(1),
                            spec.commandLine().getOut());
                });
        return Commands.DONE;
    }

    static void print(List<Integer> sizes, Map<String, Double> few, Map<String, Double> many, PrintWriter out) {
        TextTable table = new TextTable(
                List.of("Connections", String.valueOf(sizes.get(0)), String.valueOf(sizes.get(1)), "Ratio"));
        few.forEach((what, value) -> {
            double other = requireNonNull(many.get(what));
            table.add(Stream.concat(
                            Stream.of(what),
                            Stream.of(value, other, other / value)
                                    .map(number -> String.format(Locale.ROOT, "%.2f", number)))
                    .toList());
        });
        out.println(table);
    }
}
