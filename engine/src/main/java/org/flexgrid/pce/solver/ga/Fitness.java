package org.flexgrid.pce.solver.ga;

import org.flexgrid.pce.solver.Layout;

/** Equations 1 to 3 of the paper. Lower is better. */
enum Fitness {
    /** The links of all routes. */
    F1,
    /** Slots x links. */
    F2,
    /** Their sum. */
    F3;

    long of(Layout layout) {
        return (this == F2 ? 0 : layout.links()) + (this == F1 ? 0 : layout.slotLinks());
    }
}
