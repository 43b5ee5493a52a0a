package org.flexgrid.pce.benchmarks;

import java.util.List;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.solver.Settings;

/** What the noise model costs in time. */
final class Noise {
    private static final int DEMANDS = 1000;
    private static final int ROUNDS = 5;

    private Noise() {}

    static void speed(Bench bench) {
        bench.table(
                "Noise model",
                "Median seconds of " + ROUNDS + " plans, in turns, of " + DEMANDS
                        + " random demands on the 75 nodes of CORONET CONUS.",
                "Solver",
                "coherent",
                "coherent-gn",
                "Times");
        Network network = bench.network("gnpy/CORONET_CONUS_Topology.json");
        List<Demand> demands = Bench.randomDemands(network, DEMANDS);
        for (Settings.Builder settings :
                List.of(bench.settings("msf"), bench.settings("search").steps(100))) {
            double[][] seconds = new double[2][ROUNDS];
            for (int round = 0; round < 2 * ROUNDS; round++) {
                long start = System.nanoTime();
                Bench.plan(
                        new Problem(network, ProfileFormat.load(round % 2 == 0 ? "coherent" : "coherent-gn"), demands),
                        settings);
                seconds[round % 2][round / 2] = (System.nanoTime() - start) / 1e9;
            }
            double table = Median.of(seconds[0]);
            double noise = Median.of(seconds[1]);
            bench.row(
                    settings.build().solverName(),
                    Bench.hundredths(table),
                    Bench.hundredths(noise),
                    Bench.hundredths(noise / table));
        }
    }
}
