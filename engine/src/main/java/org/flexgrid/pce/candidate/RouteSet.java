package org.flexgrid.pce.candidate;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.plan.FreePorts;

/** One way to serve a whole demand: lightpaths that share no fibre, and that are lit together or not at all. */
public final class RouteSet {
    /** The fewest regenerators, then the fewest slot-links, then the fewest km. */
    static final Comparator<RouteSet> LEANEST_FIRST = comparingInt(RouteSet::regenerators)
            .thenComparingLong(RouteSet::slotLinks)
            .thenComparingDouble(set ->
                    set.legs.stream().mapToDouble(leg -> leg.route().lengthKm()).sum());

    private final List<Candidate> legs;
    private final long slotLinks;
    private final int regenerators;
    private final boolean hasGroups;

    /** How many of its routes start at the source, each on an add/drop port of its own at both ends. */
    private final int routes;

    /** The segments of each route stand together, in order. */
    public RouteSet(List<Candidate> legs) {
        this.legs = List.copyOf(legs);
        this.hasGroups = legs.stream().anyMatch(Candidate::hasGroups);
        this.slotLinks = legs.stream()
                .mapToLong(leg -> (long) leg.slots() * leg.route().hops())
                .sum();
        this.regenerators =
                (int) legs.stream().filter(Candidate::endsAtRegenerator).count();
        this.routes =
                (int) legs.stream().filter(leg -> !leg.startsAtRegenerator()).count();
    }

    public static RouteSet of(Candidate only) {
        return new RouteSet(List.of(only));
    }

    RouteSet and(List<Candidate> more) {
        return new RouteSet(Stream.concat(legs.stream(), more.stream()).collect(toList()));
    }

    boolean liesLike(RouteSet other) {
        return legs.size() == other.legs.size()
                && IntStream.range(0, legs.size()).allMatch(leg -> legs.get(leg).liesLike(other.legs.get(leg)));
    }

    public List<Candidate> legs() {
        return legs;
    }

    /** Whether one of its lightpaths can end in an add/drop group. Then only a {@link JointFit} can tell whether it has room. */
    public boolean hasGroups() {
        return hasGroups;
    }

    /** How many add/drop ports it takes at each of the demand's ends. */
    int routes() {
        return routes;
    }

    public long slotLinks() {
        return slotLinks;
    }

    public int regenerators() {
        return regenerators;
    }

    /** Whether all the add/drop ports and regenerators that it takes are free. */
    public boolean hasPorts(FreePorts freePorts) {
        return freePorts.addDrop(legs.get(0).route().source()) >= routes
                && freePorts.addDrop(legs.get(legs.size() - 1).route().target()) >= routes
                && hasRegenerators(freePorts);
    }

    boolean hasRegenerators(FreePorts freePorts) {
        return regenerators == 0
                || legs.stream()
                        .filter(Candidate::endsAtRegenerator)
                        .map(leg -> leg.route().target())
                        .collect(groupingBy(node -> node, counting()))
                        .entrySet()
                        .stream()
                        .allMatch(wanted -> wanted.getValue() <= freePorts.regenerators(wanted.getKey()));
    }
}
