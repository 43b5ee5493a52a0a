package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Changes the owners of cells so that a move's latest changes can be undone, and keeps the list of demands that wait. */
final class UndoLog {
    private final CellOwners cellOwners;
    private final int[] waiting;
    private final int[] positions;
    private int waitingCount;

    /** By change. The route is the one that was given up, and null where the demand was placed. */
    private int[] demands = new int[64];

    private @Nullable CellRoute[] oldRoutes = new CellRoute[demands.length];
    private int[] oldFirsts = new int[demands.length];
    private int size;

    UndoLog(CellOwners cellOwners, int[] placeable) {
        this.cellOwners = cellOwners;
        waiting = new int[cellOwners.preexisting];
        positions = new int[cellOwners.preexisting];
        Arrays.stream(placeable).filter(demand -> !cellOwners.isPlaced(demand)).forEach(this::enlist);
    }

    /** Starts a move. */
    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int demand(int change) {
        return demands[change];
    }

    void remove(int demand) {
        note(demand, cellOwners.route(demand));
        cellOwners.remove(demand);
        enlist(demand);
    }

    void place(int demand, CellRoute route, int first) {
        note(demand, null);
        cellOwners.place(demand, route, first);
        delist(demand);
    }

    private void note(int demand, @Nullable CellRoute oldRoute) {
        if (size == demands.length) {
            demands = Arrays.copyOf(demands, 2 * size);
            oldRoutes = Arrays.copyOf(oldRoutes, 2 * size);
            oldFirsts = Arrays.copyOf(oldFirsts, 2 * size);
        }
        demands[size] = demand;
        oldRoutes[size] = oldRoute;
        oldFirsts[size++] = cellOwners.first(demand);
    }

    /** Undoes all changes after the first {@code kept}. They can still be read, until the next move. */
    void undoAfter(int kept) {
        for (int change = size - 1; change >= kept; change--) {
            CellRoute route = oldRoutes[change];
            if (route == null) {
                cellOwners.remove(demands[change]);
                enlist(demands[change]);
            } else {
                cellOwners.place(demands[change], route, oldFirsts[change]);
                delist(demands[change]);
            }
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
}
