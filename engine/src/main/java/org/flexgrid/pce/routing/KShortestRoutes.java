package org.flexgrid.pce.routing;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;

/**
 * The k cheapest loopless routes, by Yen's algorithm (Management Science 17(11), 1971): O(k n (m + n log n)) a pair of
 * nodes at worst. Thread-safe.
 *
 * <p>Each detour is found by A* on the exact distances to the target, so it visits little more than its own nodes.
 * docs/benchmarks.md compares it with JGraphT's.
 */
public final class KShortestRoutes {
    private final Network network;
    private final Direction direction;
    private final double[] costs;
    private final Map<Integer, Distances> toTarget = new ConcurrentHashMap<>();

    /** {@code cost} must be above 0 for each fibre. */
    public KShortestRoutes(Network network, Direction direction, IntToDoubleFunction cost) {
        this.network = network;
        this.direction = direction;
        this.costs = IntStream.range(0, network.fibreCount())
                .mapToDouble(fibre ->
                        network.carries(fibre, direction) ? cost.applyAsDouble(fibre) : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /** Ties by km go to fewer hops, and ties by hops to fewer km. */
    public static KShortestRoutes by(RouteOrder order, Network network, Direction direction) {
        return new KShortestRoutes(network, direction, cost(order, network));
    }

    /** By fibre. */
    public static IntToDoubleFunction cost(RouteOrder order, Network network) {
        // Whole numbers, so that sums are exact and ties do not depend on rounding.
        double allMetres = Math.rint(2000 * network.totalKm()) + network.fibreCount();
        return fibre -> {
            double metres = Math.rint(1000 * network.lengthKm(fibre));
            return order == RouteOrder.KM ? metres * network.nodeCount() + 1 : allMetres + metres;
        };
    }

    public List<Route> between(int source, int target, int k) {
        Distances ahead = toTarget.computeIfAbsent(target, node -> Distances.to(network, node, costs));
        List<Route> routes = new ArrayList<>();
        if (Double.isFinite(ahead.cost(source))) {
            Search search = new Search(target, ahead);
            search.branches.add(new Branch(ahead.fibres(source), ahead.cost(source), 0, new int[0]));
            while (routes.size() < k && !search.branches.isEmpty()) {
                Branch best = search.branches.remove();
                routes.add(new Route(network, best.fibres, direction));
                if (routes.size() < k) {
                    search.split(best);
                }
            }
        }
        return routes;
    }

    /** The best of the routes that share its first {@code fixed} fibres and then take none of {@code barred} (Lawler, 1972). */
    private static final class Branch {
        final int[] fibres;
        final double cost;
        final int fixed;
        final int[] barred;

        Branch(int[] fibres, double cost, int fixed, int[] barred) {
            this.fibres = fibres;
            this.cost = cost;
            this.fixed = fixed;
            this.barred = barred;
        }
    }

    private final class Search {
        final Queue<Branch> branches = new PriorityQueue<>(comparingDouble(branch -> branch.cost));
        private final int target;
        private final Distances ahead;
        private final MinHeap open = new MinHeap();
        private final double[] reached = new double[network.nodeCount()];
        private final int[] arrivedBy = new int[network.nodeCount()];
        /** Each detour has a round of its own: a node is seen in it at round, and closed at round + 1. */
        private final int[] marks = new int[network.nodeCount()];

        private int round;

        Search(int target, Distances ahead) {
            this.target = target;
            this.ahead = ahead;
        }

        void split(Branch branch) {
            double rootCost = 0;
            for (int hop = 0; hop < branch.fibres.length; hop++) {
                if (hop >= branch.fixed) {
                    int[] barred = Arrays.copyOf(branch.barred, hop == branch.fixed ? branch.barred.length + 1 : 1);
                    barred[barred.length - 1] = branch.fibres[hop];
                    if (findDetour(branch.fibres, hop, barred)) {
                        branches.add(new Branch(joined(branch.fibres, hop), rootCost + reached[target], hop, barred));
                    }
                }
                rootCost += costs[branch.fibres[hop]];
            }
        }

        private boolean findDetour(int[] fibres, int hop, int[] barred) {
            round += 2;
            for (int earlier = 0; earlier < hop; earlier++) {
                marks[network.from(fibres[earlier])] = round + 1;
            }
            int start = network.from(fibres[hop]);
            reached[start] = 0;
            open.clear();
            open.add(0, start);
            while (!open.isEmpty()) {
                int node = open.poll();
                if (node == target) {
                    return true;
                }
                if (marks[node] <= round) {
                    marks[node] = round + 1;
                    for (int fibre : network.fibresFrom(node)) {
                        if (node != start || !contains(barred, fibre)) {
                            relax(fibre, reached[node] + costs[fibre]);
                        }
                    }
                }
            }
            return false;
        }

        private void relax(int fibre, double cost) {
            int next = network.to(fibre);
            if (Double.isFinite(cost + ahead.cost(next))
                    && (marks[next] < round || (marks[next] == round && cost < reached[next]))) {
                marks[next] = round;
                reached[next] = cost;
                arrivedBy[next] = fibre;
                open.add(cost + ahead.cost(next), next);
            }
        }

        private int[] joined(int[] root, int hop) {
            int length = hop;
            for (int node = target; node != network.from(root[hop]); node = network.from(arrivedBy[node])) {
                length++;
            }
            int[] fibres = Arrays.copyOf(root, length);
            for (int node = target; length > hop; node = network.from(arrivedBy[node])) {
                fibres[--length] = arrivedBy[node];
            }
            return fibres;
        }
    }

    private static boolean contains(int[] fibres, int wanted) {
        for (int fibre : fibres) {
            if (fibre == wanted) {
                return true;
            }
        }
        return false;
    }
}
