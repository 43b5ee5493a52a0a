package org.flexgrid.pce.solver.search;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Workers;

/** Each demand's candidate routes, cheapest first. A search may add to its own copy. */
final class CellRoutePool {
    /** The most of a time limit that goes into finding routes; after it, a demand starts with one. */
    private static final double TIME_SHARE = 0.4;

    private static final int MOST_LEARNED = 12;

    private final CellRoute[][] routes;
    private final int most;

    private CellRoutePool(CellRoute[][] routes, int most) {
        this.routes = routes;
        this.most = most;
    }

    /** The k cheapest for each band at the bound's prices. A demand has none only where no route can carry it. */
    static CellRoutePool of(ReducedInstance reduced, int k, Run run, Workers workers) {
        KShortestRoutes[] byCost = Stream.of(Direction.values())
                .map(direction ->
                        new KShortestRoutes(reduced.network, direction, fibre -> reduced.costs(direction)[fibre]))
                .toArray(KShortestRoutes[]::new);
        CellRoute[][] routes = new CellRoute[reduced.size()][];
        int bands = reduced.instance.problem().profile().bands().size();
        workers.forEach(reduced.size(), (worker, demand) -> {
            Instance instance = reduced.instance;
            int wanted = run.timeSpent() > TIME_SHARE ? 1 : k;
            boolean free = !instance.demand(demand).constraints().limitsRoutes();
            Set<Route> found = new LinkedHashSet<>(
                    free
                            ? byCost[reduced.direction(demand).ordinal()].between(
                                    instance.source(demand), instance.target(demand), wanted)
                            : instance.problem()
                                    .routing()
                                    .candidates(instance.demand(demand), RouteOrder.HOPS, wanted));
            if (!instance.isRegular(demand)) {
                Stream.of(instance.candidates(demand)).map(Candidate::route).forEach(found::add);
            }
            if (free && instance.demand(demand).slots().isEmpty()) {
                // A shorter route may allow a narrower mode.
                found.addAll(instance.problem()
                        .router()
                        .shortest(
                                instance.source(demand),
                                instance.target(demand),
                                reduced.direction(demand),
                                RouteOrder.KM,
                                (wanted + 1) / 2));
                found.addAll(instance.problem().routing().leastReach(instance.demand(demand)));
            }
            routes[demand] = cheapest(
                    found.stream().flatMap(route -> reduced.routes(demand, route.fibres()).stream()), wanted * bands);
        });
        return new CellRoutePool(routes, k * bands + MOST_LEARNED);
    }

    private static CellRoute[] cheapest(Stream<CellRoute> found, int count) {
        return found.sorted(comparingDouble(route -> route.cost)).limit(count).toArray(CellRoute[]::new);
    }

    CellRoutePool copy() {
        return new CellRoutePool(routes.clone(), most);
    }

    /** The array is shared: do not change it. */
    CellRoute[] of(int demand) {
        return routes[demand];
    }

    /** Adds a route that proved useful, in place of the dearest where the list is full. */
    void learn(int demand, CellRoute route) {
        if (Stream.of(routes[demand])
                .noneMatch(known -> Arrays.equals(known.fibres, route.fibres) && known.starts.equals(route.starts))) {
            routes[demand] = cheapest(Stream.concat(Stream.of(routes[demand]).limit(most - 1), Stream.of(route)), most);
        }
    }
}
