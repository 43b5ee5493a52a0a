package org.flexgrid.pce.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flexgrid.pce.Limits;

/** Reads the rates of a simulation's requests. */
public final class RateMix {
    private static final int MOST_IN_A_RANGE = 1000;

    private RateMix() {}

    /** Each entry is a rate, or a range of whole rates such as "25..100", with an optional weight after a colon. Gives each rate's weight. */
    public static Map<Double, Double> read(String option, List<String> entries) {
        Map<Double, Double> mix = new TreeMap<>();
        for (String entry : entries) {
            String[] parts = entry.split(":", 2);
            String[] ends = parts[0].split("\\.\\.", 2);
            Element values = Element.of(
                    option,
                    Map.of(
                            "rate",
                            ends[0],
                            "last rate",
                            ends[ends.length - 1],
                            "weight",
                            parts.length > 1 ? parts[1] : "1"));
            double[] rates =
                    ends.length == 1 ? new double[] {values.get("rate").positive(Limits.MAX_GBPS)} : range(values);
            double weight = values.get("weight").positive(1e12);
            Arrays.stream(rates).forEach(rate -> mix.merge(rate, weight, Double::sum));
        }
        return mix;
    }

    private static double[] range(Element values) {
        int first = values.get("rate").integer(1, (int) Limits.MAX_GBPS);
        int last = values.get("last rate").integer(first, Math.min((int) Limits.MAX_GBPS, first + MOST_IN_A_RANGE - 1));
        return IntStream.rangeClosed(first, last).asDoubleStream().toArray();
    }
}
