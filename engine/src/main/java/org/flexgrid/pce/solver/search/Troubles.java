package org.flexgrid.pce.solver.search;

import java.util.stream.IntStream;

/** Sets the weights of a conflict search: each demand's size, and more for each time that it has had to be placed again. */
final class Troubles {

    private static final double KEPT_IN_FADING = 0.7;

    /** The last few demands to be placed weigh more, so that two do not displace each other in turn. */
    private static final double RECENT_FACTOR = 1.5;

    private final Weights weights;
    private final double[] sizes;
    private final double[] trouble;
    private final int[] recent = new int[12];
    private final int[] timesRecent;

    /** Makes a demand of average width count as a one-cell demand does. */
    private final double perCost;

    private PenaltyPreset preset = PenaltyPreset.LOOSE;
    private int oldest;

    Troubles(ReducedInstance reduced, CellRoutePool pool, Weights weights) {
        this.weights = weights;
        perCost = 1
                / IntStream.range(0, reduced.size())
                        .mapToObj(pool::of)
                        .filter(routes -> routes.length > 0)
                        .mapToInt(routes -> routes[0].width)
                        .average()
                        .orElse(1);
        sizes = IntStream.range(0, reduced.size())
                .mapToObj(pool::of)
                .mapToDouble(routes -> routes.length == 0 ? 0 : perCost * routes[0].cost)
                .toArray();
        trouble = new double[reduced.size()];
        timesRecent = new int[reduced.size()];
        timesRecent[0] = recent.length;
        forget();
    }

    PenaltyPreset preset() {
        return preset;
    }

    void setPreset(PenaltyPreset other) {
        preset = other;
        weights.setChargePerCost(preset.charge * perCost);
        scale(1);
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
        weights.set(
                demand,
                (preset.leastWeight + preset.weightPerCost * sizes[demand] + trouble[demand])
                        * (timesRecent[demand] > 0 ? RECENT_FACTOR : 1));
    }
}
