package org.flexgrid.pce.solver.ga;

import java.util.SplittableRandom;

/**
 * Roulette selection by rank: of n individuals, best first, the one at index i has n - i shares of the wheel.
 *
 * <p>The paper sizes the shares by fitness, which cannot express that what is served counts first.
 */
final class Roulette {
    private Roulette() {}

    static int spin(int size, SplittableRandom random) {
        // Of the size x (size + 1) equally likely pairs, 2 (size - i) give i.
        int a = random.nextInt(size);
        int b = random.nextInt(size + 1);
        return Math.min(a, b);
    }
}
