package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.onosproject.net.ConnectPoint;

/** Where a connection is, where it is going, what it has left behind, and where it belongs. Immutable. */
public final class Placement {
    static final Placement NOWHERE = at(List.of());

    private final List<Circuit> circuits;
    private final Optional<MoveInProgress> move;
    private final List<Circuit> leftovers;
    private final Optional<Home> home;

    Placement(List<Circuit> circuits, Optional<MoveInProgress> move, List<Circuit> leftovers, Optional<Home> home) {
        this.circuits = List.copyOf(circuits);
        this.move = move;
        this.leftovers = List.copyOf(leftovers);
        this.home = home;
    }

    static Placement at(List<Circuit> circuits) {
        return new Placement(circuits, Optional.empty(), List.of(), Optional.empty());
    }

    /** Where it is or, during a move, is to be next. None for an intent that is blocked, or not yet compiled. */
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

    /** Present while a restoration or a drain has it on other routes. */
    public Optional<Home> home() {
        return home;
    }

    /** All that no other connection may take. */
    public List<Circuit> claims() {
        return move.isEmpty() && leftovers.isEmpty()
                ? circuits
                : Stream.of(
                                List.of(circuits),
                                move.map(MoveInProgress::behind).orElse(List.of()),
                                move.map(MoveInProgress::ahead).orElse(List.of()),
                                List.of(leftovers))
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .distinct()
                        .collect(toList());
    }

    /** Where users are told that it is. */
    public List<Circuit> shown() {
        return isIn(MoveInProgress.Phase.RESERVING) || isIn(MoveInProgress.Phase.BRIDGING) ? from() : circuits;
    }

    /** Circuits that serve the request as it stands. Half way through a change, or its undoing, those that are shown do not. */
    List<Circuit> serving() {
        return move.map(going -> going.order().request().isPresent()
                        ? going.behind().get(0)
                        : going.purpose() == MoveInProgress.Purpose.UNDO
                                ? Iterables.getLast(going.ahead(), circuits)
                                : shown())
                .orElse(circuits);
    }

    /** Those whose rules should be on the devices now. */
    public List<Circuit> lit() {
        if (isIn(MoveInProgress.Phase.BRIDGING)) {
            return Stream.concat(from().stream(), circuits.stream()).distinct().collect(toList());
        }
        return isIn(MoveInProgress.Phase.CLEARING)
                ? circuits.stream().filter(from()::contains).collect(toList())
                : shown();
    }

    public boolean isIn(MoveInProgress.Phase phase) {
        return move.filter(going -> going.phase() == phase).isPresent();
    }

    /** Where it is or, during a move, was last. */
    public List<Circuit> from() {
        return move.map(MoveInProgress::from).orElse(circuits);
    }

    Placement movingTo(List<List<Circuit>> stops, MoveOrder order) {
        return on(
                stops.get(0),
                new MoveInProgress(
                        order, MoveInProgress.Phase.RESERVING, List.of(circuits), stops.subList(1, stops.size())));
    }

    private Placement on(List<Circuit> next, MoveInProgress going) {
        return new Placement(next, Optional.of(going), leftovers, home);
    }

    Placement in(MoveInProgress.Phase phase) {
        return on(circuits, move.orElseThrow().in(phase));
    }

    /** In the first phase of its present switchover. */
    Placement switching() {
        return in(
                new Switchover(from(), circuits).makesBeforeBreak()
                        ? MoveInProgress.Phase.BRIDGING
                        : MoveInProgress.Phase.CLEARING);
    }

    /** At the start of its next switchover. */
    Placement advanced() {
        MoveInProgress going = move.orElseThrow();
        List<List<Circuit>> behind = new ArrayList<>(going.behind());
        behind.add(circuits);
        return on(
                        going.ahead().get(0),
                        new MoveInProgress(
                                going.order(),
                                going.phase(),
                                behind,
                                going.ahead().subList(1, going.ahead().size())))
                .switching();
    }

    /** Back where it came from: at once while nothing is touched, and else by the same stops in reverse. */
    Placement undone() {
        MoveInProgress going = move.orElseThrow();
        if (going.phase() == MoveInProgress.Phase.RESERVING) {
            return new Placement(from(), Optional.empty(), leftovers, home);
        }
        // The transponders may have been set to a new mode, unless the light has only been put out so far.
        List<Circuit> touched = Stream.concat(lit().stream(), from().stream()).collect(toList());
        List<List<Circuit>> back = Lists.reverse(going.mapping(stop -> stop.stream()
                        .map(old -> touched.stream()
                                        .anyMatch(now -> !now.isSameLight(old)
                                                && !Collections.disjoint(now.addDropPorts(), old.addDropPorts()))
                                ? old.noting(Map.of())
                                : old)
                        .collect(toList()))
                .behind());
        Placement undoing = new Placement(
                back.get(0),
                Optional.of(new MoveInProgress(
                        MoveOrder.of(MoveInProgress.Purpose.UNDO, going.order().user()),
                        MoveInProgress.Phase.ROLLING,
                        List.of(circuits),
                        back.subList(1, back.size()))),
                Stream.concat(leftovers.stream(), going.ahead().stream().flatMap(List::stream))
                        .distinct()
                        .collect(toList()),
                home);
        return going.phase() == MoveInProgress.Phase.BRIDGING ? undoing : undoing.switching();
    }

    /** Its move ends on these circuits, and all else that it has reserved is left over. */
    Placement restingOn(List<Circuit> last) {
        return new Placement(
                last,
                Optional.empty(),
                claims().stream().filter(claim -> !last.contains(claim)).collect(toList()),
                home);
    }

    /** A home that it has reached is forgotten. */
    Placement with(Optional<Home> other) {
        return new Placement(circuits, move, leftovers, other.filter(away -> !away.isReachedBy(circuits)));
    }

    Placement noting(Circuit circuit, Map<ConnectPoint, String> notes) {
        UnaryOperator<List<Circuit>> noted = all -> all.stream()
                .map(each -> each.isSameLight(circuit) ? each.noting(notes) : each)
                .collect(toList());
        return new Placement(noted.apply(circuits), move.map(going -> going.mapping(noted)), leftovers, home);
    }

    Placement without(List<Circuit> released) {
        return new Placement(
                circuits,
                move,
                leftovers.stream().filter(left -> !released.contains(left)).collect(toList()),
                home);
    }
}
