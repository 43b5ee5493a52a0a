package org.flexgrid.pce.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.simulation.Outcome;
import org.flexgrid.pce.simulation.Simulation;
import org.flexgrid.pce.simulation.Traffic;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** What the noise models cost in time, and what a second band adds. */
final class Noise {
    private static final int DEMANDS = 1000;
    private static final int ROUNDS = 7;
    private static final double TARGET_PERCENT = 1;
    private static final int HALVINGS = 8;
    private static final double MOST_ERLANG = 1024;

    private Noise() {}

    static void speed(Bench bench) {
        bench.table(
                "Noise model",
                "Median seconds of " + ROUNDS + " plans, in turns, of " + DEMANDS
                        + " random demands on the designed CONUS. Each reads its files afresh. In brackets is the ratio to coherent.",
                "Solver",
                "coherent",
                "coherent-gn",
                "Its library",
                "coherent-cl");
        Path folder = bench.beside("gnpy-reference").resolve("conus");
        List<String> profiles = List.of(
                text(Profiles.COHERENT),
                text(Profiles.COHERENT_GN),
                folder.resolve("equipment.json").toString(),
                text(Profiles.COHERENT_CL));
        for (Settings.Builder settings :
                List.of(bench.settings("msf"), bench.settings("search").steps(100))) {
            double[][] seconds = new double[profiles.size()][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                for (int profile = 0; profile < profiles.size(); profile++) {
                    long start = System.nanoTime();
                    Network network = NetworkFile.read(Source.read(folder.resolve("network.json")))
                            .network();
                    Bench.plan(
                            new Problem(
                                    network,
                                    ProfileFormat.load(profiles.get(profile)),
                                    Bench.randomDemands(network, DEMANDS)),
                            settings);
                    seconds[profile][round] = (System.nanoTime() - start) / 1e9;
                }
            }
            double table = Median.of(seconds[0]);
            bench.row(Stream.concat(
                            Stream.of(settings.build().solverName(), Bench.hundredths(table)),
                            Stream.of(seconds)
                                    .skip(1)
                                    .map(Median::of)
                                    .map(median ->
                                            Bench.hundredths(median) + " (" + Bench.hundredths(median / table) + ")"))
                    .toArray());
        }
    }

    /** A built-in profile would remember what it has worked out. */
    private static String text(Profile profile) {
        return ProfileFormat.write(profile).toString();
    }

    static void secondBand(Bench bench) {
        bench.table(
                "The L band",
                "The load at which the default policy blocks " + Words.number(TARGET_PERCENT)
                        + "% of the requests that are in reach, on CORONET CONUS. They are two-way, for 100, 200 and 400 Gb/s between random pairs.",
                "Profile",
                "Out of reach",
                "Erlang offered",
                "Erlang carried");
        Network network = bench.network("gnpy/CORONET_CONUS_Topology.json");
        Traffic traffic = Traffic.poisson(network, Direction.BOTH, Map.of(100.0, 1.0, 200.0, 1.0, 400.0, 1.0));
        for (String name : List.of("coherent-gn", "coherent-cl")) {
            Problem empty = new Problem(network, ProfileFormat.load(name), List.of());
            double load = 0;
            double outOfReach = 0;
            for (int halving = 1; halving <= HALVINGS; halving++) {
                double more = load + MOST_ERLANG / (1 << halving);
                Outcome outcome = new Simulation(empty, traffic, PolicySettings.of(Policies.best()), more)
                        .counting(5000, 50_000)
                        .run(4, 1, bench.threads(), share -> {});
                outOfReach = outcome.blockedBy(BlockReason.OUT_OF_REACH);
                load = 100 * (outcome.blockingPercent() - outOfReach) / (100 - outOfReach) <= TARGET_PERCENT
                        ? more
                        : load;
            }
            bench.row(
                    name,
                    Bench.percent(outOfReach, 100),
                    load,
                    Math.round(load * (1 - outOfReach / 100) * (1 - TARGET_PERCENT / 100)));
        }
    }
}
