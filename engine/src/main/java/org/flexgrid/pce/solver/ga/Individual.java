package org.flexgrid.pce.solver.ga;

import java.util.Comparator;

/** A chromosome and its score. */
final class Individual {
    /** The objective comes first: a blocked demand uses nothing, so the fitness alone would reward blocking. */
    static final Comparator<Individual> BEST_FIRST =
            Comparator.comparingDouble((Individual one) -> one.cost).thenComparingLong(one -> one.fitness);

    /** For each demand, largest first, the index of its route. */
    final int[] genes;

    final double cost;
    final long fitness;

    Individual(int[] genes, double cost, long fitness) {
        this.genes = genes;
        this.cost = cost;
        this.fitness = fitness;
    }
}
