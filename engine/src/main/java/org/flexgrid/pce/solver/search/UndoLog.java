package org.flexgrid.pce.solver.search;

import java.util.Arrays;

/** Changes the owners of cells so that one move's changes can be undone, and keeps the list of demands that wait. */
final class UndoLog {
    private final CellOwners cellOwners;
    private final int[] waiting;
    private final int[] positions;
    private final int[] removed;
    private final CellRoute[] oldRoutes;
    private final int[] oldFirsts;
    private final int[] added;
    private final long[] removedIn;
    private int waitingCount;
    private int removals;
    private int additions;
    private long move;
    private long freedLanes;
    private double addedCost;

    UndoLog(CellOwners cellOwners, int[] placeable, int size) {
        this.cellOwners = cellOwners;
        waiting = new int[size];
        positions = new int[size];
        removed = new int[size];
        oldRoutes = new CellRoute[size];
        oldFirsts = new int[size];
        added = new int[size];
        removedIn = new long[size];
        Arrays.stream(placeable).filter(demand -> !cellOwners.isPlaced(demand)).forEach(this::enlist);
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
        CellRoute route = cellOwners.route(demand);
        removed[removals] = demand;
        oldRoutes[removals] = route;
        oldFirsts[removals++] = cellOwners.first(demand);
        removedIn[demand] = move;
        // A port or a slot of an add/drop group that comes free may admit a demand on any lanes.
        freedLanes |= cellOwners.hasPorts(demand) && route.groups == null ? route.footprint : -1;
        addedCost -= route.cost;
        cellOwners.remove(demand);
        enlist(demand);
    }

    void place(int demand, CellRoute route, int first) {
        added[additions++] = demand;
        addedCost += route.cost;
        cellOwners.place(demand, route, first);
        delist(demand);
    }

    void undo() {
        for (int i = 0; i < additions; i++) {
            cellOwners.remove(added[i]);
            enlist(added[i]);
        }
        for (int i = 0; i < removals; i++) {
            cellOwners.place(removed[i], oldRoutes[i], oldFirsts[i]);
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

    /** As in {@link CellRoute#footprint}. */
    long freedLanes() {
        return freedLanes;
    }

    /** The cost of the routes placed in this move, less that of those removed. */
    double addedCost() {
        return addedCost;
    }
}
