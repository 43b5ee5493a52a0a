package org.flexgrid.pce.routing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.NodeCache;
import org.jspecify.annotations.Nullable;

/** Finds routes in one network and remembers them. Thread-safe. */
public final class Router {
    private final Network network;
    private final Map<Direction, Map<RouteOrder, KShortestRoutes>> searches = new ConcurrentHashMap<>();
    private final Map<Query, List<Route>> shortest = new ConcurrentHashMap<>();

    /** By the array of weights. */
    @SuppressWarnings("ArrayAsKeyOfSetOrMap")
    private final Map<double[], NodeCache<LeastReachRoutes>> leastReach = new ConcurrentHashMap<>();

    private static final class Query {
        private final KShortestRoutes search;
        private final int source;
        private final int target;
        private final int k;

        Query(KShortestRoutes search, int source, int target, int k) {
            this.search = search;
            this.source = source;
            this.target = target;
            this.k = k;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Query
                    && search.equals(((Query) other).search)
                    && source == ((Query) other).source
                    && target == ((Query) other).target
                    && k == ((Query) other).k;
        }

        @Override
        public int hashCode() {
            return Objects.hash(search, source * Limits.NODES + target, k);
        }
    }

    public Router(Network network) {
        this.network = network;
    }

    public Network network() {
        return network;
    }

    /** Up to k loopless routes, shortest first. */
    public List<Route> shortest(int source, int target, Direction direction, RouteOrder order, int k) {
        KShortestRoutes search = searches.computeIfAbsent(direction, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(order, key -> KShortestRoutes.by(order, network, direction));
        return shortest.computeIfAbsent(new Query(search, source, target, k), key -> search.between(source, target, k));
    }

    /** Of all routes, the one whose {@linkplain Route#heavierWay heavier way} is lightest; empty where there is no route. The array is a key. */
    public Optional<Route> leastReach(int source, int target, Direction direction, double[] weights) {
        return leastReach
                .computeIfAbsent(weights, key -> new NodeCache<>(network))
                .get(source, direction, () -> new LeastReachRoutes(network, source, direction, weights))
                .to(target);
    }
}
