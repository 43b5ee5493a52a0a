package org.flexgrid.pce.compound;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.protection.DisjointRoutes;
import org.flexgrid.pce.protection.Shares;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Finds the route sets of a problem's demands. Thread-safe. */
public final class RouteSets {
    private final Problem problem;
    private final Network network;
    private @Nullable DisjointRoutes disjointRoutes;

    public RouteSets(Problem problem) {
        this.problem = problem;
        this.network = problem.network();
    }

    private synchronized DisjointRoutes disjointRoutes() {
        if (disjointRoutes == null) {
            disjointRoutes = new DisjointRoutes(network);
        }
        return disjointRoutes;
    }

    /** Up to k, in the order in which to try them, with no thought of what is in use. */
    public List<RouteSet> candidates(Demand demand, RouteOrder order, int k) {
        if (!demand.isProtected()) {
            return problem.candidateRoutes(demand, order, k).stream()
                    .flatMap(route -> carrying(List.of(demand), List.of(route)).stream())
                    .collect(toList());
        }
        if (!hasEnoughRoutes(demand)) {
            return List.of();
        }
        List<RouteSet> sets = disjointCandidates(demand, k).stream()
                .flatMap(routes -> leanest(demand, routes).stream())
                .sorted(RouteSet.LEANEST_FIRST)
                .limit(k)
                .collect(toList());
        return sets.isEmpty()
                ? anyWithRoom(
                                demand,
                                new Occupancy(network, problem.profile().band())
                                        .spectrum()
                                        .withGuard(problem.profile().guardSlots()))
                        .stream()
                        .collect(toList())
                : sets;
    }

    /** As many of the demand's disjoint routes as there are, whatever their lengths and risk groups. */
    public DisjointRoutes.Flow flow(Demand demand) {
        return flow(demand, demand.protection().routes(), problem.fibreCosts(demand, RouteOrder.HOPS));
    }

    public boolean hasEnoughRoutes(Demand demand) {
        return flow(demand).count() == demand.protection().routes();
    }

    DisjointRoutes.Flow flow(Demand demand, int count, double[] costs) {
        return disjointRoutes()
                .find(
                        network.node(demand.source()),
                        network.node(demand.target()),
                        count,
                        demand.protection().disjoint(),
                        costs);
    }

    /** The cheapest sets by km and by hops, which a trap cannot hide, and the best partners of each short route. */
    private Set<List<Route>> disjointCandidates(Demand demand, int k) {
        int count = demand.protection().routes();
        int target = network.node(demand.target());
        Risks risks = new Risks(network, demand.protection().disjoint());
        List<List<Route>> found = new ArrayList<>();
        for (RouteOrder order : RouteOrder.values()) {
            double[] costs = problem.fibreCosts(demand, order);
            found.add(flow(demand, count, costs).routes(demand.direction()));
            for (Route first : problem.candidateRoutes(Shares.of(demand).get(0).get(0), order, k)) {
                List<Route> routes = new ArrayList<>(List.of(first));
                routes.addAll(flow(demand, count - 1, risks.avoiding(first.fibres(), target, costs))
                        .routes(demand.direction()));
                found.add(routes);
            }
        }
        found.forEach(
                routes -> routes.sort(comparingDouble(Route::lengthKm).thenComparing(Route::fibres, Arrays::compare)));
        return found.stream()
                .filter(routes -> routes.size() == count && areDisjoint(routes, risks))
                .collect(toCollection(LinkedHashSet::new));
    }

    private static boolean areDisjoint(List<Route> routes, Risks risks) {
        int[] all = routes.stream()
                .flatMapToInt(route -> risks.of(route.fibres(), route.target()).stream())
                .toArray();
        return Arrays.stream(all).distinct().count() == all.length;
    }

    /** Tries each split, with its smallest share on each route in turn. */
    private Optional<RouteSet> leanest(Demand demand, List<Route> routes) {
        List<RouteSet> sets = new ArrayList<>();
        for (List<Demand> split : Shares.of(demand)) {
            List<Demand> shares = new ArrayList<>(split);
            for (int turn = 0; turn < shares.size(); turn++) {
                carrying(shares, routes).ifPresent(sets::add);
                Collections.rotate(shares, 1);
            }
        }
        return sets.stream().min(RouteSet.LEANEST_FIRST);
    }

    private Optional<RouteSet> carrying(List<Demand> shares, List<Route> routes) {
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            Demand share = shares.get(i);
            Route route = routes.get(i);
            problem.fittingSignal(share, route).ifPresent(signal -> legs.add(new Leg(share, route, signal)));
        }
        return legs.size() == shares.size() ? Optional.of(new RouteSet(legs)) : Optional.empty();
    }

    /** Looks through all routes for a set that has room. In a large network it may give up. Ports are not looked at. */
    public Optional<RouteSet> anyWithRoom(Demand demand, Spectrum guarded) {
        return hasEnoughRoutes(demand) ? new ThoroughSearch(problem, this, demand, guarded).find() : Optional.empty();
    }
}
