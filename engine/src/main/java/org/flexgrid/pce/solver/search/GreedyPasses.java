package org.flexgrid.pce.solver.search;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Whole;
import org.flexgrid.pce.spectrum.Spectrum;

/** The single passes that start and finish a search. */
final class GreedyPasses {
    private GreedyPasses() {}

    /** Each demand in turn takes its cheapest route that ends within the limit, else the route that ends lowest. */
    static CellAssignment greedy(SearchContext context, int[] order, IntFunction<CellRoute[]> routes, int firstLimit) {
        CellOwners cellOwners = new CellOwners(context.reduced, context.worths);
        int limit = firstLimit;
        for (int demand : order) {
            CellRoute chosen = null;
            int lowestEnd = Integer.MAX_VALUE;
            for (CellRoute route : routes.apply(demand)) {
                int first = lowestEnd > limit && cellOwners.hasPorts(demand) && cellOwners.isDisjoint(demand, route)
                        ? cellOwners.firstFit(route)
                        : Spectrum.NO_FIT;
                if (first != Spectrum.NO_FIT && first + route.width < lowestEnd) {
                    chosen = route;
                    lowestEnd = first + route.width;
                }
            }
            if (chosen != null) {
                cellOwners.place(demand, chosen, lowestEnd - chosen.width);
                limit = Math.max(limit, lowestEnd);
            }
            Whole whole = context.reduced.wholes[demand];
            if (demand == whole.firstPart() + whole.parts() - 1 && !cellOwners.isServed(demand)) {
                context.parts(demand).filter(cellOwners::isPlaced).forEach(cellOwners::remove);
            }
        }
        return cellOwners.snapshot();
    }

    /** Moves each demand to the lowest place of its leanest route that has room, and adds any demand that still fits. */
    static CellAssignment tidy(SearchContext context, CellAssignment found, int limit, Run run) {
        CellOwners cellOwners = new CellOwners(context.reduced, context.worths);
        cellOwners.restore(found);
        for (int demand : context.sortedBy(demand -> -found.firsts[demand])) {
            if (cellOwners.isPlaced(demand)) {
                CellRoute leanest = cellOwners.route(demand);
                cellOwners.remove(demand);
                for (CellRoute route : context.pool.of(demand)) {
                    int first = route.slotLinks < leanest.slotLinks && cellOwners.isDisjoint(demand, route)
                            ? cellOwners.firstFit(route)
                            : Spectrum.NO_FIT;
                    leanest = first != Spectrum.NO_FIT && first + route.width <= limit ? route : leanest;
                }
                cellOwners.place(demand, leanest, cellOwners.firstFit(leanest));
            }
        }
        AnyRouteScan scan = new AnyRouteScan(context.reduced, cellOwners, new Weights(context.reduced));
        BestPlace bestPlace = new BestPlace(new SplittableRandom(run.settings().seed()));
        for (int demand : context.sortedBy(demand -> context.worths[demand])) {
            if (context.reduced.wholes[demand].parts() == 1
                    && !cellOwners.isPlaced(demand)
                    && cellOwners.hasPorts(demand)
                    && !run.isOver()) {
                bestPlace.reset(BestPlace.NO_CEILING);
                scan.offer(demand, context.reduced.cells, bestPlace);
                if (bestPlace.route != null) {
                    cellOwners.place(demand, bestPlace.route, cellOwners.firstFit(bestPlace.route));
                }
            }
        }
        return cellOwners.snapshot();
    }
}
