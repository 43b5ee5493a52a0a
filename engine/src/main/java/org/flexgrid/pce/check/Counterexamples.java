package org.flexgrid.pce.check;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.NetworkGraphs;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Profile;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a route that refutes the reason for which a demand is blocked. It searches with JGraphT, so that a fault in the solvers'
 * own searches cannot hide here too. Finding none proves nothing. Not thread-safe.
 */
final class Counterexamples {
    private final Network network;
    private final Profile profile;

    /** By direction, and then by each measure of reach. Most demands have no constraints, and share these. */
    private final Map<Direction, List<Search>> unconstrained = new EnumMap<>(Direction.class);

    Counterexamples(Network network, Profile profile) {
        this.network = network;
        this.profile = profile;
    }

    Optional<Route> allowedRoute(Demand demand) {
        return routes(demand).findFirst();
    }

    Optional<Route> routeInReach(Demand demand) {
        return routes(demand)
                .filter(route ->
                        demand.signals(route, profile).stream().anyMatch(signal -> signal.fits(profile.band())))
                .findFirst();
    }

    private Stream<Route> routes(Demand demand) {
        Constraints constraints = demand.constraints();
        List<Search> searches = constraints.limitsRoutes()
                ? searches(demand.direction(), constraints)
                : unconstrained.computeIfAbsent(demand.direction(), direction -> searches(direction, Constraints.NONE));
        int[] stops = Stream.of(List.of(demand.source()), constraints.include(), List.of(demand.target()))
                .flatMap(List::stream)
                .distinct()
                .mapToInt(network::node)
                .toArray();
        return searches.stream()
                .flatMap(search -> search.through(stops).stream())
                .map(fibres -> new Route(network, fibres, demand.direction()))
                .filter(route -> Set.copyOf(route.nodeNames()).size() > route.hops() && constraints.allow(route));
    }

    private List<Search> searches(Direction direction, Constraints constraints) {
        return profile.fibreWeights(network).stream()
                .map(weights -> new Search(NetworkGraphs.ofFibres(
                        network,
                        fibre -> !network.carries(fibre, direction) || constraints.bars(network, fibre)
                                ? Double.POSITIVE_INFINITY
                                : weights[fibre]
                                        + (direction == Direction.BOTH ? weights[Network.reverse(fibre)] : 0))))
                .collect(toList());
    }

    /** Shortest routes in one graph. */
    private static final class Search {
        private final DijkstraShortestPath<Integer, Integer> dijkstra;

        /** Demands are checked in the order of their sources, as a tree for every source would fill the memory. */
        private @Nullable SingleSourcePaths<Integer, Integer> lastTree;

        Search(Graph<Integer, Integer> graph) {
            dijkstra = new DijkstraShortestPath<>(graph);
        }

        /** The fibres of the shortest routes from each stop to the next. */
        Optional<int[]> through(int[] stops) {
            List<Integer> fibres = new ArrayList<>();
            for (int stop = 1; stop < stops.length; stop++) {
                if (lastTree == null || lastTree.getSourceVertex() != stops[stop - 1]) {
                    lastTree = dijkstra.getPaths(stops[stop - 1]);
                }
                GraphPath<Integer, Integer> path = lastTree.getPath(stops[stop]);
                if (path == null) {
                    return Optional.empty();
                }
                fibres.addAll(path.getEdgeList());
            }
            return Optional.of(fibres.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
