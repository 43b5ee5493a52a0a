package org.flexgrid.pce.plan;

import java.util.List;
import org.flexgrid.pce.demand.Demand;

/** What a plan tries to achieve. */
public enum Objective {
    /** Carry the most Gb/s (where no demand has a rate, the most slots), then use the fewest slot-links. */
    SERVED,
    /** Serve every demand, then lower the highest slot in use. */
    SPECTRUM;

    /** What the lightpaths reach of it, in the unit of a bound. */
    double value(List<Demand> demands, List<Lightpath> lightpaths) {
        Totals totals = Totals.of(demands, lightpaths);
        if (this == SPECTRUM) {
            return totals.spectrumSlots();
        }
        return demands.stream().anyMatch(demand -> demand.gbps().isPresent())
                ? totals.servedGbps()
                : ServedDemand.all(demands, lightpaths).stream()
                        .mapToDouble(servedDemand -> servedDemand.demand().amount())
                        .sum();
    }
}
