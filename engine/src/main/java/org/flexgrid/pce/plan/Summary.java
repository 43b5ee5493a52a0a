package org.flexgrid.pce.plan;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a plan says of itself. */
public final class Summary {
    private final Totals totals;
    private final OptionalDouble bound;
    private final boolean optimal;
    private final double seconds;
    private final Map<String, Double> materials;
    private final Optional<Ending> ending;

    public Summary(Totals totals, OptionalDouble bound, boolean optimal, double seconds) {
        this(totals, bound, optimal, seconds, Map.of(), Optional.empty());
    }

    public Summary(
            Totals totals,
            OptionalDouble bound,
            boolean optimal,
            double seconds,
            Map<String, Double> materials,
            Optional<Ending> ending) {
        this.ending = ending;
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

    /** Empty where there was no search, or it ended by having nothing left to try. */
    public Optional<Ending> ending() {
        return ending;
    }

    public double seconds() {
        return seconds;
    }
}
