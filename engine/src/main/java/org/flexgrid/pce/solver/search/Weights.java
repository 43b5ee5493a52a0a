package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What it costs to displace each demand: its size, and more for each time that it has had to be placed again. */
final class Weights {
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

    private Temper temper = Temper.BOLD;
    private int oldest;

    Weights(Grid grid, Catalogue catalogue) {
        perCost = 1
                / IntStream.range(0, grid.size())
                        .mapToObj(catalogue::of)
                        .filter(ways -> ways.length > 0)
                        .mapToInt(ways -> ways[0].width)
                        .average()
                        .orElse(1);
        sizes = IntStream.range(0, grid.size())
                .mapToObj(catalogue::of)
                .mapToDouble(ways -> ways.length == 0 ? 0 : FLOOR + PER_COST * perCost * ways[0].cost)
                .toArray();
        trouble = new double[grid.size()];
        timesRecent = new int[grid.size()];
        timesRecent[0] = recent.length;
        weights = new int[grid.size() + 1];
        weights[grid.size()] = Choice.FORBIDDEN;
        forget();
    }

    /** Weights under which nothing can be displaced. */
    static Weights immovable(Grid grid, Catalogue catalogue) {
        Weights immovable = new Weights(grid, catalogue);
        Arrays.fill(immovable.weights, Choice.FORBIDDEN);
        return immovable;
    }

    int of(int owner) {
        return weights[owner];
    }

    /** The charge for this much of a way's cost, in the unit of the weights. */
    int charge(double cost) {
        return (int) Math.min(MOST, temper.charge * perCost * cost);
    }

    Temper temper() {
        return temper;
    }

    void setTemper(Temper other) {
        temper = other;
    }

    /** Counts one more placement of the demand, and gives the demand that thereby stops being recent. */
    int raise(int demand) {
        int expired = recent[oldest];
        recent[oldest] = demand;
        oldest = (oldest + 1) % recent.length;
        timesRecent[expired]--;
        timesRecent[demand]++;
        trouble[demand] += temper.raise;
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
