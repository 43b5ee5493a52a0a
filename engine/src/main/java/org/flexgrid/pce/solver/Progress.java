package org.flexgrid.pce.solver;

import java.util.OptionalDouble;
import org.flexgrid.pce.plan.Totals;

/** How far a run has come. Its figures leave out the existing lightpaths. */
public final class Progress {
    private final double fractionDone;
    private final double seconds;
    private final Totals best;
    private final double bound;

    Progress(double fractionDone, double seconds, Totals best, double bound) {
        this.fractionDone = fractionDone;
        this.seconds = seconds;
        this.best = best;
        this.bound = bound;
    }

    /** The share of the budget that is spent, from 0 to 1. */
    public double fractionDone() {
        return fractionDone;
    }

    /** At the pace so far; empty until there is one. */
    public OptionalDouble secondsLeft() {
        return fractionDone > 0
                ? OptionalDouble.of(seconds * (1 - fractionDone) / fractionDone)
                : OptionalDouble.empty();
    }

    /** The figures of the best plan so far. */
    public Totals best() {
        return best;
    }

    public double bound() {
        return bound;
    }
}
