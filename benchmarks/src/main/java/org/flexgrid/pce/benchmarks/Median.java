package org.flexgrid.pce.benchmarks;

import java.util.Arrays;
import java.util.List;

/** The middle of some measurements, which one disturbed round cannot move. */
public final class Median {
    private Median() {}

    /** Of an even number, the higher of the two in the middle. */
    public static double of(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    public static double of(List<? extends Number> values) {
        return of(values.stream().mapToDouble(Number::doubleValue).toArray());
    }
}
