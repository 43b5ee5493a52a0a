package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** What it costs to displace each demand, and to take a dearer route. */
final class Weights implements IntUnaryOperator {
    private static final double MOST = 1 << 18;

    private final int[] weights;
    private double chargePerCost = 1;

    /** At first, nothing can be displaced. */
    Weights(ReducedInstance reduced) {
        weights = new int[reduced.size() + 1];
        Arrays.fill(weights, BestPlace.FORBIDDEN);
    }

    int of(int owner) {
        return weights[owner];
    }

    @Override
    public int applyAsInt(int owner) {
        return of(owner);
    }

    void set(int demand, double weight) {
        weights[demand] = (int) Math.min(MOST, weight);
    }

    void forbid(int demand) {
        weights[demand] = BestPlace.FORBIDDEN;
    }

    /** The charge for this much of a route's cost, in the unit of the weights. */
    int charge(double cost) {
        return (int) Math.min(MOST, chargePerCost * cost);
    }

    void setChargePerCost(double charge) {
        chargePerCost = charge;
    }
}
