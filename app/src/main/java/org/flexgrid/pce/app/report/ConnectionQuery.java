package org.flexgrid.pce.app.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** Which connections to list. Of several states, nodes or links any one will do, and of several labels all must match. Immutable. */
public final class ConnectionQuery {
    public static final ConnectionQuery ALL =
            new ConnectionQuery(Set.of(), List.of(), List.of(), List.of(), Integer.MAX_VALUE, Optional.empty());

    /** A cursor holds the place in the order, so that it outlasts its connection. */
    private static final Pattern CURSOR = Pattern.compile("(\\d{1,12})\\.(\\d{9})~(.+)", Pattern.DOTALL);

    private final Set<State> states;
    private final List<String> nodes;
    private final List<String> links;
    private final List<String> labels;
    private final int limit;
    private final Optional<String> after;

    /** Nodes and links are as typed. {@code after} is a connection's id, or the cursor that an earlier page gave. */
    public ConnectionQuery(
            Set<State> states,
            List<String> nodes,
            List<String> links,
            List<String> labels,
            int limit,
            Optional<String> after) {
        this.states = Set.copyOf(states);
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        this.labels = List.copyOf(labels);
        this.limit = limit;
        this.after = after;
    }

    int limit() {
        return limit;
    }

    static String cursorOf(Connection connection) {
        Instant created = connection.created();
        return String.format(Locale.ROOT, "%d.%09d~%s", created.getEpochSecond(), created.getNano(), connection.id());
    }

    /** Of these, which are oldest first. It ignores the limit. */
    Stream<Connection> select(List<Connection> all, OpticalTopology topology) {
        Set<DeviceId> devices = nodes.stream()
                .map(node -> topology.roadm(topology.directory().resolve(node)).id())
                .collect(toSet());
        Set<LinkKey> fibres = links.stream()
                .flatMap(link ->
                        requireNonNull(topology.links().get(topology.directory().resolveLink(link))).stream())
                .map(Fibre::ends)
                .collect(toSet());
        return all.stream()
                .filter(after.map(place -> laterThan(place, all)).orElse(any -> true))
                .filter(connection -> states.isEmpty() || states.contains(connection.state()))
                .filter(connection ->
                        labels.stream().allMatch(connection.request().labels()::match))
                .filter(connection ->
                        touches(connection, devices, Circuit::devices) && touches(connection, fibres, Circuit::hops));
    }

    private static <T> boolean touches(Connection connection, Set<T> wanted, Function<Circuit, List<T>> parts) {
        return wanted.isEmpty()
                || connection.placement().shown().stream()
                        .anyMatch(circuit -> !Collections.disjoint(wanted, parts.apply(circuit)));
    }

    private static Predicate<Connection> laterThan(String place, List<Connection> all) {
        Matcher cursor = CURSOR.matcher(all.stream()
                .filter(connection -> connection.id().equals(place))
                .findFirst()
                .map(ConnectionQuery::cursorOf)
                .orElse(place));
        if (!cursor.matches()) {
            throw new InputException("after is " + Words.quote(place)
                    + "; it must be the \"next\" of a page, or the id of a connection that still exists.");
        }
        Instant created = Instant.ofEpochSecond(Long.parseLong(cursor.group(1)), Long.parseLong(cursor.group(2)));
        String id = cursor.group(3);
        return connection -> connection.created().isAfter(created)
                || (connection.created().equals(created) && connection.id().compareTo(id) > 0);
    }
}
