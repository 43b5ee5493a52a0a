package org.flexgrid.pce.diagnosis;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.RouteOrder;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.interfaces.MinimumSTCutAlgorithm;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** The fewest links and nodes of which every route of a demand passes one. By Menger's theorem, it has as many disjoint routes. */
final class MinimumCut {
    private MinimumCut() {}

    /** Those nearest to the source. Nodes count only where the routes must share none. */
    static List<String> of(Problem problem, Demand demand) {
        Network network = problem.network();
        double[] costs = problem.routing().fibreCosts(demand, RouteOrder.HOPS);
        int fibres = network.fibreCount();
        // Node v is an edge from its entry 2v to its exit 2v + 1, and is numbered after the fibres.
        Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
        IntStream.range(0, 2 * network.nodeCount()).forEach(graph::addVertex);
        for (int node = 0; node < network.nodeCount(); node++) {
            graph.addEdge(2 * node, 2 * node + 1, fibres + node);
            graph.setEdgeWeight(fibres + node, demand.protection().disjoint() == Disjoint.NODE ? 1 : fibres);
        }
        IntStream.range(0, fibres)
                .filter(fibre -> Double.isFinite(costs[fibre]))
                .forEach(fibre -> graph.addEdge(2 * network.from(fibre) + 1, 2 * network.to(fibre), fibre));
        MinimumSTCutAlgorithm<Integer, Integer> cut = new EdmondsKarpMFImpl<>(graph);
        cut.calculateMinCut(2 * network.node(demand.source()) + 1, 2 * network.node(demand.target()));
        return cut.getCutEdges().stream()
                .sorted()
                .map(edge -> edge < fibres
                        ? "the link " + network.linkId(Network.linkOf(edge))
                        : "the node " + network.name(edge - fibres))
                .distinct()
                .collect(toList());
    }
}
