package org.flexgrid.pce.sandbox.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.Rest;
import org.flexgrid.pce.sandbox.Sandbox;
import org.flexgrid.pce.sandbox.Scenario;
import org.flexgrid.pce.sandbox.assembly.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "load", description = "Time the loading of 500 nodes against 50, each on a sandbox of its own.")
final class LoadBenchmark implements Callable<Integer> {
    private static final int FEW = 50;
    private static final int MANY = 500;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        double few = seconds(FEW);
        double many = seconds(MANY);
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "From a sandbox with 2 nodes to the first connection:%n  %3d nodes %6.1f s%n  %3d nodes %6.1f s (%.1f times)%n",
                        FEW,
                        few,
                        MANY,
                        many,
                        many / few);
        return Commands.DONE;
    }

    private double seconds(int nodes) throws IOException, InterruptedException {
        AtomicLong nanos = new AtomicLong();
        Sandbox.temporarily(
                spec.commandLine().getErr(), sandbox -> sandbox.start(Ports.anyFree(), scenario(2)), sandbox -> {
                    long start = System.nanoTime();
                    sandbox.start(sandbox.ports(), scenario(nodes));
                    sandbox.rest()
                            .post(
                                    Rest.PCE + "/connections",
                                    DemandFormat.write(
                                                    Demand.ofRate("first", "n" + (nodes - 1), "n" + (nodes - 9), 100))
                                            .toString())
                            .ok();
                    nanos.set(System.nanoTime() - start);
                });
        return nanos.get() / 1e9;
    }

    /** A line with chords, which has about as many links to a node as germany50. */
    private static Scenario scenario(int nodes) {
        Network.Builder network = Network.builder();
        IntStream.range(0, nodes)
                .forEach(node -> network.node(new Node("n" + node, Optional.empty(), OptionalInt.empty())));
        for (int node = 1; node < nodes; node++) {
            network.link(Optional.empty(), "n" + (node - 1), "n" + node, 80, OptionalDouble.of(80));
            if (node >= 5 && node % 5 != 0) {
                network.link(Optional.empty(), "n" + (node - 5), "n" + node, 200, OptionalDouble.of(200));
            }
        }
        return new Scenario(Optional.of(network.build()), Optional.empty(), Map.of());
    }
}
