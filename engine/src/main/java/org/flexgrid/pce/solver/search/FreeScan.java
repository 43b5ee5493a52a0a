package org.flexgrid.pce.solver.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.routing.MinHeap;

/** Searches the whole network, by A* at each position, for a place that beats the choice so far. */
final class FreeScan {
    private final Grid grid;
    private final Board board;
    private final Weights weights;
    private final MinHeap open = new MinHeap();
    private final int[] displaced;
    private final double[] routeCosts;
    private final int[] arrivedBy;
    /** Each search has a round of its own: a node is seen in it at round, and closed at round + 1. */
    private final long[] marks;

    private long round;

    FreeScan(Grid grid, Board board, Weights weights) {
        this.grid = grid;
        this.board = board;
        this.weights = weights;
        int nodes = grid.network.nodeCount();
        displaced = new int[nodes];
        routeCosts = new double[nodes];
        arrivedBy = new int[nodes];
        marks = new long[nodes];
    }

    /** As {@link Scan#offer}. */
    void offer(int demand, int limit, Choice choice) {
        offer(demand, 0, limit, limit, choice);
    }

    /** Tries only the first cells from {@code lowest} to {@code highest}. */
    void offer(int demand, int lowest, int highest, int limit, Choice choice) {
        Distances ahead = grid.toTarget(demand);
        int[] widths = grid.widths(demand);
        int source = grid.instance.source(demand);
        int target = grid.instance.target(demand);
        Optional<Way> cheapest = grid.way(demand, ahead.fibres(source));
        double scale = grid.takesTwoLanes(demand) ? 2 : 1;
        double base =
                scale * ahead.cost(source) * cheapest.map(way -> way.width).orElse(widths[0]);
        for (int width : widths) {
            for (int first = lowest; first <= highest && first + width <= limit; first++) {
                choice.work++;
                if (search(demand, first, width, ahead, base, choice.cost)) {
                    // The route decides the mode, which may be wider than was looked for.
                    Way way = grid.way(demand, trace(source, target)).orElse(null);
                    if (way != null
                            && way.width <= width
                            && way.starts.allows(first)
                            && choice.takes(displaced[target] + weights.charge(way.cost - base))) {
                        choice.way = way;
                        choice.first = first;
                    }
                }
            }
        }
    }

    private boolean search(int demand, int first, int width, Distances ahead, double base, int ceiling) {
        Network network = grid.network;
        double[] costs = grid.costs(grid.direction(demand));
        boolean twoLanes = grid.takesTwoLanes(demand);
        double scale = twoLanes ? 2.0 * width : width;
        int source = grid.instance.source(demand);
        round += 2;
        open.clear();
        reach(source, -1, 0, 0, 0);
        while (!open.isEmpty()) {
            int node = open.poll();
            if (node == grid.instance.target(demand)) {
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
                    int lane = grid.lane(fibre);
                    int weight = displaced[node]
                            + weightIn(lane, node == source ? -1 : grid.lane(arrivedBy[node]), first, width)
                            + (twoLanes ? weightIn(Network.reverse(fibre), lane, first, width) : 0);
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

    /** The weight of the owners of these cells, less those that have been paid for on another lane. */
    private int weightIn(int lane, int paidLane, int first, int width) {
        int[] owners = board.owners[lane];
        int weight = 0;
        int previous = Board.FREE;
        for (int cell = first; cell < first + width && weight < Choice.FORBIDDEN; cell++) {
            int owner = owners[cell];
            if (owner != previous && owner != Board.FREE && (paidLane < 0 || board.owners[paidLane][cell] != owner)) {
                weight += weights.of(owner);
            }
            previous = owner;
        }
        return weight;
    }

    private int[] trace(int source, int target) {
        int[] backwards = IntStream.iterate(target, node -> node != source, node -> grid.network.from(arrivedBy[node]))
                .map(node -> arrivedBy[node])
                .toArray();
        return IntStream.range(0, backwards.length)
                .map(hop -> backwards[backwards.length - 1 - hop])
                .toArray();
    }
}
