package org.flexgrid.pce.solver.search;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One thread's choice of the place where a demand displaces the least weight. It keeps the routes that it finds beyond the candidates. */
final class PlaceFinder {
    /** One search in this many looks beyond the candidates, at this many neighbouring positions. */
    private static final int FREE_PERIOD = 150;

    private static final int FREE_CELLS = 16;

    final CellRoutePool pool;
    final Weights weights;
    final LaneLoads loads;
    final Scan scan;
    final BestPlace bestPlace;

    private final ReducedInstance reduced;
    private final AnyRouteScan anyRouteScan;
    private final SplittableRandom random;

    /** The last two numbers are those of a {@link PoolScan}. */
    PlaceFinder(SearchContext context, CellOwners cellOwners, int cells, int routesScanned, SplittableRandom random) {
        this.reduced = context.reduced;
        this.random = random;
        pool = context.pool.copy();
        weights = new Weights(reduced);
        loads = new LaneLoads(reduced);
        scan = reduced.fixedGrid
                ? new CorridorScan(reduced, cellOwners, weights, loads, context.corridors, random)
                : new PoolScan(reduced, cellOwners, pool, weights, loads, cells, routesScanned);
        anyRouteScan = new AnyRouteScan(reduced, cellOwners, weights);
        bestPlace = new BestPlace(random);
    }

    /** The route of a place below the limit that costs no more than the ceiling, if it finds one. {@link #bestPlace} has the rest. */
    @Nullable
    CellRoute find(int demand, int limit, int ceiling) {
        bestPlace.reset(ceiling);
        scan.offer(demand, limit, bestPlace);
        CellRoute known = bestPlace.route;
        if (known == null && ceiling == BestPlace.NO_CEILING) {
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
