package org.flexgrid.pce.solver;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.plan.Ending;
import org.flexgrid.pce.plan.Totals;

/** One run of a solver: its budget, its progress, and the means to cancel it. The clock starts when it is made. */
public final class Run {
    private final Settings settings;
    private final Consumer<Progress> listener;
    private final AtomicBoolean cancelled;
    private final long startNanos = System.nanoTime();
    private final double limitNanos;
    private final OptionalLong steps;
    private volatile double bound;
    private volatile Optional<Ending> ending = Optional.empty();

    public Run(Settings settings) {
        this(settings, progress -> {});
    }

    /** The listener is called on the solver's thread. */
    public Run(Settings settings, Consumer<Progress> listener) {
        this(
                settings,
                listener,
                new AtomicBoolean(),
                settings.timeLimit().map(limit -> (double) limit.toNanos()).orElse(Double.POSITIVE_INFINITY),
                settings.steps());
    }

    private Run(
            Settings settings,
            Consumer<Progress> listener,
            AtomicBoolean cancelled,
            double limitNanos,
            OptionalLong steps) {
        this.settings = settings;
        this.listener = listener;
        this.cancelled = cancelled;
        this.limitNanos = limitNanos;
        this.steps = steps;
    }

    /** A run within this one, for a solver that starts from another's plan. It has a share of the time that is left. */
    public Run part(double share, long mostSteps) {
        return new Run(
                settings,
                progress -> report(0, progress.best()),
                cancelled,
                Math.max(1, share * secondsLeft() * 1e9),
                OptionalLong.of(mostSteps));
    }

    /** The stage of this run from one share of its budget to another. It takes as many steps as the whole. */
    Run stage(double from, double to, UnaryOperator<Totals> shown) {
        return new Run(
                settings,
                progress -> report(from + (to - from) * progress.fractionDone(), shown.apply(progress.best())),
                cancelled,
                Math.max(1, (to - from) / (1 - from) * secondsLeft() * 1e9),
                steps);
    }

    public Settings settings() {
        return settings;
    }

    /** Makes the solver return its best plan so far. Any thread may call it. */
    public void cancel() {
        cancelled.set(true);
    }

    /** Whether the run is cancelled or out of time. */
    public boolean isOver() {
        return timeSpent() >= 1;
    }

    /** The share of the time limit that has passed: 0 where there is none, and infinite once the run is cancelled. */
    public double timeSpent() {
        return cancelled.get() ? Double.POSITIVE_INFINITY : (System.nanoTime() - startNanos) / limitNanos;
    }

    /** Infinite where there is no time limit. */
    public double secondsLeft() {
        return isOver() ? 0 : limitNanos / 1e9 - seconds();
    }

    /** The steps that a solver may take: those set, else any number within a time limit, else its default. */
    public long stepBudget(long defaultSteps) {
        return steps.orElse(settings.timeLimit().isPresent() ? Long.MAX_VALUE : defaultSteps);
    }

    /** Whether the user has set neither steps nor a time limit. */
    public boolean hasDefaultBudget() {
        return steps.isEmpty() && settings.timeLimit().isEmpty();
    }

    /** Notes why the solver's latest search has ended; empty where it had nothing left to try. */
    public void setEnding(Optional<Ending> why) {
        ending = why;
    }

    Optional<Ending> ending() {
        return cancelled.get()
                ? Optional.of(Ending.CANCELLED)
                : ending.or(() -> isOver() ? Optional.of(Ending.TIME_LIMIT) : Optional.empty());
    }

    /** Tells the listener of the best plan after this share of the steps. */
    public void report(double fractionOfSteps, Totals best) {
        listener.accept(new Progress(Math.min(1, Math.max(fractionOfSteps, timeSpent())), seconds(), best, bound));
    }

    void setBound(double value) {
        bound = value;
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
