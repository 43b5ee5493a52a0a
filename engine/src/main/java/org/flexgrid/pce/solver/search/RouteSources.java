package org.flexgrid.pce.solver.search;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.DemandRoutes;
import org.flexgrid.pce.routing.DisjointRoutes;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Whole;

/** Finds the routes with which a demand starts the search. Thread-safe. */
final class RouteSources {
    private final ReducedInstance reduced;
    private final Instance instance;
    private final KShortestRoutes[] byCost;
    private final DisjointRoutes disjointRoutes;

    RouteSources(ReducedInstance reduced) {
        this.reduced = reduced;
        this.instance = reduced.instance;
        this.byCost = Stream.of(Direction.values())
                .map(direction ->
                        new KShortestRoutes(reduced.network, direction, fibre -> reduced.costs(direction)[fibre]))
                .toArray(KShortestRoutes[]::new);
        this.disjointRoutes = new DisjointRoutes(reduced.network);
    }

    /** Cheapest first. */
    CellRoute[] find(int demand, int k) {
        List<CellRoute> found = new ArrayList<>();
        (reduced.wholes[demand].needsDisjointRoutes() ? inSets(demand, k) : alone(demand, k))
                .sorted(CellRoute.CHEAPEST_FIRST)
                .forEachOrdered(route -> {
                    if (found.stream().noneMatch(route::liesLike)) {
                        found.add(route);
                    }
                });
        return found.toArray(new CellRoute[0]);
    }

    private Stream<CellRoute> alone(int demand, int k) {
        Stream<CellRoute> cheapest = singles(demand, k).stream()
                .flatMap(route -> reduced.routes(demand, route.fibres()).stream())
                .sorted(CellRoute.CHEAPEST_FIRST)
                .limit((long) k * instance.problem().profile().bands().size());
        return Stream.concat(
                cheapest,
                reduced.columns(demand).stream()
                        .filter(column -> column.flow() > 0)
                        .flatMap(column -> reduced.routes(demand, column.routes()[0]).stream()));
    }

    private Set<Route> singles(int demand, int k) {
        Demand asked = instance.demand(demand);
        DemandRoutes routing = instance.problem().routing();
        boolean free = !asked.constraints().limitsRoutes();
        Set<Route> found = new LinkedHashSet<>(
                free
                        ? byCost[asked.direction().ordinal()].between(
                                instance.source(demand), instance.target(demand), k)
                        : routing.candidates(asked, RouteOrder.HOPS, k));
        if (!instance.isRegular(demand)) {
            Stream.of(instance.candidates(demand)).map(Candidate::route).forEach(found::add);
        }
        if (free && asked.slots().isEmpty()) {
            // A shorter route may allow a narrower mode.
            found.addAll(instance.problem()
                    .router()
                    .shortest(
                            instance.source(demand),
                            instance.target(demand),
                            asked.direction(),
                            RouteOrder.KM,
                            (k + 1) / 2));
            found.addAll(routing.leastReach(asked));
        }
        return found;
    }

    /** Each route comes once for each set that it is in. */
    private Stream<CellRoute> inSets(int demand, int k) {
        Whole whole = reduced.wholes[demand];
        Risks risks = new Risks(reduced.network, whole.demand().protection().disjoint());
        Stream<List<int[]>> known = Stream.concat(
                whole.routeSets().stream()
                        .map(set -> set.legs().stream()
                                .map(leg -> leg.route().fibres())
                                .collect(toList())),
                reduced.columns(demand).stream().map(column -> List.of(column.routes())));
        return Stream.concat(known, singles(demand, k).stream().map(first -> withPartners(demand, first, risks)))
                .filter(set -> set.size() == whole.parts())
                .flatMap(set -> {
                    List<List<CellRoute>> routes = set.stream()
                            .map(fibres -> reduced.routes(demand, fibres))
                            .collect(toList());
                    // Only a smaller share may be able to take one of them. Its cost is then a guess.
                    double cost = set.size()
                            * routes.stream()
                                    .filter(inBands -> !inBands.isEmpty())
                                    .mapToDouble(inBands -> inBands.get(0).cost)
                                    .average()
                                    .orElse(0)
                            * (routes.stream().anyMatch(List::isEmpty) ? 2 : 1);
                    return routes.stream()
                            .flatMap(List::stream)
                            .map(route -> route.inSet(cost, risks.of(route.fibres, instance.target(demand))));
                });
    }

    private List<int[]> withPartners(int demand, Route first, Risks risks) {
        Whole whole = reduced.wholes[demand];
        double[] costs = risks.avoiding(first.fibres(), first.target(), reduced.costs(first.direction()));
        return Stream.concat(
                        Stream.of(first),
                        disjointRoutes
                                .find(
                                        first.source(),
                                        first.target(),
                                        whole.parts() - 1,
                                        whole.demand().protection().disjoint(),
                                        costs)
                                .routes(first.direction())
                                .stream())
                .map(Route::fibres)
                .collect(toList());
    }
}
