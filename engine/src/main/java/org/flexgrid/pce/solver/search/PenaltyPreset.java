package org.flexgrid.pce.solver.search;

/** How much a conflict search charges for detours and displacements. Which pays depends on the network, so a search that stalls tries the next. */
enum PenaltyPreset {
    /** For a few bottlenecks, where detours are cheap. */
    LOOSEST(30, 10, 20, 10),
    /** For a network that is full everywhere, where every detour and every displacement is dear. */
    STRICTEST(370, 3, 50, 0.6),
    LOOSE(60, 10, 20, 3),
    /** As the one before, but demands hardly gain weight, so the plan settles. */
    STEADY(65, 10, 20, 0.4);

    /** The weight that one unit of a route's cost is worth. */
    final double charge;
    /** What a demand weighs at least, and on top for each unit of its cheapest route's cost. */
    final double leastWeight;

    final double weightPerCost;

    /** What a demand gains in weight each time that it is placed. */
    final double raise;

    PenaltyPreset(double charge, double leastWeight, double weightPerCost, double raise) {
        this.leastWeight = leastWeight;
        this.weightPerCost = weightPerCost;
        this.charge = charge;
        this.raise = raise;
    }

    /** Threads start apart. On a fixed grid the last two do best. */
    static PenaltyPreset first(int thread, boolean fixedGrid) {
        return values()[(thread + (fixedGrid ? LOOSE.ordinal() : 0)) % values().length];
    }

    PenaltyPreset next() {
        return values()[(ordinal() + 1) % values().length];
    }
}
