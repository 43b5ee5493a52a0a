package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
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
    /** One move in this many looks beyond the candidates, at this many neighbouring positions. */
    private static final int FREE_PERIOD = 40;

    private static final int FREE_CELLS = 16;
    /** The share of the budget by which the limit has risen all the way back. */
    private static final double LEAP_SHARE = 0.3;

    private final Board board;
    private final Catalogue catalogue;
    private final Weights weights;
    private final Scan scan;
    private final FreeScan freeScan;
    private final Choice choice;
    private final SplittableRandom random;
    private final int[] demands;
    private final int goal;
    private final IntQueue waiting;
    private Arrangement best;
    private int limit;
    private boolean leaping;
    private long moves;
    /** Moves since this thread last reached a limit or changed its temper. */
    private long stalled;

    private long patience;
    /** The temper that last reached a limit. The search returns to it after each trial of another. */
    private Temper home;

    private Temper tried;

    /**
     * @param demands those to fit, for all of which there are ports
     * @param goal the limit at which to stop
     */
    ConflictSearch(Ground ground, Arrangement start, int[] demands, int goal, int thread, SplittableRandom random) {
        Grid grid = ground.grid;
        this.board = new Board(grid, ground.worths);
        this.catalogue = ground.catalogue.copy();
        this.weights = new Weights(grid, catalogue);
        this.scan = ground.fixedGrid
                ? new CorridorScan(grid, board, weights, ground.corridors, random)
                : new WayScan(grid, board, catalogue, weights);
        this.freeScan = new FreeScan(grid, board, weights);
        this.choice = new Choice(random);
        this.random = random;
        this.demands = demands;
        this.goal = goal;
        this.waiting = new IntQueue(demands.length);
        this.best = start;
        this.patience = (long) FIRST_PATIENCE * (demands.length + 300);
        this.leaping = thread == 0 && !ground.fixedGrid && start.placed == demands.length && goal < start.top;
        this.home = Temper.first(thread, ground.fixedGrid);
        this.tried = home;
        weights.setTemper(home);
        board.restore(start);
        lowerTo(start.placed < demands.length ? grid.cells : leaping ? goal : start.top - 1);
    }

    @Override
    public Arrangement best() {
        return best;
    }

    @Override
    public boolean isDone() {
        return best.placed == demands.length && best.top <= goal;
    }

    @Override
    public boolean beats(Arrangement other) {
        return best.isLowerThan(other);
    }

    @Override
    public void hear(Arrangement leader) {
        if (leader.placed == demands.length && leader.top <= limit) {
            board.restore(leader);
            reached(leader);
        }
    }

    private void reached(Arrangement complete) {
        best = complete;
        leaping = false;
        lowerTo(complete.top - 1);
    }

    private void lowerTo(int cells) {
        limit = cells;
        weights.forget();
        waiting.clear();
        for (int demand : demands) {
            if (board.isPlaced(demand) && board.end(demand) > limit) {
                board.remove(demand);
            }
            if (!board.isPlaced(demand)) {
                waiting.add(demand);
            }
        }
        tellScan();
    }

    private void tellScan() {
        Arrays.stream(demands).filter(board::isPlaced).forEach(scan::placed);
    }

    @Override
    public int move(double spent) {
        adapt(spent);
        int demand = waiting.remove();
        int expired = weights.raise(demand);
        if (board.isPlaced(expired)) {
            scan.placed(expired);
        }
        Way way = choose(demand);
        if (way == null) {
            waiting.add(demand);
            return choice.work;
        }
        for (int lane : way.lanes) {
            for (int cell = choice.first; cell < choice.first + way.width; cell++) {
                int owner = board.owners[lane][cell];
                if (owner != Board.FREE) {
                    board.remove(owner);
                    waiting.add(owner);
                }
            }
        }
        board.place(demand, way, choice.first);
        scan.placed(demand);
        if (waiting.isEmpty()) {
            stalled = 0;
            home = weights.temper();
            reached(board.snapshot());
        }
        return choice.work;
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
        } else if (++stalled > patience * (weights.temper() == home ? HOME_PATIENCE : 1)) {
            if (weights.temper() == home) {
                tried = tried.next() == home ? home.next() : tried.next();
            }
            weights.setTemper(weights.temper() == home ? tried : home);
            patience += patience / 8;
            stalled = 0;
        }
    }

    private @Nullable Way choose(int demand) {
        choice.reset(Choice.FORBIDDEN / 2);
        scan.offer(demand, limit, choice);
        Way known = choice.way;
        if (known == null) {
            freeScan.offer(demand, limit, choice);
        } else if (random.nextInt(FREE_PERIOD) == 0) {
            int highest = random.nextInt(limit + FREE_CELLS);
            freeScan.offer(demand, Math.max(0, highest - FREE_CELLS), highest, limit, choice);
        }
        if (choice.way != null && !choice.way.equals(known)) {
            catalogue.learn(demand, choice.way);
        }
        return choice.way;
    }
}
