package org.flexgrid.pce.solver.search;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tries every position on each of the demand's candidate routes. A {@link DisplacementTable} tells which few are worth a look. */
final class PoolScan implements Scan {
    /** The charge for each gap that a place leaves beside it on a lane, in the unit of the weights. */
    private static final int GAP_CHARGE = 12;

    /** Of the dearer routes, each gets a look once in this many times. */
    private static final int SELDOM = 8;

    private final int routesScanned;

    private final CellOwners cellOwners;
    private final CellRoutePool pool;
    private final Weights weights;
    private final LaneLoads loads;
    private final DisplacementTable table;

    /** By demand, what the table has of it. */
    private final @Nullable CellRoute[] enteredRoutes;

    private final int[] enteredFirsts;
    private final int[] enteredWeights;

    /** The demands that have changed since the last offer. A change that is undone by then costs nothing. */
    private final IntQueue changed;

    private final boolean[] hasChanged;

    /** No limit will be above {@code cells}. Only the cheapest {@code routesScanned} get a look each time. */
    PoolScan(
            ReducedInstance reduced,
            CellOwners cellOwners,
            CellRoutePool pool,
            Weights weights,
            LaneLoads loads,
            int cells,
            int routesScanned) {
        this.routesScanned = routesScanned;
        this.loads = loads;
        this.cellOwners = cellOwners;
        this.pool = pool;
        this.weights = weights;
        table = new DisplacementTable(reduced.laneCount, cells, reduced.widest, GAP_CHARGE);
        enteredRoutes = new CellRoute[reduced.size()];
        enteredFirsts = new int[reduced.size()];
        enteredWeights = new int[reduced.size()];
        changed = new IntQueue(reduced.size());
        hasChanged = new boolean[reduced.size()];
        for (int lane = 0; lane < reduced.laneCount; lane++) {
            BitSet used = reduced.taken.usedSlots(lane).get(0, cells);
            for (int first = used.nextSetBit(0); first >= 0; first = used.nextSetBit(used.nextClearBit(first))) {
                table.add(new int[] {lane}, new int[0], first, used.nextClearBit(first), BestPlace.FORBIDDEN, 1);
            }
        }
    }

    @Override
    public void changed(int demand) {
        if (!hasChanged[demand]) {
            hasChanged[demand] = true;
            changed.add(demand);
        }
    }

    private void catchUp() {
        while (!changed.isEmpty()) {
            int demand = changed.remove();
            hasChanged[demand] = false;
            CellRoute route = cellOwners.isPlaced(demand) ? cellOwners.route(demand) : null;
            if (!Objects.equals(route, enteredRoutes[demand])
                    || cellOwners.first(demand) != enteredFirsts[demand]
                    || weights.of(demand) != enteredWeights[demand]) {
                enter(demand, -1);
                enteredRoutes[demand] = route;
                enteredFirsts[demand] = cellOwners.first(demand);
                enteredWeights[demand] = weights.of(demand);
                enter(demand, 1);
            }
        }
    }

    private void enter(int demand, int sign) {
        CellRoute route = enteredRoutes[demand];
        if (route != null) {
            table.add(
                    route.lanes,
                    route.turns,
                    enteredFirsts[demand],
                    enteredFirsts[demand] + route.width,
                    enteredWeights[demand],
                    sign);
        }
    }

    @Override
    public void offer(int demand, int limit, BestPlace bestPlace) {
        catchUp();
        table.setLimit(limit);
        int scanned = 0;
        for (CellRoute route : pool.of(demand)) {
            double cheapest = pool.of(demand)[0].setCost;
            if (weights.charge(route.setCost - cheapest) > bestPlace.cost) {
                break;
            }
            int charge =
                    cellOwners.charge(demand, route, cheapest, weights) + weights.charge(loads.overloadCost(route));
            if (route.width <= limit
                    && charge <= bestPlace.cost
                    && (scanned++ < routesScanned || bestPlace.draws(SELDOM))) {
                bestPlace.work += 1;
                offer(route, charge, limit - route.width, bestPlace);
            }
        }
        // Where every estimate overflows, the positions are looked at one by one.
        for (int i = 0;
                i < pool.of(demand).length && bestPlace.route == null && bestPlace.cost > DisplacementTable.MOST;
                i++) {
            CellRoute route = pool.of(demand)[i];
            lookAtAll(
                    route,
                    cellOwners.charge(demand, route, pool.of(demand)[0].setCost, weights),
                    limit - route.width,
                    bestPlace);
        }
    }

    private void lookAtAll(CellRoute route, int charge, int last, BestPlace bestPlace) {
        for (int first = 0; first <= last; first++) {
            look(route, first, charge, last, bestPlace);
        }
        bestPlace.work += 1 + Math.max(0, last) / 16;
    }

    private void offer(CellRoute route, int charge, int last, BestPlace bestPlace) {
        // A transponder's grid can make a signal wider than any mode.
        if (route.width > table.widest) {
            lookAtAll(route, charge, last, bestPlace);
            return;
        }
        table.sum(route);
        for (int word = table.nextWord(0, bestPlace.cost - charge);
                word < table.words;
                word = table.nextWord(word + 1, bestPlace.cost - charge)) {
            for (int field = 0; field < DisplacementTable.FIELDS; field++) {
                int first = word + field * table.words;
                if (charge + table.estimate(word, field) <= bestPlace.cost && first <= last) {
                    look(route, first, charge, last, bestPlace);
                }
            }
        }
    }

    private void look(CellRoute route, int first, int charge, int last, BestPlace bestPlace) {
        if (!route.starts.allows(first) || bestPlace.isBarred(route, first)) {
            return;
        }
        int end = first + route.width;
        int cost = charge + cellOwners.weightInGroups(route, first, weights);
        for (int i = 0; i < route.lanes.length && cost <= bestPlace.cost; i++) {
            int[] owners = cellOwners.owners[route.lanes[i]];
            cost += cellOwners.weightOn(
                    route.lanes[i],
                    i == 0 ? -1 : route.lanes[Turns.earlier(i, route.fibres.length)],
                    first,
                    route.width,
                    weights);
            cost += first > 0 && (owners[first - 1] == CellOwners.FREE || owners[first - 1] == owners[first])
                    ? GAP_CHARGE
                    : 0;
            cost += first < last && (owners[end] == CellOwners.FREE || owners[end] == owners[end - 1]) ? GAP_CHARGE : 0;
        }
        if (bestPlace.takes(cost)) {
            bestPlace.route = route;
            bestPlace.first = first;
        }
    }
}
