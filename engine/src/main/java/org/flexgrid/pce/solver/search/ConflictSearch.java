package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Fits a set of demands under a limit, then lowers the limit by one cell, and so on. A waiting demand takes the place
 * where it displaces the least weight, and those that it displaces wait in turn. Demands that come back often grow heavy,
 * so the search does not go round in circles.
 *
 * <p>The first thread starts at the goal itself, and raises the limit until all fit. Where one cut decides the bound, each
 * limit on the route down is as hard as the last.
 */
final class ConflictSearch implements Searcher {
    /** These three are in moves for each demand. */
    private static final int FADE_PERIOD = 10;

    private static final int LEAP_HOLD = 3;
    private static final int FIRST_PATIENCE = 15;
    private static final int HOME_PATIENCE = 4;
    /** One move in this many looks beyond the candidates, at this many neighbouring positions. */
    private static final int FREE_PERIOD = 40;

    private static final int FREE_CELLS = 16;
    /** The share of the budget by which the limit has risen all the way back. */
    private static final double LEAP_SHARE = 0.3;

    private final CellOwners cellOwners;
    private final CellRoutePool pool;
    private final Weights weights;
    private final Scan scan;
    private final AnyRouteScan anyRouteScan;
    private final BestPlace bestPlace;
    private final SplittableRandom random;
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

    /**
     * @param demands those to fit, for all of which there are ports
     * @param goal the limit at which to stop
     */
    ConflictSearch(
            SearchContext context, CellAssignment start, int[] demands, int goal, int thread, SplittableRandom random) {
        ReducedInstance reduced = context.reduced;
        this.cellOwners = new CellOwners(reduced, context.worths);
        this.pool = context.pool.copy();
        this.weights = new Weights(reduced, pool);
        this.scan = context.fixedGrid
                ? new CorridorScan(reduced, cellOwners, weights, context.corridors, random)
                : new PoolScan(reduced, cellOwners, pool, weights);
        this.anyRouteScan = new AnyRouteScan(reduced, cellOwners, weights);
        this.bestPlace = new BestPlace(random);
        this.random = random;
        this.demands = demands;
        this.goal = goal;
        this.waiting = new IntQueue(demands.length);
        this.best = start;
        this.patience = (long) FIRST_PATIENCE * (demands.length + 300);
        this.leaping = thread == 0 && !context.fixedGrid && start.placed == demands.length && goal < start.top;
        this.home = PenaltyPreset.first(thread, context.fixedGrid);
        this.tried = home;
        weights.setPreset(home);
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
        leaping = false;
        lowerTo(complete.top - 1);
    }

    private void lowerTo(int cells) {
        limit = cells;
        weights.forget();
        waiting.clear();
        for (int demand : demands) {
            if (cellOwners.isPlaced(demand) && cellOwners.end(demand) > limit) {
                cellOwners.remove(demand);
            }
            if (!cellOwners.isPlaced(demand)) {
                waiting.add(demand);
            }
        }
        tellScan();
    }

    private void tellScan() {
        Arrays.stream(demands).filter(cellOwners::isPlaced).forEach(scan::placed);
    }

    @Override
    public int move(double spent) {
        adapt(spent);
        int demand = waiting.remove();
        int expired = weights.raise(demand);
        if (cellOwners.isPlaced(expired)) {
            scan.placed(expired);
        }
        CellRoute route = choose(demand);
        if (route == null) {
            waiting.add(demand);
            return bestPlace.work;
        }
        for (int lane : route.lanes) {
            for (int cell = bestPlace.first; cell < bestPlace.first + route.width; cell++) {
                int owner = cellOwners.owners[lane][cell];
                if (owner != CellOwners.FREE) {
                    displace(owner);
                }
            }
        }
        if (!cellOwners.clearGroups(route, bestPlace.first, weights, displacer)) {
            waiting.add(demand);
            return bestPlace.work;
        }
        cellOwners.place(demand, route, bestPlace.first);
        scan.placed(demand);
        if (waiting.isEmpty()) {
            stalled = 0;
            home = weights.preset();
            reached(cellOwners.snapshot());
        }
        return bestPlace.work;
    }

    private void displace(int demand) {
        cellOwners.remove(demand);
        waiting.add(demand);
    }

    private void adapt(double spent) {
        if (++moves % ((long) FADE_PERIOD * demands.length) == 0) {
            weights.fade();
            tellScan();
        }
        if (leaping) {
            double risen = Math.max(
                    spent / LEAP_SHARE, ((double) moves / (demands.length + 300) - LEAP_HOLD) / FIRST_PATIENCE);
            limit = Math.max(limit, Math.min(best.top - 1, goal + (int) (risen * risen * (best.top - goal))));
            leaping = limit < best.top - 1;
        } else if (++stalled > patience * (weights.preset() == home ? HOME_PATIENCE : 1)) {
            if (weights.preset() == home) {
                tried = tried.next() == home ? home.next() : tried.next();
            }
            weights.setPreset(weights.preset() == home ? tried : home);
            patience += patience / 8;
            stalled = 0;
        }
    }

    private @Nullable CellRoute choose(int demand) {
        bestPlace.reset(BestPlace.FORBIDDEN / 2);
        scan.offer(demand, limit, bestPlace);
        CellRoute known = bestPlace.route;
        if (known == null) {
            anyRouteScan.offer(demand, limit, bestPlace);
        } else if (random.nextInt(FREE_PERIOD) == 0) {
            int highest = random.nextInt(limit + FREE_CELLS);
            anyRouteScan.offer(demand, Math.max(0, highest - FREE_CELLS), highest, limit, bestPlace);
        }
        if (bestPlace.route != null && !bestPlace.route.equals(known)) {
            pool.learn(demand, bestPlace.route);
        }
        return bestPlace.route;
    }
}
