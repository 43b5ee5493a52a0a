package org.flexgrid.pce.solver.search;

/** How boldly a conflict search moves. Which pays depends on the network, so a search that stalls tries the next. */
enum Temper {
    /** For a few bottlenecks, where detours are cheap. */
    WILD(30, 10),
    /** For a network that is full everywhere, where every detour and every displacement is dear. */
    CAREFUL(400, 1),
    BOLD(60, 3),
    STEADY(150, 1.5);

    /** The weight that one unit of a way's cost is worth. */
    final double charge;
    /** What a demand gains in weight each time that it is placed. */
    final double raise;

    Temper(double charge, double raise) {
        this.charge = charge;
        this.raise = raise;
    }

    /** Threads start apart. On a fixed grid the middle tempers do best. */
    static Temper first(int thread, boolean fixedGrid) {
        return values()[(thread + (fixedGrid ? BOLD.ordinal() : 0)) % values().length];
    }

    Temper next() {
        return values()[(ordinal() + 1) % values().length];
    }
}
