package org.flexgrid.pce.plan;

import java.util.Map;
import java.util.OptionalDouble;

/** What a plan says of itself. */
public final class Summary {
    private final Totals totals;
    private final OptionalDouble bound;
    private final boolean optimal;
    private final double seconds;
    private final Map<String, Double> materials;

    public Summary(Totals totals, OptionalDouble bound, boolean optimal, double seconds) {
        this(totals, bound, optimal, seconds, Map.of());
    }

    public Summary(
            Totals totals, OptionalDouble bound, boolean optimal, double seconds, Map<String, Double> materials) {
        this.materials = Map.copyOf(materials);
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

    /** Those of the {@linkplain Materials#byName sums of its transceivers} that a file states. */
    public Map<String, Double> materials() {
        return materials;
    }

    public double seconds() {
        return seconds;
    }
}
