package org.flexgrid.pce.demand;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Transceiver;
import org.jspecify.annotations.Nullable;

/** What a demand asks of its routes and slots. Each route of a protected demand must meet them. Immutable. */
public final class Constraints {
    public static final Constraints NONE = new Constraints(
            List.of(), Map.of(), List.of(), OptionalDouble.empty(), OptionalInt.empty(), Optional.empty(), Ends.ANY);

    private final List<String> include;
    private final Map<String, String> leaveBy;
    private final List<String> exclude;
    private final OptionalDouble maxKm;
    private final OptionalInt firstSlot;
    private final Optional<Route> onlyRoute;
    private final Ends ends;

    /** What it asks of the transceivers and their ports. */
    private static final class Ends {
        static final Ends ANY = new Ends(Map.of(), Map.of(), OptionalInt.empty());

        final Map<String, Transceiver> transceivers;
        final Map<String, GroupLimit> groups;
        final OptionalInt maxCarriers;

        Ends(Map<String, Transceiver> byNode, Map<String, GroupLimit> groupsByNode, OptionalInt most) {
            transceivers = Map.copyOf(byNode);
            groups = Map.copyOf(groupsByNode);
            maxCarriers = most;
        }
    }

    private Constraints(
            List<String> include,
            Map<String, String> leaveBy,
            List<String> exclude,
            OptionalDouble maxKm,
            OptionalInt firstSlot,
            Optional<Route> onlyRoute,
            Ends ends) {
        this.include = List.copyOf(include);
        this.leaveBy = Map.copyOf(leaveBy);
        this.exclude = List.copyOf(exclude);
        this.maxKm = maxKm;
        this.firstSlot = firstSlot;
        this.onlyRoute = onlyRoute;
        this.ends = ends;
    }

    /** Those that users can state. */
    public static Constraints of(
            List<String> include, List<String> exclude, OptionalDouble maxKm, OptionalInt firstSlot) {
        return new Constraints(include, Map.of(), exclude, maxKm, firstSlot, Optional.empty(), Ends.ANY);
    }

    /** In place of what else it says of routes. */
    public Constraints along(Route route) {
        return new Constraints(
                List.of(), Map.of(), List.of(), OptionalDouble.empty(), firstSlot, Optional.of(route), ends);
    }

    /** See {@link #leaveBy}. */
    public Constraints leavingBy(Map<String, String> linkByNode) {
        return new Constraints(include, linkByNode, exclude, maxKm, firstSlot, onlyRoute, ends);
    }

    /** With more nodes and links to avoid. */
    public Constraints avoiding(Collection<String> more) {
        return new Constraints(
                include,
                leaveBy,
                Stream.concat(exclude.stream(), more.stream()).distinct().collect(toList()),
                maxKm,
                firstSlot,
                onlyRoute,
                ends);
    }

    public Constraints at(OptionalInt slot) {
        return new Constraints(include, leaveBy, exclude, maxKm, slot, onlyRoute, ends);
    }

    /** By node, what its lightpaths start or end on; {@link Transceiver#IDEAL} at other nodes. */
    public Constraints endingOn(Map<String, Transceiver> byNode) {
        return new Constraints(
                include,
                leaveBy,
                exclude,
                maxKm,
                firstSlot,
                onlyRoute,
                new Ends(byNode, ends.groups, ends.maxCarriers));
    }

    /** By node, the add/drop groups to which it is held. At other nodes it may end in any, and a regenerator lies in none. */
    public Constraints inGroups(Map<String, GroupLimit> byNode) {
        return new Constraints(
                include,
                leaveBy,
                exclude,
                maxKm,
                firstSlot,
                onlyRoute,
                new Ends(ends.transceivers, byNode, ends.maxCarriers));
    }

    /** Held to so many carriers, unless it is held to fewer already. */
    public Constraints withAtMost(int carriers) {
        return new Constraints(
                include,
                leaveBy,
                exclude,
                maxKm,
                firstSlot,
                onlyRoute,
                new Ends(
                        ends.transceivers,
                        ends.groups,
                        OptionalInt.of(Math.min(carriers, ends.maxCarriers.orElse(carriers)))));
    }

    public Constraints withAnyCarriers() {
        return new Constraints(
                include,
                leaveBy,
                exclude,
                maxKm,
                firstSlot,
                onlyRoute,
                new Ends(ends.transceivers, ends.groups, OptionalInt.empty()));
    }

    /** For each of its lightpaths. */
    public OptionalInt maxCarriers() {
        return ends.maxCarriers;
    }

    /** What {@link #maxCarriers} leaves of any transceiver. */
    public Transceiver limiting(Transceiver any) {
        return ends.maxCarriers.isPresent() ? any.sendingAtMost(ends.maxCarriers.getAsInt()) : any;
    }

    public Optional<GroupLimit> groupLimit(String node) {
        return Optional.ofNullable(ends.groups.get(node));
    }

    /** Nodes to pass, in order. */
    public List<String> include() {
        return include;
    }

    /** For some of the nodes of {@link #include}, the link by which a route must leave them. */
    public Map<String, String> leaveBy() {
        return leaveBy;
    }

    /** Nodes and links to avoid. */
    public List<String> exclude() {
        return exclude;
    }

    /** For the whole route, in each direction that is lit. */
    public OptionalDouble maxKm() {
        return maxKm;
    }

    /** For each of its lightpaths. */
    public OptionalInt firstSlot() {
        return firstSlot;
    }

    public Optional<Route> onlyRoute() {
        return onlyRoute;
    }

    public Map<String, Transceiver> transceivers() {
        return ends.transceivers;
    }

    /** The limits of a lightpath between these nodes. */
    public Transceiver between(String source, String target) {
        return limiting(
                ends.transceivers.isEmpty()
                        ? Transceiver.IDEAL
                        : ends.transceivers
                                .getOrDefault(source, Transceiver.IDEAL)
                                .facing(ends.transceivers.getOrDefault(target, Transceiver.IDEAL)));
    }

    public Transceiver ends(Route route) {
        return between(route.network().name(route.source()), route.network().name(route.target()));
    }

    /** For those that users can state. */
    boolean areNoStricterThan(Constraints other) {
        return other.include.stream()
                        .filter(include::contains)
                        .collect(toList())
                        .equals(include)
                && other.leaveBy.entrySet().containsAll(leaveBy.entrySet())
                && other.exclude.containsAll(exclude)
                && isShortEnough(other.maxKm.orElse(Double.POSITIVE_INFINITY))
                && (firstSlot.isEmpty() || firstSlot.equals(other.firstSlot))
                && maxCarriers().orElse(Integer.MAX_VALUE)
                        >= other.maxCarriers().orElse(Integer.MAX_VALUE);
    }

    public boolean limitsRoutes() {
        return !include.isEmpty() || !exclude.isEmpty() || maxKm.isPresent() || onlyRoute.isPresent();
    }

    /** Whether no route may take the fibre. */
    public boolean bars(Network network, int fibre) {
        String link = network.linkId(Network.linkOf(fibre));
        return exclude.contains(link)
                || !link.equals(leaveBy.getOrDefault(network.name(network.from(fibre)), link))
                || exclude.contains(network.name(network.from(fibre)))
                || exclude.contains(network.name(network.to(fibre)))
                || onlyRoute
                        .filter(route -> Arrays.stream(route.fibres()).noneMatch(own -> own == fibre))
                        .isPresent();
    }

    public boolean isShortEnough(double km) {
        return km <= maxKm.orElse(Double.POSITIVE_INFINITY) + 1e-9;
    }

    /** Whether a route from the demand's source to its target meets them. */
    public boolean allow(Route route) {
        return !limitsRoutes()
                || (isShortEnough(route.longestKm())
                        && Arrays.stream(route.fibres()).noneMatch(fibre -> bars(route.network(), fibre))
                        && route.nodeNames().stream()
                                .filter(include::contains)
                                .collect(toList())
                                .equals(include));
    }

    private List<Object> fields() {
        return List.of(
                include,
                leaveBy,
                exclude,
                maxKm,
                firstSlot,
                onlyRoute,
                ends.transceivers,
                ends.groups,
                ends.maxCarriers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraints && fields().equals(((Constraints) other).fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /** What it asks of routes, as in "passes B, avoids C and is at most 500 km". */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        onlyRoute.ifPresent(route -> parts.add("is " + route));
        if (!include.isEmpty()) {
            parts.add("passes " + String.join(" then ", include));
        }
        include.stream()
                .filter(leaveBy::containsKey)
                .forEach(node -> parts.add("leaves " + node + " by " + leaveBy.get(node)));
        if (!exclude.isEmpty()) {
            parts.add("avoids " + String.join(", ", exclude));
        }
        maxKm.ifPresent(km -> parts.add("is at most " + Words.number(km) + " km"));
        return String.join(" and ", parts);
    }
}
