package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.onosproject.net.ConnectPoint;

/** Where a connection is, where it is going, and what it has left behind. Immutable. */
public final class Placement {
    static final Placement NOWHERE = at(List.of());

    private final List<Circuit> circuits;
    private final Optional<Change> change;
    private final List<Circuit> leftovers;

    Placement(List<Circuit> circuits, Optional<Change> change, List<Circuit> leftovers) {
        this.circuits = List.copyOf(circuits);
        this.change = change;
        this.leftovers = List.copyOf(leftovers);
    }

    static Placement at(List<Circuit> circuits) {
        return new Placement(circuits, Optional.empty(), List.of());
    }

    /** Where it is or, during a change, is to be. None for an intent that is blocked, or not yet compiled. */
    public List<Circuit> circuits() {
        return circuits;
    }

    public Optional<Change> change() {
        return change;
    }

    /** Circuits that it no longer uses. They stay reserved until all their devices have dropped their rules. */
    public List<Circuit> leftovers() {
        return leftovers;
    }

    /** All that no other connection may take. */
    public List<Circuit> claims() {
        return change.isEmpty() && leftovers.isEmpty()
                ? circuits
                : Stream.of(circuits, from(), leftovers)
                        .flatMap(List::stream)
                        .distinct()
                        .collect(toList());
    }

    /** Where users are told that it is. */
    public List<Circuit> shown() {
        return isIn(Change.Phase.RESERVING) ? from() : circuits;
    }

    /** Those whose rules should be on the devices now. */
    public List<Circuit> lit() {
        return isIn(Change.Phase.CLEARING)
                ? circuits.stream().filter(from()::contains).collect(toList())
                : shown();
    }

    public boolean isIn(Change.Phase phase) {
        return change.filter(going -> going.phase() == phase).isPresent();
    }

    /** Where it is or, during a change, was. */
    public List<Circuit> from() {
        return change.map(Change::from).orElse(circuits);
    }

    Placement movingTo(List<Circuit> others, Change.Purpose purpose) {
        return new Placement(others, Optional.of(new Change(purpose, Change.Phase.RESERVING, circuits)), leftovers);
    }

    Placement in(Change.Phase phase) {
        return new Placement(
                circuits, change.map(going -> new Change(going.purpose(), phase, going.from())), leftovers);
    }

    /** Back where it came from: at once while nothing is touched, and else by a change of its own. */
    Placement undone() {
        // The transponders may have been set to the new mode.
        return new Placement(
                isIn(Change.Phase.LIGHTING)
                        ? from().stream().map(old -> old.noting(Map.of())).collect(toList())
                        : from(),
                isIn(Change.Phase.RESERVING)
                        ? Optional.empty()
                        : Optional.of(new Change(Change.Purpose.UNDO, Change.Phase.CLEARING, circuits)),
                leftovers);
    }

    /** Back where it came from, before anything was touched but with the new slots reserved. */
    Placement abandoned() {
        return new Placement(
                from(),
                Optional.empty(),
                claims().stream().filter(claim -> !from().contains(claim)).collect(toList()));
    }

    Placement noting(Circuit circuit, Map<ConnectPoint, String> notes) {
        UnaryOperator<List<Circuit>> noted = all -> all.stream()
                .map(each -> each.equals(circuit) ? each.noting(notes) : each)
                .collect(toList());
        return new Placement(
                noted.apply(circuits),
                change.map(going -> new Change(going.purpose(), going.phase(), noted.apply(going.from()))),
                leftovers);
    }

    Placement arrived() {
        return new Placement(
                circuits,
                Optional.empty(),
                claims().stream().filter(claim -> !circuits.contains(claim)).collect(toList()));
    }

    Placement without(List<Circuit> released) {
        return new Placement(
                circuits,
                change,
                leftovers.stream().filter(left -> !released.contains(left)).collect(toList()));
    }
}
