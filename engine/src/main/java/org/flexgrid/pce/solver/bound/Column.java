package org.flexgrid.pce.solver.bound;

/** One way to carry a demand in the linear program, with the part of the demand that takes it. */
public final class Column {
    /** What it takes of each lane and port. */
    final int[] resources;

    final int[] amounts;

    /** What is lost if the demand takes it: the demand's worth where it has no routes. */
    final double loss;

    double flow;

    private final int[][] routes;

    Column(int[][] routes, int[] resources, int[] amounts, double loss) {
        this.routes = routes;
        this.resources = resources;
        this.amounts = amounts;
        this.loss = loss;
    }

    /** The way to carry nothing. */
    static Column blocking(Need need) {
        return new Column(new int[0][], new int[0], new int[0], need.worth);
    }

    /** The fibres of each route. They are shared: do not change them. */
    public int[][] routes() {
        return routes;
    }

    /** From 0 to 1. */
    public double flow() {
        return flow;
    }

    boolean isBlocking() {
        return routes.length == 0;
    }

    double cost(double[] prices) {
        double cost = loss;
        for (int i = 0; i < resources.length; i++) {
            cost += amounts[i] * prices[resources[i]];
        }
        return cost;
    }
}
