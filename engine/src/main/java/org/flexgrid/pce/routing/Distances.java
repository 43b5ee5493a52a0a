package org.flexgrid.pce.routing;

import java.util.Arrays;
import org.flexgrid.pce.network.Network;

/** The cheapest ways between one node and all others, by Dijkstra's algorithm. Immutable. */
public final class Distances {
    private final Network network;
    private final boolean outward;
    private final double[] costs;
    private final int[] treeFibres;

    private Distances(Network network, int root, boolean outward, double[] fibreCosts) {
        this.network = network;
        this.outward = outward;
        costs = new double[network.nodeCount()];
        treeFibres = new int[network.nodeCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        Arrays.fill(treeFibres, -1);
        boolean[] settled = new boolean[network.nodeCount()];
        MinHeap open = new MinHeap();
        costs[root] = 0;
        open.add(0, root);
        while (!open.isEmpty()) {
            int node = open.poll();
            if (!settled[node]) {
                settled[node] = true;
                for (int fibre : outward ? network.fibresFrom(node) : network.fibresTo(node)) {
                    int next = outward ? network.to(fibre) : network.from(fibre);
                    if (costs[node] + fibreCosts[fibre] < costs[next]) {
                        costs[next] = costs[node] + fibreCosts[fibre];
                        treeFibres[next] = fibre;
                        open.add(costs[next], next);
                    }
                }
            }
        }
    }

    /** A fibre that may not be used has an infinite cost. */
    public static Distances from(Network network, int source, double[] fibreCosts) {
        return new Distances(network, source, true, fibreCosts);
    }

    public static Distances to(Network network, int target, double[] fibreCosts) {
        return new Distances(network, target, false, fibreCosts);
    }

    /** Infinite where there is no way. */
    public double cost(int node) {
        return costs[node];
    }

    /** The fibres of the cheapest way between the root and this node, in the order of travel; none where there is no way. */
    public int[] fibres(int node) {
        int hops = 0;
        for (int at = node; treeFibres[at] >= 0; at = towardRoot(at)) {
            hops++;
        }
        int[] fibres = new int[hops];
        int at = node;
        for (int hop = 0; hop < hops; hop++) {
            fibres[outward ? hops - 1 - hop : hop] = treeFibres[at];
            at = towardRoot(at);
        }
        return fibres;
    }

    private int towardRoot(int node) {
        return outward ? network.from(treeFibres[node]) : network.to(treeFibres[node]);
    }
}
