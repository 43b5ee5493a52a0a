package org.flexgrid.pce.candidate;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One way to serve a whole demand: lightpaths that share no fibre, and that are lit together or not at all. */
public final class RouteSet {
    /** The fewest regenerators, then the fewest slot-links, then the fewest km. */
    static final Comparator<RouteSet> LEANEST_FIRST = comparingInt(RouteSet::regenerators)
            .thenComparingLong(RouteSet::slotLinks)
            .thenComparingDouble(set ->
                    set.legs.stream().mapToDouble(leg -> leg.route().lengthKm()).sum());

    private final List<Leg> legs;
    private final long slotLinks;
    private final int regenerators;

    /** Indices of {@link Occupancy#freePorts()}. */
    private final int[] ports;

    /** The segments of each route stand together, in order. */
    public RouteSet(List<Leg> legs) {
        this.legs = List.copyOf(legs);
        this.slotLinks = legs.stream()
                .mapToLong(leg -> (long) leg.slots() * leg.route().hops())
                .sum();
        this.regenerators = (int) legs.stream().filter(Leg::endsAtRegenerator).count();
        this.ports = legs.stream()
                .flatMapToInt(leg -> Arrays.stream(Leg.ports(leg.share(), leg.route())))
                .toArray();
    }

    RouteSet and(List<Leg> more) {
        return new RouteSet(Stream.concat(legs.stream(), more.stream()).collect(toList()));
    }

    public List<Leg> legs() {
        return legs;
    }

    public long slotLinks() {
        return slotLinks;
    }

    public int regenerators() {
        return regenerators;
    }

    /** Whether all the add/drop ports and regenerators that it takes are free. */
    public boolean hasPorts(int[] freePorts) {
        return hasFrom(0, freePorts);
    }

    boolean hasRegenerators(int[] freePorts) {
        return hasFrom(freePorts.length / 2, freePorts);
    }

    private boolean hasFrom(int lowestIndex, int[] freePorts) {
        for (int port : ports) {
            int wanted = 0;
            for (int other : ports) {
                wanted += other == port ? 1 : 0;
            }
            if (port >= lowestIndex && wanted > freePorts[port]) {
                return false;
            }
        }
        return true;
    }

    /** A sign of -1 gives them back. */
    public void takePorts(int[] freePorts, int sign) {
        for (int port : ports) {
            freePorts[port] -= sign;
        }
    }
}
