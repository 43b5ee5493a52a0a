package org.flexgrid.pce.benchmarks;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.plan.TradeOff;

/** The share of a box that a front dominates. The box reaches from the best of some points to 10% beyond the worst. */
final class Hypervolume {
    private static final double MARGIN = 1.1;
    private static final List<ToDoubleFunction<TradeOff>> AXES =
            List.of(TradeOff::km, TradeOff::spectrumSlots, TradeOff::slotKm);

    private final List<DoubleSummaryStatistics> ranges;

    Hypervolume(List<TradeOff> all) {
        ranges = AXES.stream()
                .map(axis -> all.stream().mapToDouble(axis).summaryStatistics())
                .collect(toList());
    }

    /** Slices along the third axis, and sweeps each slice along the first: O(n^2 log n). */
    double of(List<TradeOff> front) {
        List<double[]> points = front.stream()
                .map(this::scaled)
                .sorted(comparingDouble(point -> point[2]))
                .collect(toList());
        double volume = 0;
        for (int i = 0; i < points.size(); i++) {
            double area = 0;
            double lowest = 1;
            for (double[] point : points.subList(0, i + 1).stream()
                    .sorted(comparingDouble(each -> each[0]))
                    .collect(toList())) {
                area += (1 - point[0]) * Math.max(0, lowest - point[1]);
                lowest = Math.min(lowest, point[1]);
            }
            volume += area * ((i + 1 < points.size() ? points.get(i + 1)[2] : 1) - points.get(i)[2]);
        }
        return volume;
    }

    private double[] scaled(TradeOff point) {
        return IntStream.range(0, AXES.size())
                .mapToDouble(axis -> {
                    double span = ranges.get(axis).getMax() - ranges.get(axis).getMin();
                    return span == 0
                            ? 0
                            : (AXES.get(axis).applyAsDouble(point)
                                            - ranges.get(axis).getMin())
                                    / (MARGIN * span);
                })
                .toArray();
    }
}
