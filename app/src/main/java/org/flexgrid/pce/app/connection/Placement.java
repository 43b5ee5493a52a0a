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
    private final Optional<MoveInProgress> move;
    private final List<Circuit> leftovers;

    Placement(List<Circuit> circuits, Optional<MoveInProgress> move, List<Circuit> leftovers) {
        this.circuits = List.copyOf(circuits);
        this.move = move;
        this.leftovers = List.copyOf(leftovers);
    }

    static Placement at(List<Circuit> circuits) {
        return new Placement(circuits, Optional.empty(), List.of());
    }

    /** Where it is or, during a move, is to be. None for an intent that is blocked, or not yet compiled. */
    public List<Circuit> circuits() {
        return circuits;
    }

    public Optional<MoveInProgress> move() {
        return move;
    }

    /** Circuits that it no longer uses. They stay reserved until all their devices have dropped their rules. */
    public List<Circuit> leftovers() {
        return leftovers;
    }

    /** All that no other connection may take. */
    public List<Circuit> claims() {
        return move.isEmpty() && leftovers.isEmpty()
                ? circuits
                : Stream.of(circuits, from(), leftovers)
                        .flatMap(List::stream)
                        .distinct()
                        .collect(toList());
    }

    /** Where users are told that it is. */
    public List<Circuit> shown() {
        return isIn(MoveInProgress.Phase.RESERVING) ? from() : circuits;
    }

    /** Those whose rules should be on the devices now. */
    public List<Circuit> lit() {
        return isIn(MoveInProgress.Phase.CLEARING)
                ? circuits.stream().filter(from()::contains).collect(toList())
                : shown();
    }

    public boolean isIn(MoveInProgress.Phase phase) {
        return move.filter(going -> going.phase() == phase).isPresent();
    }

    /** Where it is or, during a move, was. */
    public List<Circuit> from() {
        return move.map(MoveInProgress::from).orElse(circuits);
    }

    Placement movingTo(List<Circuit> others, MoveInProgress.Purpose purpose) {
        return new Placement(
                others, Optional.of(new MoveInProgress(purpose, MoveInProgress.Phase.RESERVING, circuits)), leftovers);
    }

    Placement in(MoveInProgress.Phase phase) {
        return new Placement(
                circuits, move.map(going -> new MoveInProgress(going.purpose(), phase, going.from())), leftovers);
    }

    /** Back where it came from: at once while nothing is touched, and else by a move of its own. */
    Placement undone() {
        // The transponders may have been set to the new mode.
        return new Placement(
                isIn(MoveInProgress.Phase.LIGHTING)
                        ? from().stream().map(old -> old.noting(Map.of())).collect(toList())
                        : from(),
                isIn(MoveInProgress.Phase.RESERVING)
                        ? Optional.empty()
                        : Optional.of(new MoveInProgress(
                                MoveInProgress.Purpose.UNDO, MoveInProgress.Phase.CLEARING, circuits)),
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
                move.map(going -> new MoveInProgress(going.purpose(), going.phase(), noted.apply(going.from()))),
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
                move,
                leftovers.stream().filter(left -> !released.contains(left)).collect(toList()));
    }
}
