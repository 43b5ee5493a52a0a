package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Progress;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;

/** Runs solvers for a person who is watching: it shows their progress, and Ctrl-C ends the search but not the command. */
final class Terminal implements AutoCloseable {
    private static final long REDRAW_NANOS = 200_000_000;
    static final String CLEAR_LINE = "\r\u001b[K";
    /** Java cannot tell whether standard error is a terminal, so ./pce says. */
    static final boolean LIVE = Boolean.getBoolean("pce.terminal");

    private final PrintWriter err;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::finishEarly);
    private volatile Optional<Run> running = Optional.empty();
    private volatile boolean interrupted;
    private volatile boolean printed;
    private long drawnNanos = System.nanoTime();

    Terminal(PrintWriter err) {
        this.err = err;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    Plan plan(Problem problem, Settings settings) {
        Run run = new Run(settings, progress -> draw(settings.solverName(), problem.objective(), progress));
        running = Optional.of(run);
        if (interrupted) {
            run.cancel();
        }
        try {
            return Planner.plan(problem, run);
        } finally {
            err.append(LIVE ? CLEAR_LINE : "").flush();
        }
    }

    boolean isInterrupted() {
        return interrupted;
    }

    void print(PrintWriter out, String result) {
        out.append(result).flush();
        printed = true;
    }

    private void draw(String solver, Objective objective, Progress progress) {
        if (LIVE && System.nanoTime() - drawnNanos > REDRAW_NANOS) {
            drawnNanos = System.nanoTime();
            err.append(CLEAR_LINE).append(line(solver, objective, progress)).flush();
        }
    }

    private static String line(String solver, Objective objective, Progress progress) {
        Totals best = progress.best();
        String reached = objective == Objective.SPECTRUM
                ? best.spectrumSlots() + " slots"
                : best.servedGbps() > 0 ? Words.number(best.servedGbps()) + " Gb/s" : best.served() + " served";
        return solver + ": " + reached + (best.blocked() > 0 ? ", " + best.blocked() + " blocked" : "") + ", bound "
                + Words.number(progress.bound())
                + progress.secondsLeft().stream()
                        .mapToObj(seconds -> ", " + Math.round(seconds) + " s left")
                        .collect(joining())
                + ". Ctrl-C stops.";
    }

    /** The JVM ends when this returns, so it waits for the result to be printed. */
    private void finishEarly() {
        interrupted = true;
        running.ifPresent(Run::cancel);
        try {
            closed.await();
            Runtime.getRuntime().halt(printed ? Commands.DONE : Commands.FAILED);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            err.println("Stopped early: this is the best that was found.");
        }
        closed.countDown();
    }
}
