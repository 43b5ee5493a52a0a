package org.flexgrid.pce.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws an index, evenly or by weight. */
final class Draw {
    final int count;
    /** Running sums of the weights; none where all are equal. */
    private final double[] edges;

    private Draw(int count, double[] edges) {
        this.count = count;
        this.edges = edges;
    }

    static Draw even(int count) {
        return new Draw(count, new double[0]);
    }

    static Draw weighted(double[] weights) {
        double[] edges = weights.clone();
        Arrays.parallelPrefix(edges, Double::sum);
        return Arrays.stream(weights).distinct().count() == 1 ? even(weights.length) : new Draw(weights.length, edges);
    }

    int next(SplittableRandom random) {
        if (edges.length == 0) {
            // A multiplication in place of nextInt's division. Its bias is below count / 2^32.
            return (int) (((random.nextLong() >>> 32) * count) >>> 32);
        }
        int found = Arrays.binarySearch(edges, random.nextDouble() * edges[count - 1]);
        return Math.min(count - 1, found < 0 ? -found - 1 : found + 1);
    }
}
