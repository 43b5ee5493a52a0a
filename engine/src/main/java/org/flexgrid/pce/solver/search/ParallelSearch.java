package org.flexgrid.pce.solver.search;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.plan.Ending;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.solver.Run;

/**
 * Runs one searcher on each thread, a step at a time, and lets them share their best plan in between. So the same seed, steps and
 * number of threads give the same plan.
 */
final class ParallelSearch {
    private static final int WORK_PER_STEP = 15_000;
    private static final long DEFAULT_STEPS = 500;
    private static final int MOVES_BETWEEN_CLOCK_READS = 16;

    /**
     * The default budget runs out faster once nothing has improved for this many steps, a few more in a large problem, and for as long as
     * the last improvement took. That lets annealing cool down, which a sudden stop would not.
     */
    private static final int PATIENCE = 60;

    private static final int DEMANDS_PER_PATIENCE = 50;
    private static final int STALLED_PACE = 10;

    private final ReducedInstance reduced;
    private final Run run;
    private final Workers workers;
    private final SplittableRandom random;
    private final long budget;
    private long steps;

    ParallelSearch(ReducedInstance reduced, Run run, Workers workers) {
        this.reduced = reduced;
        this.run = run;
        this.workers = workers;
        this.random = new SplittableRandom(run.settings().seed());
        this.budget = run.stepBudget(DEFAULT_STEPS);
    }

    /** The share of the run's budget that is gone. */
    double spent() {
        return Math.max((double) steps / budget, run.timeSpent());
    }

    /**
     * Searches until one searcher is done, or {@code until} of the budget or {@code mostSteps} are spent. A search with no limit of its own
     * says why it ended.
     */
    CellAssignment search(BiFunction<Integer, SplittableRandom, Searcher> factory, double until, long mostSteps) {
        List<Searcher> searchers = IntStream.range(0, run.settings().threads())
                .mapToObj(thread -> factory.apply(thread, random.split()))
                .collect(toList());
        double from = spent();
        Searcher leader = searchers.get(0);
        Totals totals = reduced.totals(leader.best());
        long improvedAt = 0;
        boolean isStalled = false;
        for (long step = 0; step < mostSteps && !leader.isDone() && spent() < until; step++) {
            run.report(spent(), totals);
            double share = Math.max((double) step / mostSteps, (spent() - from) / (until - from));
            CellAssignment before = leader.best();
            workers.forEach(searchers.size(), (worker, i) -> step(searchers.get(i), share, until));
            isStalled = run.hasDefaultBudget()
                    && step - improvedAt > Math.max(PATIENCE + reduced.size() / DEMANDS_PER_PATIENCE, improvedAt);
            steps += isStalled ? STALLED_PACE : 1;
            for (Searcher searcher : searchers) {
                leader = searcher.beats(leader.best()) ? searcher : leader;
            }
            CellAssignment best = leader.best();
            searchers.forEach(searcher -> searcher.hear(best));
            if (!best.equals(before)) {
                totals = reduced.totals(best);
                improvedAt = step;
            }
        }
        if (mostSteps == Long.MAX_VALUE) {
            run.setEnding(
                    leader.isDone()
                            ? Optional.empty()
                            : Optional.of(
                                    isStalled
                                            ? Ending.STALLED
                                            : run.timeSpent() >= until ? Ending.TIME_LIMIT : Ending.STEPS));
        }
        return leader.best();
    }

    private void step(Searcher searcher, double share, double until) {
        int work = 0;
        for (int move = 0; work < WORK_PER_STEP && !searcher.isDone(); move++) {
            if (move % MOVES_BETWEEN_CLOCK_READS == 0 && run.timeSpent() >= until) {
                return;
            }
            work += searcher.move(share);
        }
    }
}
