package org.flexgrid.pce.solver.search;

import java.util.stream.Stream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.solver.Run;

/** Each demand's candidate routes, by rising {@link CellRoute#setCost}. A search may add to its own copy. */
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

    /** The k cheapest for each band at the bound's prices, and those that the bound's flows take. A demand has none only where no route can carry it. */
    static CellRoutePool of(ReducedInstance reduced, int k, Run run, Workers workers) {
        RouteSources sources = new RouteSources(reduced);
        CellRoute[][] routes = new CellRoute[reduced.size()][];
        workers.forEach(
                reduced.size(),
                (worker, demand) -> routes[demand] = sources.find(demand, run.timeSpent() > TIME_SHARE ? 1 : k));
        return new CellRoutePool(
                routes, k * reduced.instance.problem().profile().bands().size() + MOST_LEARNED);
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
        if (Stream.of(routes[demand]).noneMatch(route::liesLike)) {
            routes[demand] = Stream.concat(Stream.of(routes[demand]).limit(most - 1), Stream.of(route))
                    .sorted(CellRoute.CHEAPEST_FIRST)
                    .toArray(CellRoute[]::new);
        }
    }
}
