package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.solver.Run;

/**
 * Routes the demands so that no lane is loaded much above a goal, with no thought of cells. Each demand in turn takes its
 * cheapest route at costs that grow exponentially with load. That finds the long detours which prices alone only permit.
 */
final class Balancer {
    private static final int MOST_PASSES = 16;
    /** Demands x fibres, over all passes. */
    private static final long MOST_WORK = 40_000_000;

    private static final double FIRST_STEEPNESS = 8;
    private static final double LAST_STEEPNESS = 60;
    /** The cost of an empty lane, where a lane at the goal costs 1. */
    private static final double HOP_COST = 0.01;
    /** The share of a time limit after which it stops. */
    private static final double UNTIL = 0.5;

    private final ReducedInstance reduced;
    private final int goal;
    private final int[] loads;
    private final double[] laneCosts;
    private double steepness = FIRST_STEEPNESS;

    private Balancer(ReducedInstance reduced, int goal) {
        this.reduced = reduced;
        this.goal = goal;
        this.loads = IntStream.range(0, reduced.laneCount)
                .map(lane -> reduced.taken.usedSlots(lane).get(0, goal).cardinality())
                .toArray();
        this.laneCosts = new double[reduced.laneCount];
    }

    /** A route for each of the demands, by number. */
    static Map<Integer, CellRoute> balance(
            ReducedInstance reduced, CellRoutePool pool, int[] demands, int goal, Run run) {
        Balancer balancer = new Balancer(reduced, goal);
        Map<Integer, CellRoute> routes = new HashMap<>();
        for (int demand : demands) {
            routes.put(demand, pool.of(demand)[0]);
            balancer.load(pool.of(demand)[0], 1);
        }
        long passes = Math.min(MOST_PASSES, MOST_WORK / ((long) demands.length * reduced.network.fibreCount()));
        for (int pass = 1; pass <= passes; pass++) {
            balancer.steepness = FIRST_STEEPNESS * Math.pow(LAST_STEEPNESS / FIRST_STEEPNESS, (double) pass / passes);
            Arrays.setAll(balancer.laneCosts, balancer::costOf);
            for (int i = 0; i < demands.length && run.timeSpent() < UNTIL; i++) {
                routes.computeIfPresent(demands[i], balancer::reroute);
            }
        }
        return routes;
    }

    private CellRoute reroute(int demand, CellRoute old) {
        load(old, -1);
        double[] usable = reduced.costs(reduced.direction(demand));
        boolean twoLanes = reduced.takesTwoLanes(demand);
        double[] costs = new double[usable.length];
        Arrays.setAll(
                costs,
                fibre -> Double.isFinite(usable[fibre])
                        ? laneCosts[reduced.lane(fibre)] + (twoLanes ? laneCosts[Network.reverse(fibre)] : 0)
                        : usable[fibre]);
        int[] fibres = Distances.from(reduced.network, reduced.instance.source(demand), costs)
                .fibres(reduced.instance.target(demand));
        CellRoute chosen = Arrays.equals(fibres, old.fibres)
                ? old
                : reduced.routes(demand, fibres).stream()
                        .filter(route -> cost(route) < cost(old))
                        .findFirst()
                        .orElse(old);
        load(chosen, 1);
        return chosen;
    }

    private double cost(CellRoute route) {
        return route.width
                * Arrays.stream(route.lanes)
                        .mapToDouble(lane -> laneCosts[lane])
                        .sum();
    }

    private void load(CellRoute route, int sign) {
        for (int lane : route.lanes) {
            loads[lane] += sign * route.width;
            laneCosts[lane] = costOf(lane);
        }
    }

    /** The exponent is capped so that sums stay exact enough to compare. */
    private double costOf(int lane) {
        double excess = (double) (loads[lane] - goal) / goal;
        return HOP_COST + Math.exp(Math.min(20, steepness * excess)) * Math.max(1, 1 + excess);
    }
}
