package org.flexgrid.pce.solver.ga;

import org.flexgrid.pce.solver.SpectrumAssignment;

/** Equations 1 to 3 of the paper. Lower is better. */
enum Fitness {
    /** The links of all routes. */
    F1,
    /** Slots x links. */
    F2,
    /** Their sum. */
    F3;

    long of(SpectrumAssignment assignment) {
        return (this == F2 ? 0 : assignment.links()) + (this == F1 ? 0 : assignment.slotLinks());
    }
}
