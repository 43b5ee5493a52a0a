package org.flexgrid.pce.solver.bound;

/** What a search has found out about a demand's cheapest routes. Immutable. */
final class Offer {
    /** No routes of the demand cost less. */
    final double least;

    /** The cheapest that were found; none where they cost no less than was asked for. */
    final int[][] routes;

    /** By route. */
    final int[] widths;

    Offer(double least, int[][] routes, int[] widths) {
        this.least = least;
        this.routes = routes;
        this.widths = widths;
    }

    static Offer noneBelow(double least) {
        return new Offer(least, new int[0][], new int[0]);
    }
}
