package org.flexgrid.pce.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A demand with its lightpaths: what they carry together, and what is left when some are lost. */
public final class Service {
    private final Demand demand;
    private final List<Lightpath> lightpaths;

    public Service(Demand demand, List<Lightpath> lightpaths) {
        this.demand = demand;
        this.lightpaths = List.copyOf(lightpaths);
    }

    /** The demands that have lightpaths, in their order. */
    public static List<Service> all(List<Demand> demands, List<Lightpath> lightpaths) {
        Map<String, List<Lightpath>> byId = lightpaths.stream().collect(groupingBy(Lightpath::demand));
        return demands.stream()
                .filter(demand -> byId.containsKey(demand.id()))
                .map(demand -> new Service(demand, requireNonNull(byId.get(demand.id()))))
                .collect(toList());
    }

    public Demand demand() {
        return demand;
    }

    public List<Lightpath> lightpaths() {
        return lightpaths;
    }

    /** What the lightpaths that are not lost carry, in the unit of {@link Demand#amount}. */
    public double carried(Predicate<Lightpath> lost) {
        return lightpaths.stream()
                .filter(lost.negate())
                .mapToDouble(this::amount)
                .sum();
    }

    /** The share of the demand, from 0 to 1, that still arrives. */
    public double survivingShare(Predicate<Lightpath> lost) {
        double share = carried(lost) / demand.amount();
        return share > 1 - 1e-9 ? 1 : share;
    }

    /** In the unit of {@link Demand#amount}. */
    public double amount(Lightpath lightpath) {
        return demand.slots().isPresent() ? lightpath.slots() : lightpath.gbps().orElse(demand.amount());
    }
}
