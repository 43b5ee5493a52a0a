package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tries every position on each of the demand's candidate routes: O(routes x lanes x cells). The loops over a lane's cells have
 * no branch, so the JIT compiler turns them into vector code.
 */
final class PoolScan implements Scan {
    /** The charge for each gap that a place leaves beside it on a lane, in the unit of the weights. */
    private static final int GAP_CHARGE = 10;
    /** Keeps a sum of forbidden cells from overflowing. */
    private static final int CEILING = 2 * BestPlace.FORBIDDEN;

    private final CellOwners cellOwners;
    private final CellRoutePool pool;
    private final Weights weights;
    /** By lane and cell, the weight of its owner. It is stale, and masked out, where the cell is free. */
    private final int[][] held;
    /** The same, but only at the owner's first cell. */
    private final int[][] starting;

    private final int[] heldOnRoute;
    private final int[] startingOnRoute;
    private final int[] nobody;

    PoolScan(ReducedInstance reduced, CellOwners cellOwners, CellRoutePool pool, Weights weights) {
        this.cellOwners = cellOwners;
        this.pool = pool;
        this.weights = weights;
        held = Scan.outsiderWeights(reduced);
        starting = Scan.outsiderWeights(reduced);
        heldOnRoute = new int[reduced.cells];
        startingOnRoute = new int[reduced.cells + 1];
        nobody = IntStream.generate(() -> CellOwners.FREE).limit(reduced.cells).toArray();
    }

    @Override
    public void placed(int demand) {
        int first = cellOwners.first(demand);
        int end = cellOwners.end(demand);
        for (int lane : cellOwners.route(demand).lanes) {
            Arrays.fill(held[lane], first, end, weights.of(demand));
            Arrays.fill(starting[lane], first, end, 0);
            starting[lane][first] = weights.of(demand);
        }
    }

    @Override
    public void offer(int demand, int limit, BestPlace bestPlace) {
        for (CellRoute route : pool.of(demand)) {
            int charge = weights.charge(route.cost - pool.of(demand)[0].cost);
            if (charge > bestPlace.cost) {
                return;
            }
            if (route.width <= limit) {
                bestPlace.work += 1 + route.lanes.length * limit / 1000;
                tally(route, limit);
                slide(route, limit - route.width, charge, bestPlace);
            }
        }
    }

    private void tally(CellRoute route, int limit) {
        Arrays.fill(heldOnRoute, 0, limit, 0);
        Arrays.fill(startingOnRoute, 0, limit, 0);
        int hops = route.fibres.length;
        for (int i = 0; i < route.lanes.length; i++) {
            int lane = route.lanes[i];
            // A lane of the way back is compared with its twin.
            int[] earlierOwners = i == 0 ? nobody : cellOwners.owners[route.lanes[i < hops ? i - 1 : i - hops]];
            add(heldOnRoute, cellOwners.owners[lane], earlierOwners, held[lane], limit);
            if (route.width > 1) {
                add(startingOnRoute, cellOwners.owners[lane], earlierOwners, starting[lane], limit);
            }
        }
    }

    private static void add(int[] sums, int[] owners, int[] earlierOwners, int[] weight, int limit) {
        for (int cell = 0; cell < limit; cell++) {
            sums[cell] =
                    Math.min(CEILING, sums[cell] + Scan.displaced(owners[cell], earlierOwners[cell], weight[cell]));
        }
    }

    /** A place displaces the owners of its first cell, and those that start further inside it. */
    private void slide(CellRoute route, int last, int charge, BestPlace bestPlace) {
        long inside = charge;
        for (int cell = 1; cell < route.width; cell++) {
            inside += startingOnRoute[cell];
        }
        for (int first = 0; first <= last; first++) {
            long cost = inside + heldOnRoute[first];
            if (cost <= bestPlace.cost
                    && route.starts.allows(first)
                    && bestPlace.takes(withGaps(
                            (int) cost + cellOwners.weightInGroups(route, first, weights),
                            route,
                            first,
                            last,
                            bestPlace.cost))) {
                bestPlace.route = route;
                bestPlace.first = first;
            }
            inside += startingOnRoute[first + route.width] - startingOnRoute[first + 1];
        }
    }

    private int withGaps(int displaced, CellRoute route, int first, int last, int ceiling) {
        int end = first + route.width;
        int cost = displaced;
        for (int i = 0; i < route.lanes.length && cost <= ceiling; i++) {
            int[] owners = cellOwners.owners[route.lanes[i]];
            cost += first > 0 && (owners[first - 1] == CellOwners.FREE || owners[first - 1] == owners[first])
                    ? GAP_CHARGE
                    : 0;
            cost += first < last && (owners[end] == CellOwners.FREE || owners[end] == owners[end - 1]) ? GAP_CHARGE : 0;
        }
        return cost;
    }
}
