package org.flexgrid.pce.compound;

import static java.util.Comparator.comparingLong;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One way to serve a whole demand: lightpaths that share no fibre, and that are lit together or not at all. */
public final class RouteSet {
    /** The fewest slot-links, then the fewest km. */
    static final Comparator<RouteSet> LEANEST_FIRST = comparingLong(RouteSet::slotLinks)
            .thenComparingDouble(set ->
                    set.legs.stream().mapToDouble(leg -> leg.route().lengthKm()).sum());

    private final List<Leg> legs;
    private final long slotLinks;
    private final int[] ends;

    public RouteSet(List<Leg> legs) {
        this.legs = List.copyOf(legs);
        this.slotLinks = legs.stream()
                .mapToLong(leg -> (long) leg.slots() * leg.route().hops())
                .sum();
        this.ends = legs.stream()
                .flatMapToInt(
                        leg -> IntStream.of(leg.route().source(), leg.route().target()))
                .toArray();
    }

    public List<Leg> legs() {
        return legs;
    }

    public long slotLinks() {
        return slotLinks;
    }

    /** Whether each node has an add/drop port for every leg that ends there. */
    public boolean hasPorts(int[] freePorts) {
        takePorts(freePorts, 1);
        boolean enough = true;
        for (int node : ends) {
            enough &= freePorts[node] >= 0;
        }
        takePorts(freePorts, -1);
        return enough;
    }

    /** A sign of -1 gives them back. */
    public void takePorts(int[] freePorts, int sign) {
        for (int node : ends) {
            freePorts[node] -= sign;
        }
    }
}
