package org.flexgrid.pce.solver.search;

import org.jspecify.annotations.Nullable;

/** Where each demand lies at one moment. Immutable. */
final class CellAssignment {
    final @Nullable CellRoute[] routes;
    final int[] firsts;
    final int placed;
    final double worth;
    final long slotLinks;
    /** The highest cell in use, plus one. */
    final int top;

    /** It keeps the arrays. */
    CellAssignment(@Nullable CellRoute[] routes, int[] firsts, double worth, long slotLinks) {
        this.routes = routes;
        this.firsts = firsts;
        this.worth = worth;
        this.slotLinks = slotLinks;
        int count = 0;
        int highest = 0;
        for (int demand = 0; demand < routes.length; demand++) {
            CellRoute route = routes[demand];
            if (route != null) {
                count++;
                highest = Math.max(highest, firsts[demand] + route.width);
            }
        }
        this.placed = count;
        this.top = highest;
    }

    /** Whether it is better under {@code SPECTRUM}. */
    boolean isLowerThan(CellAssignment other) {
        return worth != other.worth ? worth > other.worth : top < other.top;
    }

    /** Whether a plan with these figures is better under {@code SERVED}. */
    boolean isBeatenBy(double otherWorth, long otherSlotLinks) {
        return Math.abs(otherWorth - worth) > 1e-9 * worth ? otherWorth > worth : otherSlotLinks < slotLinks;
    }
}
