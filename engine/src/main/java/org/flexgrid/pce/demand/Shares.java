package org.flexgrid.pce.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The ways in which a demand is split over its routes. Each share is a demand for one lightpath. */
public final class Shares {
    private Shares() {}

    /** An even split and, for a rate, one that fills all routes but the last. An unprotected demand stays whole. */
    public static List<List<Demand>> of(Demand demand) {
        if (!demand.isProtected()) {
            return List.of(List.of(demand));
        }
        Protection protection = demand.protection();
        int routes = protection.routes();
        double total = (1 + protection.alpha()) * demand.amount();
        List<Demand> even = Collections.nCopies(routes, share(demand, total / routes));
        if (demand.slots().isPresent()) {
            return List.of(even);
        }
        double most = (protection.alpha() + protection.beta()) * demand.amount();
        List<Demand> filled = new ArrayList<>(Collections.nCopies(routes - 1, share(demand, most)));
        filled.add(share(demand, total - (routes - 1) * most));
        return filled.equals(even) ? List.of(even) : List.of(even, filled);
    }

    /** Rounded up, to a whole slot or to 1 Mb/s. */
    private static Demand share(Demand demand, double amount) {
        Demand plain = demand.with(Protection.NONE);
        if (demand.slots().isEmpty()) {
            return plain.sized(
                    OptionalDouble.of(Math.max(1, Math.ceil(amount * 1000 - 1e-6)) / 1000), OptionalInt.empty());
        }
        int slots = (int) Math.ceil(amount - 1e-9);
        return plain.sized(
                demand.gbps().stream()
                        .map(gbps -> gbps * slots / demand.amount())
                        .findFirst(),
                OptionalInt.of(slots));
    }
}
