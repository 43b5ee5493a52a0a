package org.flexgrid.pce.milp.grooming;

import java.util.Map;
import org.flexgrid.pce.demand.Demand;

/** A solution of the {@link GroomingModel}. */
public final class Grooming {
    private final Map<Pipe, Map<Integer, Double>> lightpaths;
    private final Map<Demand, Map<Pipe, Double>> flows;
    private final double use;
    private final double bound;

    Grooming(
            Map<Pipe, Map<Integer, Double>> lightpaths,
            Map<Demand, Map<Pipe, Double>> flows,
            double use,
            double bound) {
        this.lightpaths = lightpaths;
        this.flows = flows;
        this.use = use;
        this.bound = bound;
    }

    /** For each lightpath that is lit, its Gb/s on each fibre: P in the paper. */
    public Map<Pipe, Map<Integer, Double>> lightpaths() {
        return lightpaths;
    }

    /** For each one-way demand, its Gb/s on each lightpath: lambda in the paper. */
    public Map<Demand, Map<Pipe, Double>> flows() {
        return flows;
    }

    /** A lightpath's bandwidth: V in the paper. */
    public double gbps(Pipe pipe) {
        return flows.values().stream()
                .mapToDouble(flow -> flow.getOrDefault(pipe, 0.0))
                .sum();
    }

    /** The share of the spectrum in use, guard bands included, weighted by the fibres' lengths: equation 3.1. */
    public double use() {
        return use;
    }

    /** What no solution of its model uses less than. */
    public double bound() {
        return bound;
    }

    public boolean isOptimal() {
        return use - bound <= 1e-6 * use;
    }
}
