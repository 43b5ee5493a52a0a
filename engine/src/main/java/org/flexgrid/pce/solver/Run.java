package org.flexgrid.pce.solver;

import java.time.Duration;
import java.util.function.Consumer;
import org.flexgrid.pce.plan.Totals;

/** One run of a solver: its budget, its progress, and the means to cancel it. The clock starts when it is made. */
public final class Run {
    private final Settings settings;
    private final Consumer<Progress> listener;
    private final long startNanos = System.nanoTime();
    private final long limitNanos;
    private volatile boolean cancelled;

    public Run(Settings settings) {
        this(settings, progress -> {});
    }

    /** The listener is called on the solver's thread. */
    public Run(Settings settings, Consumer<Progress> listener) {
        this.settings = settings;
        this.listener = listener;
        this.limitNanos = settings.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    }

    public Settings settings() {
        return settings;
    }

    /** Makes the solver return its best plan so far. Any thread may call it. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether the run is cancelled or out of time. */
    public boolean isOver() {
        return cancelled || System.nanoTime() - startNanos >= limitNanos;
    }

    /** The steps that a solver may take: those set, else any number within a time limit, else its default. */
    public long stepBudget(long defaultSteps) {
        return settings.steps().orElse(settings.timeLimit().isPresent() ? Long.MAX_VALUE : defaultSteps);
    }

    /** Tells the listener of the best plan after this share of the steps. */
    public void report(double fractionOfSteps, Totals best) {
        double fractionOfTime = (double) (System.nanoTime() - startNanos) / limitNanos;
        listener.accept(new Progress(Math.min(1, Math.max(fractionOfSteps, fractionOfTime)), best));
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
