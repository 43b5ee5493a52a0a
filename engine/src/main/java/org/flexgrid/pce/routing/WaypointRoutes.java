package org.flexgrid.pce.routing;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;

/**
 * The cheapest loopless routes that pass some nodes in order. That problem is NP-hard, so this is a best-first search of partial
 * routes with a limit on its work, which a small network never meets. Legs joined greedily stand in where it finds none.
 */
public final class WaypointRoutes {
    private static final int MOST_STEPS = 30_000;

    private final Network network;
    private final Direction direction;
    private final double[] costs;

    /** The source, the nodes to pass, and the target. */
    private final int[] stops;

    private final Distances[] toStop;
    private final double[] afterStop;

    private static final class Step {
        final int[] fibres;
        final int node;
        final int nextStop;
        final double cost;
        final double estimate;

        Step(int[] fibres, int node, int nextStop, double cost, double estimate) {
            this.fibres = fibres;
            this.node = node;
            this.nextStop = nextStop;
            this.cost = cost;
            this.estimate = estimate;
        }
    }

    /** The stops are distinct. A fibre that may not be used has an infinite cost. */
    public WaypointRoutes(Network network, Direction direction, double[] costs, int[] stops) {
        this.network = network;
        this.direction = direction;
        this.costs = costs;
        this.stops = stops;
        toStop = new Distances[stops.length];
        afterStop = new double[stops.length];
        for (int stop = stops.length - 1; stop > 0; stop--) {
            toStop[stop] = Distances.to(network, stops[stop], closing(otherStops(stop)));
            afterStop[stop - 1] = afterStop[stop] + toStop[stop].cost(stops[stop - 1]);
        }
    }

    private BitSet otherStops(int leg) {
        BitSet others = new BitSet();
        IntStream.range(0, stops.length).filter(stop -> stop != leg).forEach(stop -> others.set(stops[stop]));
        return others;
    }

    private double[] closing(BitSet nodes) {
        return IntStream.range(0, costs.length)
                .mapToDouble(fibre -> nodes.get(network.to(fibre)) ? Double.POSITIVE_INFINITY : costs[fibre])
                .toArray();
    }

    /** No route costs less. */
    public double lowestCost() {
        return afterStop[0];
    }

    public List<Route> find(int k) {
        List<Route> routes = new ArrayList<>();
        Queue<Step> open = new PriorityQueue<>(comparingDouble(step -> step.estimate));
        open.add(new Step(new int[0], stops[0], 1, 0, 0));
        for (int work = 0; work < MOST_STEPS && routes.size() < k && !open.isEmpty(); work++) {
            Step step = open.remove();
            if (step.node == stops[stops.length - 1]) {
                routes.add(new Route(network, step.fibres, direction));
            } else {
                Arrays.stream(network.fibresFrom(step.node)).forEach(fibre -> extend(step, fibre, open));
            }
        }
        return routes.isEmpty() && !open.isEmpty()
                ? IntStream.range(1, stops.length)
                        .boxed()
                        .flatMap(first -> joined(first).stream())
                        .distinct()
                        .limit(k)
                        .collect(toList())
                : routes;
    }

    private void extend(Step step, int fibre, Queue<Step> open) {
        int node = network.to(fibre);
        boolean arrives = node == stops[step.nextStop];
        double cost = step.cost + costs[fibre];
        double estimate = cost + toStop[step.nextStop].cost(node) + afterStop[step.nextStop];
        if (Double.isFinite(estimate)
                && (arrives || Arrays.stream(stops).noneMatch(stop -> stop == node))
                && Arrays.stream(step.fibres).noneMatch(passed -> network.to(passed) == node)) {
            int[] fibres = Arrays.copyOf(step.fibres, step.fibres.length + 1);
            fibres[step.fibres.length] = fibre;
            open.add(new Step(fibres, node, step.nextStop + (arrives ? 1 : 0), cost, estimate));
        }
    }

    /** Routes this leg first, then each of the others around those that are routed. */
    private Optional<Route> joined(int firstLeg) {
        int[][] legs = new int[stops.length - 1][];
        BitSet passed = new BitSet();
        for (int i = 0; i < legs.length; i++) {
            int leg = (firstLeg - 1 + i) % legs.length;
            BitSet closed = otherStops(leg + 1);
            closed.or(passed);
            legs[leg] = Distances.from(network, stops[leg], closing(closed)).fibres(stops[leg + 1]);
            if (legs[leg].length == 0) {
                return Optional.empty();
            }
            Arrays.stream(legs[leg]).skip(1).forEach(fibre -> passed.set(network.from(fibre)));
        }
        return Optional.of(new Route(
                network, Arrays.stream(legs).flatMapToInt(Arrays::stream).toArray(), direction));
    }
}
