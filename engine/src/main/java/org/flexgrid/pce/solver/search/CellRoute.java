package org.flexgrid.pce.solver.search;

import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.Starts;
import org.jspecify.annotations.Nullable;

/** A route as the search sees it. Immutable. */
final class CellRoute {
    /** From source to target. */
    final int[] fibres;

    final int[] lanes;
    /** In cells, with the guard band. */
    final int width;
    /** Without it. */
    final int slotLinks;
    /** What it takes from the network: about 1 for each cell of an average link, and more on scarce ones. */
    final double cost;
    /** One bit for each lane, modulo 64: two routes with no common bit share no lane. */
    final long footprint;

    /** In cells. */
    final Starts starts;

    /** Null where neither end can lie in an add/drop group. They are chosen only in the route of a demand that is placed. */
    final @Nullable EndGroups groups;

    CellRoute(
            int[] fibres,
            int[] lanes,
            int width,
            int slotLinks,
            double cost,
            Starts starts,
            @Nullable EndGroups groups) {
        this.groups = groups;
        this.starts = starts;
        this.fibres = fibres;
        this.lanes = lanes;
        this.width = width;
        this.slotLinks = slotLinks;
        this.cost = cost;
        long bits = 0;
        for (int lane : lanes) {
            bits |= 1L << lane;
        }
        this.footprint = bits;
    }

    CellRoute in(EndGroups others) {
        return new CellRoute(fibres, lanes, width, slotLinks, cost, starts, others);
    }
}
