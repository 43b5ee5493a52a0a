package org.flexgrid.pce.solver;

import org.flexgrid.pce.plan.Totals;

/** How far a run has come, and its best plan so far. */
public final class Progress {
    private final double fractionDone;
    private final Totals best;

    Progress(double fractionDone, Totals best) {
        this.fractionDone = fractionDone;
        this.best = best;
    }

    /** The share of the budget that is spent, from 0 to 1. */
    public double fractionDone() {
        return fractionDone;
    }

    /** The figures of the best plan so far, without the existing lightpaths. */
    public Totals best() {
        return best;
    }
}
