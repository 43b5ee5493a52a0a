package org.flexgrid.pce.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;

/**
 * The cheapest set of routes that share no link, or no node, found together as a minimum-cost flow: Suurballe's
 * algorithm (Networks 4(2), 1974), one Dijkstra search a route. Thread-safe.
 *
 * <p>Node v is split into an entry 2v and an exit 2v + 1. Arc 2a follows fibre a, or crosses node a - fibres, and arc
 * 2a + 1 undoes it. docs/benchmarks.md compares it with JGraphT's.
 */
public final class DisjointRoutes {
    private final Network network;
    private final int[] heads;
    private final int[][] arcsFrom;

    public DisjointRoutes(Network network) {
        this.network = network;
        int fibres = network.fibreCount();
        heads = new int[2 * (fibres + network.nodeCount())];
        for (int fibre = 0; fibre < fibres; fibre++) {
            heads[2 * fibre] = 2 * network.to(fibre);
            heads[2 * fibre + 1] = 2 * network.from(fibre) + 1;
        }
        arcsFrom = new int[2 * network.nodeCount()][];
        for (int node = 0; node < network.nodeCount(); node++) {
            int across = 2 * (fibres + node);
            heads[across] = 2 * node + 1;
            heads[across + 1] = 2 * node;
            arcsFrom[2 * node] = IntStream.concat(
                            IntStream.of(across),
                            Arrays.stream(network.fibresTo(node)).map(fibre -> 2 * fibre + 1))
                    .toArray();
            arcsFrom[2 * node + 1] = IntStream.concat(
                            IntStream.of(across + 1),
                            Arrays.stream(network.fibresFrom(node)).map(fibre -> 2 * fibre))
                    .toArray();
        }
    }

    /**
     * Up to {@code count} routes: as many as there are. Risk groups are not looked at.
     *
     * @param fibreCosts above 0, and infinite for a fibre that may not be used
     */
    public Flow find(int source, int target, int count, Disjoint disjoint, double[] fibreCosts) {
        Flow flow = new Flow(source, target, disjoint == Disjoint.NODE ? 1 : count, fibreCosts);
        while (flow.count < count && flow.augment()) {
            flow.count++;
        }
        return flow;
    }

    /** The routes that were found. */
    public final class Flow {
        private final int source;
        private final int target;
        private final int[] room = new int[heads.length];
        private final double[] costs = new double[heads.length];
        private final double[] potentials = new double[arcsFrom.length];
        private final boolean[] reached = new boolean[arcsFrom.length];
        private int count;

        private Flow(int source, int target, int routesThroughNode, double[] fibreCosts) {
            this.source = source;
            this.target = target;
            for (int fibre = 0; fibre < fibreCosts.length; fibre++) {
                if (Double.isFinite(fibreCosts[fibre])) {
                    room[2 * fibre] = 1;
                    costs[2 * fibre] = fibreCosts[fibre];
                    costs[2 * fibre + 1] = -fibreCosts[fibre];
                }
            }
            for (int arc = 2 * fibreCosts.length; arc < room.length; arc += 2) {
                room[arc] = routesThroughNode;
            }
        }

        private boolean augment() {
            int start = 2 * source + 1;
            int end = 2 * target;
            double[] distances = new double[reached.length];
            int[] arrivedBy = new int[reached.length];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            Arrays.fill(reached, false);
            distances[start] = 0;
            MinHeap open = new MinHeap();
            open.add(0, start);
            while (!open.isEmpty() && !reached[end]) {
                int at = open.poll();
                if (!reached[at]) {
                    reached[at] = true;
                    for (int arc : arcsFrom[at]) {
                        double distance = distances[at] + costs[arc] + potentials[at] - potentials[heads[arc]];
                        if (room[arc] > 0 && !reached[heads[arc]] && distance < distances[heads[arc]]) {
                            distances[heads[arc]] = distance;
                            arrivedBy[heads[arc]] = arc;
                            open.add(distance, heads[arc]);
                        }
                    }
                }
            }
            if (!reached[end]) {
                return false;
            }
            for (int at = end; at != start; at = heads[arrivedBy[at] ^ 1]) {
                room[arrivedBy[at]]--;
                room[arrivedBy[at] ^ 1]++;
            }
            Arrays.setAll(potentials, at -> potentials[at] + Math.min(distances[at], distances[end]));
            return true;
        }

        public int count() {
            return count;
        }

        public List<Route> routes(Direction direction) {
            BitSet followed = new BitSet();
            List<Route> routes = new ArrayList<>();
            while (routes.size() < count) {
                IntStream.Builder fibres = IntStream.builder();
                int node = source;
                while (node != target) {
                    int next = Arrays.stream(network.fibresFrom(node))
                            .filter(fibre -> room[2 * fibre + 1] > 0 && !followed.get(fibre))
                            .findFirst()
                            .orElseThrow();
                    followed.set(next);
                    fibres.add(next);
                    node = network.to(next);
                }
                routes.add(new Route(network, fibres.build().toArray(), direction));
            }
            return routes;
        }
    }
}
