package org.flexgrid.pce.solver.moea;

import java.util.List;

/** A chromosome and its three objectives. */
final class Member {
    /** For each demand in the run's order, the index of its route. */
    final int[] routes;
    /** And its first slot; negative where it has none. */
    final int[] firstSlots;
    /** Total distance, highest slot and cost (distance x slots). */
    final double[] objectives;
    /** What is served. It comes before the objectives, which blocking would only lower. */
    final double served;

    int rank;

    Member(int[] routes, int[] firstSlots, double[] objectives, double served) {
        this.routes = routes;
        this.firstSlots = firstSlots;
        this.objectives = objectives;
        this.served = served;
    }

    boolean dominates(Member other) {
        if (served != other.served) {
            return served > other.served;
        }
        boolean lower = false;
        for (int i = 0; i < objectives.length; i++) {
            if (objectives[i] > other.objectives[i]) {
                return false;
            }
            lower |= objectives[i] < other.objectives[i];
        }
        return lower;
    }

    List<Double> figures() {
        return List.of(served, objectives[0], objectives[1], objectives[2]);
    }
}
