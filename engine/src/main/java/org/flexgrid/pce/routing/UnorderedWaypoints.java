package org.flexgrid.pce.routing;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;

/**
 * A short loopless route that passes some nodes and links in any order. It goes through the orders depth first, the nearest stop first,
 * and gives each to {@link WaypointRoutes}. Up to five nodes, or three links, it tries every order.
 */
public final class UnorderedWaypoints {
    /** Summed over the orders that are tried, and over the partial orders that lead to them. */
    private static final int MOST_STOPS = 1_200;

    private final Network network;
    private final Direction direction;
    private final double[] costs;
    private final int target;

    private Optional<Route> best;
    private int stopsLeft = MOST_STOPS;

    /** A node, or a link in one of its directions. */
    private static final class Waypoint {
        final int entry;
        final int exit;
        final OptionalInt fibre;

        Waypoint(int entry, int exit, OptionalInt fibre) {
            this.entry = entry;
            this.exit = exit;
            this.fibre = fibre;
        }
    }

    private UnorderedWaypoints(Network network, Direction direction, double[] costs, int target, Optional<Route> best) {
        this.best = best;
        this.network = network;
        this.direction = direction;
        this.costs = costs;
        this.target = target;
    }

    /** A fibre that may not be used has an infinite cost. Nodes and links go by their numbers. */
    public static Optional<Route> find(
            Network network,
            Direction direction,
            double[] costs,
            int source,
            int target,
            Set<Integer> nodes,
            Set<Integer> links) {
        List<Waypoint> open = new ArrayList<>();
        Set<Integer> apart = new TreeSet<>(nodes);
        apart.removeAll(List.of(source, target));
        for (int link : new TreeSet<>(links)) {
            for (int fibre : new int[] {2 * link, 2 * link + 1}) {
                open.add(new Waypoint(network.from(fibre), network.to(fibre), OptionalInt.of(fibre)));
                apart.remove(network.from(fibre));
            }
        }
        apart.forEach(node -> open.add(new Waypoint(node, node, OptionalInt.empty())));
        // The stops are often a whole route, which is soon found among the fibres between them.
        Set<Integer> stops = Stream.concat(
                        Stream.of(source, target), open.stream().map(stop -> stop.entry))
                .collect(toSet());
        double[] between = IntStream.range(0, costs.length)
                .mapToDouble(fibre -> (stops.contains(network.from(fibre)) && stops.contains(network.to(fibre)))
                        ? costs[fibre]
                        : Double.POSITIVE_INFINITY)
                .toArray();
        Optional<Route> best = Optional.empty();
        for (double[] allowed : List.of(between, costs)) {
            UnorderedWaypoints search = new UnorderedWaypoints(network, direction, allowed, target, best);
            search.extend(List.of(source), List.of(), open);
            best = search.best;
        }
        return best;
    }

    private void extend(List<Integer> stops, List<Integer> fibres, List<Waypoint> open) {
        int here = stops.get(stops.size() - 1);
        if (open.isEmpty()) {
            route(here == target ? stops : with(stops, List.of(target)), fibres);
            return;
        }
        stopsLeft--;
        // A link that ends here can only be taken now.
        boolean isForced = open.stream().anyMatch(next -> next.entry == here);
        Distances ahead = Distances.from(network, here, toNextStop(stops, open));
        ToDoubleFunction<Waypoint> cost = next -> ahead.cost(next.entry)
                + next.fibre.stream().mapToDouble(fibre -> costs[fibre]).sum();
        List<Waypoint> options = open.stream()
                .filter(next -> next.entry != target && (isForced ? next.entry == here : isFirstOfChain(next, open)))
                .filter(next -> !stops.contains(next.exit) && (next.entry == here || !stops.contains(next.entry)))
                .filter(next -> here != target && Double.isFinite(cost.applyAsDouble(next)))
                .sorted(comparingDouble(cost))
                .collect(toList());
        for (Waypoint next : options) {
            if (stopsLeft > 0) {
                extend(
                        with(stops, List.of(next.entry, next.exit)),
                        with(fibres, next.fibre.stream().boxed().collect(toList())),
                        open.stream().filter(other -> !isSame(other, next)).collect(toList()));
            }
        }
    }

    private static boolean isFirstOfChain(Waypoint next, List<Waypoint> open) {
        return open.stream().filter(other -> other.entry == next.entry).count() == 1;
    }

    private static boolean isSame(Waypoint one, Waypoint other) {
        return (one.fibre.isPresent() && other.fibre.isPresent())
                ? Network.linkOf(one.fibre.getAsInt()) == Network.linkOf(other.fibre.getAsInt())
                : one.equals(other);
    }

    /** The costs with no way on from any other stop, which rules most orders out at once where the stops are many. */
    private double[] toNextStop(List<Integer> stops, List<Waypoint> open) {
        double[] closing = costs.clone();
        Stream.of(stops.stream(), open.stream().map(next -> next.entry), Stream.of(target))
                .flatMap(nodes -> nodes)
                .filter(node -> !node.equals(stops.get(stops.size() - 1)))
                .flatMapToInt(node -> Arrays.stream(network.fibresFrom(node)))
                .forEach(fibre -> closing[fibre] = Double.POSITIVE_INFINITY);
        return closing;
    }

    private double cost(Route route) {
        return Arrays.stream(route.fibres()).mapToDouble(fibre -> costs[fibre]).sum();
    }

    private static List<Integer> with(List<Integer> list, List<Integer> more) {
        return Stream.concat(list.stream(), more.stream()).distinct().collect(toList());
    }

    private void route(List<Integer> stops, List<Integer> fibres) {
        stopsLeft -= stops.size();
        double[] forcing = costs.clone();
        for (int fibre : fibres) {
            Arrays.stream(network.fibresFrom(network.from(fibre)))
                    .filter(other -> other != fibre)
                    .forEach(other -> forcing[other] = Double.POSITIVE_INFINITY);
        }
        int[] order = stops.stream().mapToInt(Integer::intValue).toArray();
        WaypointRoutes routes = new WaypointRoutes(network, direction, forcing, order);
        if (routes.lowestCost() < best.map(this::cost).orElse(Double.POSITIVE_INFINITY)) {
            best = Stream.concat(best.stream(), routes.find(1).stream()).min(comparingDouble(this::cost));
        }
    }
}
