package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each lane's load, if every demand that waits went back to its last route. A route that takes a lane above the limit must push another
 * demand off it for good, so it costs more. That keeps the load balanced among routes that cost the same. Not thread-safe.
 */
final class LaneLoads {
    /** In units of a route's cost, for each cell above the limit. */
    private static final double OVERLOAD_COST = 0.5;

    private final ReducedInstance reduced;
    private final @Nullable CellRoute[] routes;
    private final int[] loads;

    /** By lane, the cells below the limit that were not in use before. */
    private final int[] room;

    /** At first there is no limit. */
    LaneLoads(ReducedInstance reduced) {
        this.reduced = reduced;
        routes = new CellRoute[reduced.size()];
        loads = new int[reduced.laneCount];
        room = IntStream.generate(() -> Integer.MAX_VALUE)
                .limit(reduced.laneCount)
                .toArray();
    }

    void setLimit(int cells) {
        Arrays.setAll(room, lane -> cells - reduced.taken.usedCount(lane, 0, cells));
    }

    /** Gives the demand this route, or none, and returns the one that it had. */
    @Nullable
    CellRoute assign(int demand, @Nullable CellRoute route) {
        CellRoute old = routes[demand];
        add(old, -1);
        add(route, 1);
        routes[demand] = route;
        return old;
    }

    private void add(@Nullable CellRoute route, int sign) {
        for (int i = 0; route != null && i < route.lanes.length; i++) {
            loads[route.lanes[i]] += sign * route.width;
        }
    }

    /** For a demand that has no route. */
    double overloadCost(int lane, int width) {
        return OVERLOAD_COST * Math.max(0, Math.min(width, loads[lane] + width - room[lane]));
    }

    double overloadCost(CellRoute route) {
        double cost = 0;
        for (int lane : route.lanes) {
            cost += overloadCost(lane, route.width);
        }
        return cost;
    }
}
