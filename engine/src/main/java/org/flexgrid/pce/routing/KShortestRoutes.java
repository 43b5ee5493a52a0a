package org.flexgrid.pce.routing;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * The k shortest loopless routes, by Yen's algorithm (Management Science 17(11), 1971) as JGraphT has it:
 * O(k n (m + n log n)) a pair of nodes. Thread-safe.
 */
final class KShortestRoutes {
    private final Network network;
    private final Direction direction;
    private final Graph<Integer, Integer> graph = new SimpleDirectedWeightedGraph<>(null, null);

    KShortestRoutes(Network network, Direction direction, RouteOrder order) {
        this.network = network;
        this.direction = direction;
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        // Whole numbers, so that sums are exact and ties do not depend on rounding.
        double allMetres = Math.rint(2000 * network.totalKm()) + network.fibreCount();
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            if (network.carries(fibre, direction)) {
                double metres = Math.rint(1000 * network.lengthKm(fibre));
                add(fibre, order == RouteOrder.KM ? metres * network.nodeCount() + 1 : allMetres + metres);
            }
        }
    }

    private void add(int fibre, double weight) {
        int to = network.to(fibre);
        // Yen tells paths apart by their vertices, so a parallel fibre gets a vertex of its own.
        if (graph.containsEdge(network.from(fibre), to)) {
            int waypoint = network.nodeCount() + fibre;
            int noFibre = -1 - fibre;
            graph.addVertex(waypoint);
            graph.addEdge(waypoint, to, noFibre);
            graph.setEdgeWeight(noFibre, 0);
            to = waypoint;
        }
        graph.addEdge(network.from(fibre), to, fibre);
        graph.setEdgeWeight(fibre, weight);
    }

    List<Route> between(int source, int target, int k) {
        return new YenKShortestPath<>(graph)
                .getPaths(source, target, k).stream().map(this::route).collect(toList());
    }

    private Route route(GraphPath<Integer, Integer> path) {
        int[] fibres = path.getEdgeList().stream()
                .mapToInt(Integer::intValue)
                .filter(edge -> edge >= 0)
                .toArray();
        return new Route(network, fibres, direction);
    }
}
