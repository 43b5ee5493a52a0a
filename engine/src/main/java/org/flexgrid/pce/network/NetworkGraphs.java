package org.flexgrid.pce.network;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.jgrapht.graph.Multigraph;

/** A network as JGraphT sees it, for graph work off the hot path. Vertices are the numbers of nodes. */
public final class NetworkGraphs {
    private NetworkGraphs() {}

    /** Its edges are the numbers of the fibres whose weight is finite. */
    public static Graph<Integer, Integer> ofFibres(Network network, IntToDoubleFunction weight) {
        Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            double own = weight.applyAsDouble(fibre);
            if (network.exists(fibre) && Double.isFinite(own)) {
                graph.addEdge(network.from(fibre), network.to(fibre), fibre);
                graph.setEdgeWeight(fibre, own);
            }
        }
        return graph;
    }

    /** Its edges are the numbers of the links that have a fibre, whichever way that leads. */
    public static Graph<Integer, Integer> ofLinks(Network network) {
        Graph<Integer, Integer> graph = new Multigraph<>(null, null, false);
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        IntStream.range(0, network.linkCount())
                .filter(link -> network.exists(2 * link) || network.exists(2 * link + 1))
                .forEach(link -> graph.addEdge(network.from(2 * link), network.to(2 * link), link));
        return graph;
    }
}
