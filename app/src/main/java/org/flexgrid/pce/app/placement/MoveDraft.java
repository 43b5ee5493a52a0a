package org.flexgrid.pce.app.placement;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.Switchover;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.demand.Demand;

/** A move while it is being chosen. Each switchover is placed around all that is lit when it begins, so they can be made in turn. */
final class MoveDraft {
    private final Snapshot snapshot;
    private final Usage others;
    private final Connection connection;
    private final Request request;
    private final List<List<Circuit>> stops = new ArrayList<>();

    /** {@code usage} has the connection too. */
    MoveDraft(Snapshot snapshot, Usage usage, Connection connection, Request request) {
        this.snapshot = snapshot;
        this.others = usage.without(connection.circuits());
        this.connection = connection;
        this.request = request;
    }

    List<Circuit> circuits() {
        return Iterables.getLast(stops, connection.circuits());
    }

    private Usage usageWithout(List<Circuit> own) {
        return others.with(
                circuits().stream().filter(circuit -> !own.contains(circuit)).collect(toList()));
    }

    /** For which these of its circuits count as gone. */
    Placer placerWithout(List<Circuit> own) {
        return placerSparing(List.of(), own);
    }

    /** As {@link #placerWithout}, which also leaves these free. */
    Placer placerSparing(List<Circuit> spared, List<Circuit> own) {
        return new Placer(snapshot, usageWithout(own).with(spared));
    }

    /** Adds a switchover. Either list may be empty. The new circuits take the place of the old in the order. */
    void replace(List<Circuit> old, List<Circuit> fresh) {
        List<Circuit> before = circuits();
        List<Circuit> after = new ArrayList<>(before);
        after.removeAll(old);
        after.addAll(
                old.isEmpty() ? after.size() : before.indexOf(old.get(0)),
                fresh.stream().map(circuit -> circuit.following(before)).collect(toList()));
        // A new rate on the same light needs no step of its own.
        if (!stops.isEmpty() && !new Switchover(before, after).changesLight()) {
            stops.remove(stops.size() - 1);
        }
        stops.add(after);
    }

    /** Goes over to all these, one route at a time as far as the others leave room. */
    void replaceAll(List<Circuit> fresh) {
        List<List<Circuit>> leaving = Circuit.chains(circuits());
        List<List<Circuit>> coming = Circuit.chains(fresh);
        Function<List<Circuit>, List<Circuit>> onSamePort = chain -> leaving.stream()
                .filter(old -> old.get(0).ingress().equals(chain.get(0).ingress()))
                .findFirst()
                .orElse(List.of());
        Predicate<List<Circuit>> fits = chain ->
                chain.stream().allMatch(circuit -> circuit.fitsBeside(usageWithout(onSamePort.apply(chain)), snapshot));
        for (Optional<List<Circuit>> next = coming.stream().filter(fits).findFirst();
                next.isPresent();
                next = coming.stream().filter(fits).findFirst()) {
            List<Circuit> old = onSamePort.apply(next.get());
            replace(old, next.get());
            leaving.remove(old);
            coming.remove(next.get());
        }
        if (!leaving.isEmpty() || !coming.isEmpty()) {
            replace(flat(leaving), flat(coming));
        }
    }

    static List<Circuit> flat(List<List<Circuit>> chains) {
        return chains.stream().flatMap(List::stream).collect(toList());
    }

    /** The checker's first objection to where it would end. */
    Optional<String> fault(Demand demand) {
        return placerWithout(circuits()).fault(demand, circuits());
    }

    MovePlan plan() {
        return new MovePlan(connection, request, stops);
    }
}
