package org.flexgrid.pce.plan;

import java.util.OptionalDouble;

/** What a plan says of itself. */
public final class Summary {
    private final Totals totals;
    private final OptionalDouble bound;
    private final boolean optimal;
    private final double seconds;

    public Summary(Totals totals, OptionalDouble bound, boolean optimal, double seconds) {
        this.totals = totals;
        this.bound = bound;
        this.optimal = optimal;
        this.seconds = seconds;
    }

    public Totals totals() {
        return totals;
    }

    /** A value of the objective that no plan beats, on any routes. */
    public OptionalDouble bound() {
        return bound;
    }

    /** Whether the plan meets its bound. */
    public boolean optimal() {
        return optimal;
    }

    public double seconds() {
        return seconds;
    }
}
