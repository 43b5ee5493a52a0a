package org.flexgrid.pce.app.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Totals;

/** A plan from the moment it is asked for. */
public final class PlanReport {
    private final String id;
    private final PlanState state;
    private final PlanProgress progress;
    private final List<String> notes;
    private final Optional<String> failure;
    private final Optional<Plan> plan;

    public PlanReport(
            String id,
            PlanState state,
            PlanProgress progress,
            List<String> notes,
            Optional<String> failure,
            Optional<Plan> plan) {
        this.id = id;
        this.state = state;
        this.progress = progress;
        this.notes = List.copyOf(notes);
        this.failure = failure;
        this.plan = plan;
    }

    public String id() {
        return id;
    }

    public PlanState state() {
        return state;
    }

    public PlanProgress progress() {
        return progress;
    }

    public List<String> notes() {
        return notes;
    }

    /** Present once it has {@code FAILED}. */
    public Optional<String> failure() {
        return failure;
    }

    /** Present once it is {@code DONE}, unless the report is {@linkplain #brief brief}. */
    public Optional<Plan> plan() {
        return plan;
    }

    public PlanReport brief() {
        return new PlanReport(id, state, progress, notes, failure, Optional.empty());
    }

    /** Where it stands. */
    public enum PlanState {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED,
        FAILED;

        public boolean isActive() {
            return this == QUEUED || this == RUNNING;
        }
    }

    /** How far the solver has come. */
    public static final class PlanProgress {
        private final int percent;
        private final Optional<Totals> best;
        private final OptionalDouble bound;

        public PlanProgress(int percent, Optional<Totals> best, OptionalDouble bound) {
            this.percent = percent;
            this.best = best;
            this.bound = bound;
        }

        public int percent() {
            return percent;
        }

        /** The figures of the best plan so far. */
        public Optional<Totals> best() {
            return best;
        }

        public OptionalDouble bound() {
            return bound;
        }
    }
}
