package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Change;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Placement;
import org.flexgrid.pce.app.intent.Onos;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.DeviceId;

/** Takes a connection through its {@link Change}, and then frees what it has left behind. */
final class Mover {
    private final Onos onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Installer installer;

    Mover(Onos onos, ConnectionStore store, Inventory inventory, Installer installer) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.installer = installer;
    }

    void step(Case at, Change change) {
        if (change.phase() == Change.Phase.RESERVING) {
            reserve(at, change);
        } else if (change.phase() == Change.Phase.CLEARING) {
            clear(at, change);
        } else {
            light(at, change);
        }
    }

    private void reserve(Case at, Change change) {
        List<Circuit> circuits = at.connection.circuits();
        at.errand
                .result(
                        List.of("reserve", circuits),
                        () -> onos.reservations().extend(at.connection.owner().consumer(), circuits, change.from()))
                .ifPresent(granted -> {
                    if (granted) {
                        boolean isRepaired =
                                change.purpose() == Change.Purpose.RESTORATION && hasLightWhereItIs(at, change);
                        advance(at, isRepaired ? Connection::abandoning : Connection::clearing);
                        return;
                    }
                    circuits.forEach(circuit -> inventory.holdsChanged(circuit.reservedPorts()));
                    advance(
                            at,
                            current -> current.undoing(
                                    new Cause(Cause.TAKEN, "Another application holds the new slots."), List.of()));
                });
    }

    private static boolean hasLightWhereItIs(Case at, Change change) {
        List<Integer> dark = IntStream.range(0, change.from().size())
                .filter(i -> !at.survey.passesLight(change.from().get(i)))
                .boxed()
                .collect(toList());
        return at.connection.abandoning().survivingShare(dark) > 0;
    }

    /** ONOS would add the new rules before it removes the old, and a WSS refuses that. */
    private void clear(Case at, Change change) {
        Placement placement = at.connection.placement();
        if (installer.isCompiled(at)
                && installer.areCleared(
                        at,
                        Stream.concat(change.from().stream(), placement.leftovers().stream())
                                .collect(toList()),
                        placement.lit())) {
            advance(at, Connection::lighting);
        } else if (installer.isLate(at)) {
            advance(
                    at,
                    change.purpose() == Change.Purpose.UNDO
                            ? Connection::lighting
                            : current -> current.undoing(
                                    new Cause(Cause.SETUP_FAILED, "The devices did not drop the old rules in time."),
                                    List.of()));
        }
    }

    private void light(Case at, Change change) {
        boolean compiled = installer.isCompiled(at);
        List<DeviceId> unconfirmed = at.survey.unconfirmed(at.connection.circuits());
        if (change.purpose() == Change.Purpose.UNDO) {
            // There is no further way back, so from here on its state tells of any trouble.
            if (compiled || installer.isLate(at)) {
                advance(at, Connection::arrived);
            }
        } else if (compiled && unconfirmed.isEmpty()) {
            at.confirmed(at.connection.circuits());
            advance(at, Connection::arrived);
        } else {
            installer
                    .failure(at)
                    .ifPresent(why -> advance(
                            at,
                            current -> current.undoing(
                                    new Cause(Cause.SETUP_FAILED, why),
                                    at.timers.isRunning(Condition.REFUSED) ? unconfirmed : List.of())));
        }
    }

    /** In a cluster another controller may have taken this step already. */
    private void advance(Case at, UnaryOperator<Connection> step) {
        Placement seen = at.connection.placement();
        Change.Phase phase = seen.change().orElseThrow().phase();
        store.update(
                at.connection,
                current -> current.placement().isIn(phase) && current.circuits().equals(seen.circuits())
                        ? step.apply(current)
                        : current);
        at.timers.stopAll();
    }

    /** Gives false while there is more to do. A device that is out of contact keeps its rules, so its circuit stays reserved. */
    boolean releaseLeftovers(Case at) {
        Placement placement = at.connection.placement();
        List<Circuit> reachable =
                placement.leftovers().stream().filter(at.survey::canBeCleared).collect(toList());
        if (!reachable.isEmpty() && installer.areCleared(at, reachable, placement.circuits())) {
            List<Circuit> kept = placement.claims().stream()
                    .filter(claim -> !reachable.contains(claim))
                    .collect(toList());
            if (at.errand
                    .result(
                            List.of("release", reachable),
                            () -> onos.reservations()
                                    .release(at.connection.owner().consumer(), reachable, kept))
                    .orElse(false)) {
                store.update(at.connection, current -> current.without(reachable));
            }
        }
        return reachable.isEmpty();
    }
}
