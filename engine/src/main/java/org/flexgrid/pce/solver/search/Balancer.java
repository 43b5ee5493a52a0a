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

    private final Grid grid;
    private final int goal;
    private final int[] loads;
    private final double[] laneCosts;
    private double steepness = FIRST_STEEPNESS;

    private Balancer(Grid grid, int goal) {
        this.grid = grid;
        this.goal = goal;
        this.loads = IntStream.range(0, grid.laneCount)
                .map(lane -> grid.taken.usedSlots(lane).get(0, goal).cardinality())
                .toArray();
        this.laneCosts = new double[grid.laneCount];
    }

    /** A way for each of the demands, by number. */
    static Map<Integer, Way> balance(Grid grid, Catalogue catalogue, int[] demands, int goal, Run run) {
        Balancer balancer = new Balancer(grid, goal);
        Map<Integer, Way> ways = new HashMap<>();
        for (int demand : demands) {
            ways.put(demand, catalogue.of(demand)[0]);
            balancer.load(catalogue.of(demand)[0], 1);
        }
        long passes = Math.min(MOST_PASSES, MOST_WORK / ((long) demands.length * grid.network.fibreCount()));
        for (int pass = 1; pass <= passes; pass++) {
            balancer.steepness = FIRST_STEEPNESS * Math.pow(LAST_STEEPNESS / FIRST_STEEPNESS, (double) pass / passes);
            Arrays.setAll(balancer.laneCosts, balancer::costOf);
            for (int i = 0; i < demands.length && run.timeSpent() < UNTIL; i++) {
                ways.computeIfPresent(demands[i], balancer::reroute);
            }
        }
        return ways;
    }

    private Way reroute(int demand, Way old) {
        load(old, -1);
        double[] usable = grid.costs(grid.direction(demand));
        boolean twoLanes = grid.takesTwoLanes(demand);
        double[] costs = new double[usable.length];
        Arrays.setAll(
                costs,
                fibre -> Double.isFinite(usable[fibre])
                        ? laneCosts[grid.lane(fibre)] + (twoLanes ? laneCosts[Network.reverse(fibre)] : 0)
                        : usable[fibre]);
        int[] fibres = Distances.from(grid.network, grid.instance.source(demand), costs)
                .fibres(grid.instance.target(demand));
        Way chosen = Arrays.equals(fibres, old.fibres)
                ? old
                : grid.way(demand, fibres).filter(way -> cost(way) < cost(old)).orElse(old);
        load(chosen, 1);
        return chosen;
    }

    private double cost(Way way) {
        return way.width
                * Arrays.stream(way.lanes).mapToDouble(lane -> laneCosts[lane]).sum();
    }

    private void load(Way way, int sign) {
        for (int lane : way.lanes) {
            loads[lane] += sign * way.width;
            laneCosts[lane] = costOf(lane);
        }
    }

    /** The exponent is capped so that sums stay exact enough to compare. */
    private double costOf(int lane) {
        double excess = (double) (loads[lane] - goal) / goal;
        return HOP_COST + Math.exp(Math.min(20, steepness * excess)) * Math.max(1, 1 + excess);
    }
}
