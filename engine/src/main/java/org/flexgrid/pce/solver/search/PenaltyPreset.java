package org.flexgrid.pce.solver.search;

/** How much a conflict search charges for detours and displacements. Which pays depends on the network, so a search that stalls tries the next. */
enum PenaltyPreset {
    /** For a few bottlenecks, where detours are cheap. */
    LOOSEST(30, 10),
    /** For a network that is full everywhere, where every detour and every displacement is dear. */
    STRICTEST(400, 1),
    LOOSE(60, 3),
    STRICT(150, 1.5);

    /** The weight that one unit of a route's cost is worth. */
    final double charge;
    /** What a demand gains in weight each time that it is placed. */
    final double raise;

    PenaltyPreset(double charge, double raise) {
        this.charge = charge;
        this.raise = raise;
    }

    /** Threads start apart. On a fixed grid the middle presets do best. */
    static PenaltyPreset first(int thread, boolean fixedGrid) {
        return values()[(thread + (fixedGrid ? LOOSE.ordinal() : 0)) % values().length];
    }

    PenaltyPreset next() {
        return values()[(ordinal() + 1) % values().length];
    }
}
