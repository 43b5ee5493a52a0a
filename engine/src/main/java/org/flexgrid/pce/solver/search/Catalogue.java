package org.flexgrid.pce.solver.search;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Candidate;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Workers;

/** Each demand's candidate ways, cheapest first. A search may add to its own copy. */
final class Catalogue {
    /** The most of a time limit that goes into finding routes; after it, a demand starts with one. */
    private static final double TIME_SHARE = 0.4;

    private static final int MOST_LEARNED = 12;

    private final Way[][] ways;
    private final int most;

    private Catalogue(Way[][] ways, int most) {
        this.ways = ways;
        this.most = most;
    }

    /** The k cheapest at the bound's prices. A demand has none only where no route can carry it. */
    static Catalogue of(Grid grid, int k, Run run, Workers workers) {
        KShortestRoutes[] byCost = Stream.of(Direction.values())
                .map(direction -> new KShortestRoutes(grid.network, direction, fibre -> grid.costs(direction)[fibre]))
                .toArray(KShortestRoutes[]::new);
        Way[][] ways = new Way[grid.size()][];
        workers.forEach(grid.size(), (worker, demand) -> {
            Instance instance = grid.instance;
            int wanted = run.timeSpent() > TIME_SHARE ? 1 : k;
            boolean free = !instance.demand(demand).constraints().limitsRoutes();
            Set<Route> routes = new LinkedHashSet<>(
                    free
                            ? byCost[grid.direction(demand).ordinal()].between(
                                    instance.source(demand), instance.target(demand), wanted)
                            : instance.problem()
                                    .routing()
                                    .candidates(instance.demand(demand), RouteOrder.HOPS, wanted));
            if (!instance.isRegular(demand)) {
                Stream.of(instance.candidates(demand)).map(Candidate::route).forEach(routes::add);
            }
            if (free && instance.demand(demand).slots().isEmpty()) {
                // A shorter route may allow a narrower mode.
                routes.addAll(instance.problem()
                        .router()
                        .shortest(
                                instance.source(demand),
                                instance.target(demand),
                                grid.direction(demand),
                                RouteOrder.KM,
                                (wanted + 1) / 2));
                routes.addAll(instance.problem().routing().leastReach(instance.demand(demand)));
            }
            ways[demand] =
                    cheapest(routes.stream().flatMap(route -> grid.way(demand, route.fibres()).stream()), wanted);
        });
        return new Catalogue(ways, k + MOST_LEARNED);
    }

    private static Way[] cheapest(Stream<Way> found, int count) {
        return found.sorted(comparingDouble(way -> way.cost)).limit(count).toArray(Way[]::new);
    }

    Catalogue copy() {
        return new Catalogue(ways.clone(), most);
    }

    /** The array is shared: do not change it. */
    Way[] of(int demand) {
        return ways[demand];
    }

    /** Adds a way that proved useful, in place of the dearest where the list is full. */
    void learn(int demand, Way way) {
        if (Stream.of(ways[demand]).noneMatch(known -> Arrays.equals(known.fibres, way.fibres))) {
            ways[demand] = cheapest(Stream.concat(Stream.of(ways[demand]).limit(most - 1), Stream.of(way)), most);
        }
    }
}
