package org.flexgrid.pce.benchmarks;

import java.time.Duration;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.DisjointRoutes;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.transmission.Profiles;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** Speed on a generated network of 500 nodes. */
final class Scale {
    private static final int COLUMNS = 25;
    private static final int NODES = 500;
    private static final int DEMANDS = 20_000;
    private static final int PAIRS = 300;
    private static final int K = 5;

    private Scale() {}

    /** A grid of uneven links, with a third of those across it left out. */
    private static Network network() {
        Random random = new Random(1);
        Network.Builder builder = Network.builder();
        for (int node = 0; node < NODES; node++) {
            if ((node + 1) % COLUMNS != 0) {
                builder.link("n" + node, "n" + (node + 1), 30 + random.nextInt(90));
            }
            if (node + COLUMNS < NODES && (node % COLUMNS == 0 || random.nextInt(3) > 0)) {
                builder.link("n" + node, "n" + (node + COLUMNS), 30 + random.nextInt(90));
            }
        }
        return builder.build();
    }

    private static Problem problem(int demands) {
        Network network = network();
        return new Problem(network, Profiles.COHERENT, Bench.randomDemands(network, demands));
    }

    static void demands(Bench bench) {
        bench.table(
                "Scale",
                NODES + " nodes, in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB. Times include the bound and the check.",
                "Solver",
                "Demands",
                "Gb/s",
                "Gap",
                "Seconds");
        // The first run only warms the JVM up.
        Bench.plan(problem(DEMANDS / 10), bench.settings("msf"));
        double ratio =
                1 / timed(bench, DEMANDS / 10, bench.settings("msf")) * timed(bench, DEMANDS, bench.settings("msf"));
        timed(bench, DEMANDS, bench.settings("search").timeLimit(Duration.ofSeconds(20)));
        bench.row("msf, ten times the demands", "", "", "", Bench.tenths(ratio) + " times");
    }

    private static double timed(Bench bench, int demands, Settings.Builder settings) {
        Problem problem = problem(demands);
        long start = System.nanoTime();
        Plan plan = Bench.plan(problem, settings);
        double seconds = (System.nanoTime() - start) / 1e9;
        bench.row(
                plan.solver()
                        + settings.build()
                                .timeLimit()
                                .map(limit -> ", " + limit.toSeconds() + " s")
                                .orElse(""),
                demands,
                plan.value(),
                PlanText.gap(plan),
                Bench.tenths(seconds));
        return seconds;
    }

    private static Graph<Integer, Integer> graph(Network network) {
        Graph<Integer, Integer> graph = new SimpleDirectedWeightedGraph<>(null, null);
        IntStream.range(0, NODES).forEach(graph::addVertex);
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            graph.addEdge(network.from(fibre), network.to(fibre), fibre);
            graph.setEdgeWeight(fibre, network.lengthKm(fibre));
        }
        return graph;
    }

    static void routes(Bench bench) {
        bench.table(
                "Shortest routes",
                "The " + K + " shortest routes, and the 2 shortest disjoint ones, of " + PAIRS + " pairs among " + NODES
                        + " nodes, in the second of two rounds.",
                "Algorithm",
                "Total km",
                "ms");
        Network network = network();
        Graph<Integer, Integer> graph = graph(network);
        double[] lengths = IntStream.range(0, network.fibreCount())
                .mapToDouble(network::lengthKm)
                .toArray();
        // JGraphT's Suurballe makes edges of its own.
        Graph<Integer, org.jgrapht.graph.DefaultWeightedEdge> copy =
                new SimpleDirectedWeightedGraph<>(org.jgrapht.graph.DefaultWeightedEdge.class);
        graph.edgeSet()
                .forEach(fibre -> org.jgrapht.Graphs.addEdgeWithVertices(
                        copy, network.from(fibre), network.to(fibre), lengths[fibre]));
        DisjointRoutes disjoint = new DisjointRoutes(network);
        timeRoutes(
                bench,
                "Suurballe, JGraphT 1.5",
                (source, target) -> new org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths<>(copy)
                        .getPaths(source, target, 2).stream()
                                .mapToDouble(path -> path.getWeight())
                                .sum());
        timeRoutes(
                bench,
                "Suurballe, ours",
                (source, target) ->
                        disjoint.find(source, target, 2, Disjoint.LINK, lengths).routes(Direction.BOTH).stream()
                                .mapToDouble(Route::lengthKm)
                                .sum());
        timeRoutes(
                bench,
                "Yen, JGraphT 1.5",
                (source, target) -> new YenKShortestPath<>(graph)
                        .getPaths(source, target, K).stream()
                                .mapToDouble(path -> path.getWeight())
                                .sum());
        timeRoutes(
                bench,
                "Yen, ours",
                (source, target) ->
                        KShortestRoutes.by(RouteOrder.KM, network, Direction.BOTH).between(source, target, K).stream()
                                .mapToDouble(Route::lengthKm)
                                .sum());
    }

    private static void timeRoutes(Bench bench, String name, ToDoubleBiFunction<Integer, Integer> totalKm) {
        for (int round = 0; round < 2; round++) {
            long start = System.nanoTime();
            double km = IntStream.range(0, PAIRS)
                    .mapToDouble(
                            source -> totalKm.applyAsDouble(source, (source + 1 + source * 37 % (NODES - 1)) % NODES))
                    .sum();
            if (round == 1) {
                bench.row(name, km, (System.nanoTime() - start) / 1_000_000);
            }
        }
    }
}
