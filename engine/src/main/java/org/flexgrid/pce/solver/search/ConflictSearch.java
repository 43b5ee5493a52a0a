package org.flexgrid.pce.solver.search;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits a set of demands under a limit, then lowers the limit by one cell, and so on. A waiting demand takes the place
 * where it displaces the least weight, and those that it displaces wait in turn. Demands that come back often grow heavy,
 * so the search does not go round in circles.
 *
 * <p>The first thread starts at the goal itself, and raises the limit until all fit. Where one cut decides the bound, each
 * limit on the way down is as hard as the last.
 */
final class ConflictSearch implements Searcher {
    /** These three are in moves for each demand. */
    private static final int FADE_PERIOD = 10;

    private static final int LEAP_HOLD = 3;
    private static final int FIRST_PATIENCE = 15;
    private static final int HOME_PATIENCE = 4;

    /** On a fixed grid the threads start with the presets that suit it, so trials can wait this much longer. */
    private static final int FIXED_GRID_PATIENCE = 8;

    /** The share of the budget by which the limit has risen all the way back. */
    private static final double LEAP_SHARE = 0.3;

    private final CellOwners cellOwners;
    private final PlaceFinder finder;
    private final Troubles troubles;
    private final Scan scan;
    private final int[] demands;
    private final int goal;
    private final IntQueue waiting;
    private final IntConsumer displacer = this::displace;
    private CellAssignment best;
    private int limit;
    private boolean leaping;
    private long moves;
    /** Moves since this thread last reached a limit or changed its preset. */
    private long stalled;

    private long patience;
    /** The preset that last reached a limit. The search returns to it after each trial of another. */
    private PenaltyPreset home;

    private PenaltyPreset tried;

    /** The plan to go back to after a trial; null once the limit has changed. */
    private @Nullable CellAssignment beforeTrial;

    /**
     * @param demands those to fit, for all of which there are ports
     * @param goal the limit at which to stop
     */
    ConflictSearch(
            SearchContext context, CellAssignment start, int[] demands, int goal, int thread, SplittableRandom random) {
        ReducedInstance reduced = context.reduced;
        this.cellOwners = new CellOwners(reduced, context.worths);
        this.finder = new PlaceFinder(
                context,
                cellOwners,
                start.placed < demands.length ? reduced.cells : start.top,
                Integer.MAX_VALUE,
                random);
        this.troubles = new Troubles(reduced, finder.pool, finder.weights);
        this.scan = finder.scan;
        this.demands = demands;
        this.goal = goal;
        this.waiting = new IntQueue(demands.length);
        this.best = start;
        this.patience = (long) FIRST_PATIENCE * (demands.length + 300) * (reduced.fixedGrid ? FIXED_GRID_PATIENCE : 1);
        this.leaping = thread == 0 && !reduced.fixedGrid && start.placed == demands.length && goal < start.top;
        this.home = PenaltyPreset.first(thread, reduced.fixedGrid);
        this.tried = home;
        troubles.setPreset(home);
        cellOwners.restore(start);
        lowerTo(start.placed < demands.length ? reduced.cells : leaping ? goal : start.top - 1);
    }

    @Override
    public CellAssignment best() {
        return best;
    }

    @Override
    public boolean isDone() {
        return best.placed == demands.length && best.top <= goal;
    }

    @Override
    public boolean beats(CellAssignment other) {
        return best.isLowerThan(other);
    }

    @Override
    public void hear(CellAssignment leader) {
        if (leader.placed == demands.length && leader.top <= limit) {
            cellOwners.restore(leader);
            reached(leader);
        }
    }

    private void reached(CellAssignment complete) {
        best = complete;
        beforeTrial = null;
        leaping = false;
        lowerTo(complete.top - 1);
    }

    private void lowerTo(int cells) {
        setLimit(cells);
        troubles.forget();
        waiting.clear();
        for (int demand : demands) {
            if (cellOwners.isPlaced(demand)) {
                finder.loads.assign(demand, cellOwners.route(demand));
            }
            if (cellOwners.isPlaced(demand) && cellOwners.end(demand) > limit) {
                cellOwners.remove(demand);
            }
            if (!cellOwners.isPlaced(demand)) {
                waiting.add(demand);
            }
        }
        tellScan();
    }

    private void setLimit(int cells) {
        limit = cells;
        finder.loads.setLimit(cells);
    }

    private void tellScan() {
        IntStream.range(0, cellOwners.preexisting).forEach(scan::changed);
    }

    @Override
    public int move(double spent) {
        adapt(spent);
        int demand = waiting.remove();
        scan.changed(troubles.raise(demand));
        CellRoute last = finder.loads.assign(demand, null);
        CellRoute route = finder.find(demand, limit, BestPlace.NO_CEILING);
        BestPlace bestPlace = finder.bestPlace;
        finder.loads.assign(demand, route == null ? last : route);
        if (route == null || !cellOwners.clearWay(demand, route, bestPlace.first, finder.weights, displacer)) {
            waiting.add(demand);
            return bestPlace.work;
        }
        cellOwners.place(demand, route, bestPlace.first);
        scan.changed(demand);
        if (waiting.isEmpty()) {
            stalled = 0;
            home = troubles.preset();
            reached(cellOwners.snapshot());
        }
        return bestPlace.work;
    }

    private void displace(int demand) {
        cellOwners.remove(demand);
        scan.changed(demand);
        waiting.add(demand);
    }

    private void adapt(double spent) {
        if (++moves % ((long) FADE_PERIOD * demands.length) == 0) {
            troubles.fade();
            tellScan();
        }
        if (leaping) {
            double risen = Math.max(
                    spent / LEAP_SHARE, ((double) moves / (demands.length + 300) - LEAP_HOLD) / FIRST_PATIENCE);
            int higher = Math.min(best.top - 1, goal + (int) (risen * risen * (best.top - goal)));
            if (higher > limit) {
                setLimit(higher);
            }
            leaping = limit < best.top - 1;
        } else if (++stalled > patience * (troubles.preset() == home ? HOME_PATIENCE : 1)) {
            if (troubles.preset() == home) {
                beginTrial();
            } else {
                endTrial();
            }
            patience += patience / 8;
            stalled = 0;
        }
    }

    private void beginTrial() {
        tried = tried.next() == home ? home.next() : tried.next();
        beforeTrial = cellOwners.snapshot();
        troubles.setPreset(tried);
        tellScan();
    }

    /** A preset that does not suit the network spoils the plan, and mending that could take longer than the next trial allows. */
    private void endTrial() {
        troubles.setPreset(home);
        if (beforeTrial != null) {
            cellOwners.restore(beforeTrial);
        }
        lowerTo(limit);
    }
}
