package org.flexgrid.pce.routing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;

/** Finds routes in one network and remembers them. Thread-safe. */
public final class Router {
    private final Network network;
    private final Map<List<Object>, KShortestRoutes> searches = new ConcurrentHashMap<>();
    private final Map<List<Object>, List<Route>> shortest = new ConcurrentHashMap<>();
    private final Map<List<Object>, LeastReachRoutes> leastReach = new ConcurrentHashMap<>();

    public Router(Network network) {
        this.network = network;
    }

    public Network network() {
        return network;
    }

    /** Up to k loopless routes, shortest first. */
    public List<Route> shortest(int source, int target, Direction direction, RouteOrder order, int k) {
        KShortestRoutes search = searches.computeIfAbsent(
                List.of(direction, order), key -> KShortestRoutes.by(order, network, direction));
        return shortest.computeIfAbsent(
                List.of(source, target, direction, order, k), key -> search.between(source, target, k));
    }

    /** Of all routes, the one whose {@linkplain Route#heavierWay heavier way} is lightest; empty where there is no route. The array is a key. */
    public Optional<Route> leastReach(int source, int target, Direction direction, double[] weights) {
        return leastReach
                .computeIfAbsent(
                        List.of(source, direction, weights),
                        key -> new LeastReachRoutes(network, source, direction, weights))
                .to(target);
    }
}
