package org.flexgrid.pce.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.solver.RandomProblems;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;

/** Our own Yen and Suurballe find routes as short as JGraphT's do, in random networks with one-way and parallel links. */
class AgainstJGraphTTest {
    private static final int NODES = 9;

    /** JGraphT's algorithms want a simple graph, so each fibre gets a vertex in its middle. */
    private static Graph<Integer, DefaultWeightedEdge> graph(Network network) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, NODES).forEach(graph::addVertex);
        IntStream.range(0, network.fibreCount()).filter(network::exists).forEach(fibre -> {
            Graphs.addEdgeWithVertices(graph, network.from(fibre), NODES + fibre, network.lengthKm(fibre) / 2);
            Graphs.addEdgeWithVertices(graph, NODES + fibre, network.to(fibre), network.lengthKm(fibre) / 2);
        });
        return graph;
    }

    @Test
    void theShortestRoutesAreEquallyLong() {
        for (int seed = 0; seed < 200; seed++) {
            Network network = RandomProblems.of(seed, NODES, 0).network();

            assertThat(KShortestRoutes.by(RouteOrder.KM, network, Direction.ONE_WAY)
                            .between(0, 1, 8))
                    .as("seed %d", seed)
                    .map(Route::lengthKm)
                    .isEqualTo(new YenKShortestPath<>(graph(network))
                            .getPaths(0, 1, 8).stream()
                                    .map(GraphPath::getWeight)
                                    .toList());
        }
    }

    @Test
    void theDisjointPairsAreEquallyLong() {
        int pairs = 0;
        for (int seed = 0; seed < 200; seed++) {
            Network network = RandomProblems.of(seed, NODES, 0).network();
            double[] lengths = IntStream.range(0, network.fibreCount())
                    .mapToDouble(network::lengthKm)
                    .toArray();
            List<GraphPath<Integer, DefaultWeightedEdge>> theirs =
                    new SuurballeKDisjointShortestPaths<>(graph(network)).getPaths(0, 1, 2);

            List<Route> ours = new DisjointRoutes(network)
                    .find(0, 1, 2, Disjoint.LINK, lengths)
                    .routes(Direction.ONE_WAY);

            assertThat(ours).as("seed %d", seed).hasSameSizeAs(theirs);
            assertThat(ours.stream().mapToDouble(Route::lengthKm).sum())
                    .as("seed %d", seed)
                    .isEqualTo(theirs.stream().mapToDouble(GraphPath::getWeight).sum());
            pairs += ours.size() / 2;
        }
        assertThat(pairs).isGreaterThan(50);
    }
}
