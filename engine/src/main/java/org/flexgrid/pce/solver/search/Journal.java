package org.flexgrid.pce.solver.search;

import java.util.Arrays;

/** Changes a board so that one move's changes can be undone, and keeps the list of demands that wait. */
final class Journal {
    private final Board board;
    private final int[] waiting;
    private final int[] positions;
    private final int[] removed;
    private final Way[] oldWays;
    private final int[] oldFirsts;
    private final int[] added;
    private final long[] removedIn;
    private int waitingCount;
    private int removals;
    private int additions;
    private long move;
    private long freedLanes;
    private double addedCost;

    Journal(Board board, int[] placeable, int size) {
        this.board = board;
        waiting = new int[size];
        positions = new int[size];
        removed = new int[size];
        oldWays = new Way[size];
        oldFirsts = new int[size];
        added = new int[size];
        removedIn = new long[size];
        Arrays.stream(placeable).filter(demand -> !board.isPlaced(demand)).forEach(this::enlist);
    }

    /** Starts a move. All its removals come before its placements. */
    void begin() {
        move++;
        removals = 0;
        additions = 0;
        freedLanes = 0;
        addedCost = 0;
    }

    void remove(int demand) {
        Way way = board.way(demand);
        removed[removals] = demand;
        oldWays[removals] = way;
        oldFirsts[removals++] = board.first(demand);
        removedIn[demand] = move;
        // A port that comes free may admit a demand on any lanes.
        freedLanes |= board.hasPorts(demand) ? way.footprint : -1;
        addedCost -= way.cost;
        board.remove(demand);
        enlist(demand);
    }

    void place(int demand, Way way, int first) {
        added[additions++] = demand;
        addedCost += way.cost;
        board.place(demand, way, first);
        delist(demand);
    }

    void undo() {
        for (int i = 0; i < additions; i++) {
            board.remove(added[i]);
            enlist(added[i]);
        }
        for (int i = 0; i < removals; i++) {
            board.place(removed[i], oldWays[i], oldFirsts[i]);
            delist(removed[i]);
        }
    }

    private void enlist(int demand) {
        positions[demand] = waitingCount;
        waiting[waitingCount++] = demand;
    }

    private void delist(int demand) {
        int last = waiting[--waitingCount];
        waiting[positions[demand]] = last;
        positions[last] = positions[demand];
    }

    int waitingCount() {
        return waitingCount;
    }

    int waiting(int index) {
        return waiting[index];
    }

    int removals() {
        return removals;
    }

    int removed(int index) {
        return removed[index];
    }

    boolean wasRemoved(int demand) {
        return removedIn[demand] == move;
    }

    /** As in {@link Way#footprint}. */
    long freedLanes() {
        return freedLanes;
    }

    /** The cost of the ways placed in this move, less that of those removed. */
    double addedCost() {
        return addedCost;
    }
}
