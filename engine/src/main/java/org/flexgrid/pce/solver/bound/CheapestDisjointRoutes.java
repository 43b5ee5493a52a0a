package org.flexgrid.pce.solver.bound;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.routing.DisjointRoutes;
import org.flexgrid.pce.routing.Route;

/**
 * Finds the cheapest disjoint routes of a protected demand, each as wide as its length makes it. Suurballe's routes are the answer where
 * length does not matter. Otherwise it is conflict-based search (Sharon, Stern, Felner and Sturtevant, 2015): each route takes its
 * cheapest way, and where two share a risk, one or the other must avoid it. The cheapest open branch is a bound at any time. Not
 * thread-safe.
 */
final class CheapestDisjointRoutes {
    private final int mostBranches;

    private final Network network;
    private final CheapestRoutes singles;
    private final DisjointRoutes flows;
    private final Map<Disjoint, Risks> risks = new EnumMap<>(Disjoint.class);

    /** By route, the prices with what it must avoid, and its cheapest way at those. */
    private static final class Branch {
        final double[][] prices;
        final Offer[] ways;
        final double cost;

        Branch(double[][] prices, Offer[] ways) {
            this.prices = prices;
            this.ways = ways;
            this.cost = Stream.of(ways).mapToDouble(way -> way.least).sum();
        }
    }

    CheapestDisjointRoutes(Network network, CheapestRoutes singles, int mostBranches) {
        this.mostBranches = mostBranches;
        this.network = network;
        this.singles = singles;
        this.flows = new DisjointRoutes(network);
    }

    Offer find(Need need, double ceiling, double[] stepPrices) {
        Disjoint disjoint = need.demand.protection().disjoint();
        Risks own = risks.computeIfAbsent(disjoint, kind -> new Risks(network, kind));
        int[][] routes =
                flows.find(need.source, need.target, need.routes, disjoint, stepPrices).routes(need.direction).stream()
                        .map(Route::fibres)
                        .toArray(int[][]::new);
        if (routes.length < need.routes) {
            return Offer.noneBelow(ceiling);
        }
        int[] widths =
                Stream.of(routes).mapToInt(route -> singles.width(need, route)).toArray();
        double floor = 0;
        double cost = 0;
        for (int i = 0; i < routes.length; i++) {
            double price = Arrays.stream(routes[i])
                    .mapToDouble(fibre -> stepPrices[fibre])
                    .sum();
            floor += need.narrowest * price;
            cost += widths[i] == Need.NO_WIDTH ? Double.POSITIVE_INFINITY : widths[i] * price;
        }
        Offer known = cost < ceiling && conflict(own, routes, need).isEmpty()
                ? new Offer(cost, routes, widths)
                : Offer.noneBelow(ceiling);
        if (floor >= known.least) {
            return known;
        }
        Offer found = branch(need, own, known, stepPrices);
        return new Offer(Math.max(floor, found.least), found.routes, found.widths);
    }

    private Offer branch(Need need, Risks own, Offer known, double[] stepPrices) {
        Queue<Branch> open = new PriorityQueue<>(comparingDouble(branch -> branch.cost));
        open.add(new Branch(
                Collections.nCopies(need.routes, stepPrices).toArray(new double[0][]),
                Collections.nCopies(need.routes, singles.find(need, known.least, stepPrices))
                        .toArray(new Offer[0])));
        for (int count = 0; !open.isEmpty() && open.element().cost < known.least; count++) {
            Branch branch = open.remove();
            int[][] routes = Stream.of(branch.ways).map(way -> way.routes[0]).toArray(int[][]::new);
            Optional<Conflict> conflict = conflict(own, routes, need);
            if (conflict.isEmpty()) {
                return new Offer(
                        branch.cost,
                        routes,
                        Stream.of(branch.ways).mapToInt(way -> way.widths[0]).toArray());
            }
            if (count == mostBranches) {
                return new Offer(branch.cost, known.routes, known.widths);
            }
            // At first the routes are alike, so it makes no difference which gives way.
            for (int route : count == 0
                    ? new int[] {conflict.get().one}
                    : new int[] {conflict.get().one, conflict.get().other}) {
                double[][] prices = branch.prices.clone();
                Offer[] ways = branch.ways.clone();
                prices[route] = own.avoiding(conflict.get().risk, need.target, prices[route]);
                ways[route] = singles.find(need, known.least - (branch.cost - ways[route].least), prices[route]);
                if (ways[route].routes.length > 0) {
                    open.add(new Branch(prices, ways));
                }
            }
        }
        return known;
    }

    private static final class Conflict {
        final int one;
        final int other;
        final BitSet risk = new BitSet();

        Conflict(int one, int other, int risk) {
            this.one = one;
            this.other = other;
            this.risk.set(risk);
        }
    }

    private static Optional<Conflict> conflict(Risks risks, int[][] routes, Need need) {
        for (int one = 0; one < routes.length; one++) {
            for (int other = 0; other < one; other++) {
                BitSet shared = risks.of(routes[one], need.target);
                shared.and(risks.of(routes[other], need.target));
                if (!shared.isEmpty()) {
                    // Nodes and risk groups come last, and avoiding one of them settles more.
                    return Optional.of(new Conflict(one, other, shared.length() - 1));
                }
            }
        }
        return Optional.empty();
    }
}
