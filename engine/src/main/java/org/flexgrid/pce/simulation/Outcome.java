package org.flexgrid.pce.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.flexgrid.pce.plan.BlockReason;

/** What the runs of a simulation add up to. */
public final class Outcome {
    /** Student's t for a 95% interval, with 1 to 10 degrees of freedom. */
    private static final double[] T_95 = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};

    private final String policy;
    private final double load;
    private final List<Tally> runs;
    private final double requestsPerSecond;

    Outcome(String policy, double load, List<Tally> runs, double requestsPerSecond) {
        this.policy = policy;
        this.load = load;
        this.runs = runs;
        this.requestsPerSecond = requestsPerSecond;
    }

    public String policy() {
        return policy;
    }

    public double load() {
        return load;
    }

    public double blockingPercent() {
        return mean(Outcome::blocking);
    }

    /** Half the width of the 95% interval of {@link #blockingPercent}; 0 for one run. */
    public double intervalPercent() {
        return interval(Outcome::blocking);
    }

    /** The figures under their names in JSON and CSV. One run has no spread, so those figures are left out. */
    public Map<String, Double> byName() {
        ToDoubleFunction<Tally> bandwidth = run -> 100 * run.blockedSize / run.askedSize;
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("blockingPercent", blockingPercent());
        figures.put("bandwidthBlockingPercent", mean(bandwidth));
        if (runs.size() > 1) {
            figures.put("stdDevPercent", deviation(Outcome::blocking));
            figures.put("interval95Percent", intervalPercent());
            figures.put("bandwidthInterval95Percent", interval(bandwidth));
        }
        figures.put("utilisationPercent", mean(run -> 100 * run.utilisation / run.samples));
        figures.put("fragmentationPercent", mean(run -> 100 * run.fragmentation / run.samples));
        figures.put("movesPerRun", mean(run -> run.moves));
        figures.put("requestsPerSecond", Math.rint(requestsPerSecond));
        return figures;
    }

    /** As a percentage of all requests. */
    public double blockedBy(BlockReason reason) {
        return mean(run -> 100.0 * run.blocked[reason.ordinal()] / run.requests);
    }

    private static double blocking(Tally run) {
        return 100.0 * Arrays.stream(run.blocked).sum() / run.requests;
    }

    private double mean(ToDoubleFunction<Tally> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    private double deviation(ToDoubleFunction<Tally> figure) {
        double mean = mean(figure);
        return Math.sqrt(runs.stream()
                        .mapToDouble(figure)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / Math.max(1, runs.size() - 1));
    }

    private double interval(ToDoubleFunction<Tally> figure) {
        int freedom = Math.max(1, runs.size() - 1);
        // Beyond the table, the first terms of t's expansion about the normal are right to 0.2%.
        double t = freedom <= T_95.length ? T_95[freedom - 1] : 1.96 + 2.372 / freedom + 2.823 / freedom / freedom;
        return t * deviation(figure) / Math.sqrt(runs.size());
    }
}
