package org.flexgrid.pce.transmission;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The OSNR that one impairment costs a receiver: linear between its points, and infinite outside them. Immutable. */
public final class Penalty {
    private final SortedMap<Double, Double> points;
    private final double[] values;
    private final double[] decibels;

    /** From an amount of the impairment to its penalty in dB. Unless they start lower, none of it costs nothing. */
    public Penalty(Map<Double, Double> given) {
        points = Collections.unmodifiableSortedMap(new TreeMap<>(given));
        SortedMap<Double, Double> all = new TreeMap<>(given);
        if (all.firstKey() > 0) {
            all.put(0.0, 0.0);
        }
        values = all.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        decibels = all.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    public SortedMap<Double, Double> points() {
        return points;
    }

    /** The most that the receiver takes. */
    public double limit() {
        return values[values.length - 1];
    }

    public double at(double value) {
        for (int i = 0; i < values.length && value >= values[0]; i++) {
            if (value <= values[i]) {
                return i == 0
                        ? decibels[0]
                        : decibels[i]
                                - (decibels[i] - decibels[i - 1]) * (values[i] - value) / (values[i] - values[i - 1]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The least at this value or any greater one. */
    double leastFrom(double value) {
        double least = at(value);
        for (int i = 0; i < values.length; i++) {
            least = values[i] >= value ? Math.min(least, decibels[i]) : least;
        }
        return least;
    }
}
