package org.flexgrid.pce.solver.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.routing.MinHeap;

/** Searches the whole network, by A* at each position, for a place that beats the best so far. */
final class AnyRouteScan {
    private static final int SETUP_WORK = 10;

    private final ReducedInstance reduced;
    private final CellOwners cellOwners;
    private final Weights weights;
    private final MinHeap open = new MinHeap();
    private final int[] displaced;
    private final double[] routeCosts;
    private final int[] arrivedBy;
    /** Each search has a round of its own: a node is seen in it at round, and closed at round + 1. */
    private final long[] marks;

    private long round;

    AnyRouteScan(ReducedInstance reduced, CellOwners cellOwners, Weights weights) {
        this.reduced = reduced;
        this.cellOwners = cellOwners;
        this.weights = weights;
        int nodes = reduced.network.nodeCount();
        displaced = new int[nodes];
        routeCosts = new double[nodes];
        arrivedBy = new int[nodes];
        marks = new long[nodes];
    }

    /** As {@link Scan#offer}. */
    void offer(int demand, int limit, BestPlace bestPlace) {
        offer(demand, 0, limit, limit, bestPlace);
    }

    /** Tries only the first cells from {@code lowest} to {@code highest}. */
    void offer(int demand, int lowest, int highest, int limit, BestPlace bestPlace) {
        if (reduced.wholes[demand].needsDisjointRoutes()) {
            return;
        }
        bestPlace.work += SETUP_WORK;
        Distances ahead = reduced.toTarget(demand);
        int[] widths = reduced.widths(demand);
        int source = reduced.instance.source(demand);
        int target = reduced.instance.target(demand);
        Optional<CellRoute> cheapest =
                reduced.routes(demand, ahead.fibres(source)).stream().findFirst();
        double scale = reduced.takesTwoLanes(demand) ? 2 : 1;
        double base =
                scale * ahead.cost(source) * cheapest.map(route -> route.width).orElse(widths[0]);
        for (int width : widths) {
            for (int first = lowest; first <= highest && first + width <= limit; first++) {
                bestPlace.work++;
                if (search(demand, first, width, ahead, base, bestPlace.cost)) {
                    // The route decides the mode, which may be wider than was looked for.
                    for (CellRoute route : reduced.routes(demand, trace(source, target))) {
                        if (route.width <= width
                                && route.starts.allows(first)
                                && !bestPlace.isBarred(route, first)
                                && bestPlace.takes(displaced[target]
                                        + cellOwners.weightInGroups(route, first, weights)
                                        + weights.charge(route.cost - base))) {
                            bestPlace.route = route;
                            bestPlace.first = first;
                        }
                    }
                }
            }
        }
    }

    private boolean search(int demand, int first, int width, Distances ahead, double base, int ceiling) {
        Network network = reduced.network;
        double[] costs = reduced.costs(reduced.direction(demand));
        boolean twoLanes = reduced.takesTwoLanes(demand);
        double scale = twoLanes ? 2.0 * width : width;
        int source = reduced.instance.source(demand);
        round += 2;
        open.clear();
        reach(source, -1, 0, 0, 0);
        while (!open.isEmpty()) {
            int node = open.poll();
            if (node == reduced.instance.target(demand)) {
                return true;
            }
            if (marks[node] > round) {
                continue;
            }
            marks[node] = round + 1;
            for (int fibre : network.fibresFrom(node)) {
                int next = network.to(fibre);
                double cost = routeCosts[node] + costs[fibre];
                if (marks[next] <= round && Double.isFinite(cost + ahead.cost(next))) {
                    int lane = reduced.lane(fibre);
                    int weight = displaced[node]
                            + cellOwners.weightOn(
                                    lane, node == source ? -1 : reduced.lane(arrivedBy[node]), first, width, weights)
                            + (twoLanes ? cellOwners.weightOn(Network.reverse(fibre), lane, first, width, weights) : 0);
                    int estimate = weight + weights.charge(scale * (cost + ahead.cost(next)) - base);
                    if (estimate < ceiling
                            && (marks[next] < round
                                    || weight + weights.charge(scale * (cost - routeCosts[next])) < displaced[next])) {
                        reach(next, fibre, weight, cost, estimate);
                    }
                }
            }
        }
        return false;
    }

    private void reach(int node, int fibre, int weight, double routeCost, int estimate) {
        marks[node] = round;
        arrivedBy[node] = fibre;
        displaced[node] = weight;
        routeCosts[node] = routeCost;
        open.add(estimate, node);
    }

    private int[] trace(int source, int target) {
        int[] backwards = IntStream.iterate(
                        target, node -> node != source, node -> reduced.network.from(arrivedBy[node]))
                .map(node -> arrivedBy[node])
                .toArray();
        return IntStream.range(0, backwards.length)
                .map(hop -> backwards[backwards.length - 1 - hop])
                .toArray();
    }
}
