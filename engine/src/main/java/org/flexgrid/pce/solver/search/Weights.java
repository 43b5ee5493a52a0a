package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What it costs to displace each demand: its size, and more for each time that it has had to be placed again. */
final class Weights implements IntUnaryOperator {
    private static final double FLOOR = 10;
    private static final double PER_COST = 20;
    private static final double KEPT_IN_FADING = 0.7;
    private static final double MOST = 1 << 18;
    /** The last few demands to be placed weigh more, so that two do not displace each other in turn. */
    private static final double RECENT_FACTOR = 1.5;

    private final int[] weights;
    private final double[] sizes;
    private final double[] trouble;
    private final int[] recent = new int[12];
    private final int[] timesRecent;
    /** Makes a demand of average width count as a one-cell demand does. */
    private final double perCost;

    private PenaltyPreset preset = PenaltyPreset.LOOSE;
    private int oldest;

    Weights(ReducedInstance reduced, CellRoutePool pool) {
        perCost = 1
                / IntStream.range(0, reduced.size())
                        .mapToObj(pool::of)
                        .filter(routes -> routes.length > 0)
                        .mapToInt(routes -> routes[0].width)
                        .average()
                        .orElse(1);
        sizes = IntStream.range(0, reduced.size())
                .mapToObj(pool::of)
                .mapToDouble(routes -> routes.length == 0 ? 0 : FLOOR + PER_COST * perCost * routes[0].cost)
                .toArray();
        trouble = new double[reduced.size()];
        timesRecent = new int[reduced.size()];
        timesRecent[0] = recent.length;
        weights = new int[reduced.size() + 1];
        weights[reduced.size()] = BestPlace.FORBIDDEN;
        forget();
    }

    /** Weights under which nothing can be displaced. */
    static Weights immovable(ReducedInstance reduced, CellRoutePool pool) {
        Weights immovable = new Weights(reduced, pool);
        Arrays.fill(immovable.weights, BestPlace.FORBIDDEN);
        return immovable;
    }

    int of(int owner) {
        return weights[owner];
    }

    @Override
    public int applyAsInt(int owner) {
        return of(owner);
    }

    /** The charge for this much of a route's cost, in the unit of the weights. */
    int charge(double cost) {
        return (int) Math.min(MOST, preset.charge * perCost * cost);
    }

    PenaltyPreset preset() {
        return preset;
    }

    void setPreset(PenaltyPreset other) {
        preset = other;
    }

    /** Counts one more placement of the demand, and gives the demand that thereby stops being recent. */
    int raise(int demand) {
        int expired = recent[oldest];
        recent[oldest] = demand;
        oldest = (oldest + 1) % recent.length;
        timesRecent[expired]--;
        timesRecent[demand]++;
        trouble[demand] += preset.raise;
        update(expired);
        update(demand);
        return expired;
    }

    /** Old trouble counts for less, or the weights would outgrow the charges. */
    void fade() {
        scale(KEPT_IN_FADING);
    }

    void forget() {
        scale(0);
    }

    private void scale(double share) {
        for (int demand = 0; demand < trouble.length; demand++) {
            trouble[demand] *= share;
            update(demand);
        }
    }

    private void update(int demand) {
        weights[demand] =
                (int) Math.min(MOST, (sizes[demand] + trouble[demand]) * (timesRecent[demand] > 0 ? RECENT_FACTOR : 1));
    }
}
