package org.flexgrid.pce.solver.ga;

import java.util.SplittableRandom;

/** How two parents make a child. */
enum Crossover {
    /** The first half of one parent and the second half of the other. */
    MIDPOINT,
    /** One parent, with one gene taken from the other. */
    SWAP;

    int[] child(int[] mother, int[] father, SplittableRandom random) {
        int[] child = mother.clone();
        int first = this == MIDPOINT ? child.length / 2 : random.nextInt(child.length);
        System.arraycopy(father, first, child, first, this == MIDPOINT ? child.length - first : 1);
        return child;
    }
}
