package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.Placement;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.LockedKeys;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.DeviceId;
import org.onosproject.net.resource.ResourceConsumer;

/** Takes a connection through its {@link MoveInProgress}, and then frees what it has left behind. */
final class MoveStep {
    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Installer installer;

    MoveStep(OnosServices onos, ConnectionStore store, Inventory inventory, Installer installer) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.installer = installer;
    }

    void step(StepContext context, MoveInProgress move) {
        if (move.phase() == MoveInProgress.Phase.RESERVING) {
            reserve(context, move);
        } else if (move.phase() == MoveInProgress.Phase.CLEARING) {
            clear(context, move);
        } else {
            light(context, move);
        }
    }

    private void reserve(StepContext context, MoveInProgress move) {
        List<Circuit> circuits = context.connection.circuits();
        ResourceConsumer consumer = context.connection.owner().consumer();
        context.call
                .result(
                        BackgroundCall.Purpose.RESERVE,
                        circuits,
                        () -> move.purpose() == MoveInProgress.Purpose.RESTORATION
                                ? onos.reservations().cover(consumer, circuits, move.from())
                                : onos.reservations().extend(consumer, circuits, move.from()))
                .ifPresent(granted -> {
                    if (granted) {
                        boolean isRepaired = move.purpose() == MoveInProgress.Purpose.RESTORATION
                                && hasLightWhereItIs(context, move);
                        advance(context, isRepaired ? Connection::abandoning : Connection::clearing);
                        return;
                    }
                    circuits.forEach(circuit -> inventory.holdsChanged(circuit.reservedPorts()));
                    advance(
                            context,
                            current -> current.undoing(
                                    onos.reservations()
                                            .lockUnder(circuits, move.from())
                                            .map(why -> new Cause(LockedKeys.REASON, why))
                                            .orElse(new Cause(Cause.TAKEN, "Another application holds the new slots.")),
                                    List.of()));
                });
    }

    private static boolean hasLightWhereItIs(StepContext context, MoveInProgress move) {
        List<Integer> dark = IntStream.range(0, move.from().size())
                .filter(i -> !context.onosState.passesLight(move.from().get(i)))
                .boxed()
                .collect(toList());
        return context.connection.abandoning().survivingShare(dark) > 0;
    }

    /** ONOS would add the new rules before it removes the old, and a WSS refuses that. */
    private void clear(StepContext context, MoveInProgress move) {
        Placement placement = context.connection.placement();
        if (installer.isCompiled(context)
                && installer.areCleared(
                        context,
                        Stream.concat(move.from().stream(), placement.leftovers().stream())
                                .collect(toList()),
                        placement.lit())) {
            advance(context, Connection::lighting);
        } else if (installer.isLate(context)) {
            advance(
                    context,
                    move.purpose() == MoveInProgress.Purpose.UNDO
                            ? Connection::lighting
                            : current -> current.undoing(
                                    new Cause(Cause.SETUP_FAILED, "The devices did not drop the old rules in time."),
                                    List.of()));
        }
    }

    private void light(StepContext context, MoveInProgress move) {
        boolean compiled = installer.isCompiled(context);
        List<DeviceId> unconfirmed = context.onosState.unconfirmed(context.connection.circuits());
        if (move.purpose() == MoveInProgress.Purpose.UNDO) {
            // There is no further way back, so from here on its state tells of any trouble.
            if (compiled || installer.isLate(context)) {
                advance(context, Connection::arrived);
            }
        } else if (compiled && unconfirmed.isEmpty()) {
            context.confirmed(context.connection.circuits());
            advance(context, Connection::arrived);
        } else {
            installer
                    .failure(context)
                    .ifPresent(why -> advance(
                            context,
                            current -> current.undoing(
                                    new Cause(Cause.SETUP_FAILED, why),
                                    context.timers.isRunning(Condition.REFUSED) ? unconfirmed : List.of())));
        }
    }

    /** In a cluster another controller may have taken this step already. */
    private void advance(StepContext context, UnaryOperator<Connection> step) {
        Placement seen = context.connection.placement();
        MoveInProgress.Phase phase = seen.move().orElseThrow().phase();
        store.update(
                context.connection,
                current -> current.placement().isIn(phase) && current.circuits().equals(seen.circuits())
                        ? step.apply(current)
                        : current);
        context.timers.stopAll();
    }

    /** Gives false while there is more to do. A device that is out of contact keeps its rules, so its circuit stays reserved. */
    boolean releaseLeftovers(StepContext context) {
        Placement placement = context.connection.placement();
        List<Circuit> reachable = placement.leftovers().stream()
                .filter(context.onosState::canBeCleared)
                .collect(toList());
        if (!reachable.isEmpty() && installer.areCleared(context, reachable, placement.circuits())) {
            List<Circuit> kept = placement.claims().stream()
                    .filter(claim -> !reachable.contains(claim))
                    .collect(toList());
            if (context.call
                    .result(
                            BackgroundCall.Purpose.RELEASE,
                            reachable,
                            () -> onos.reservations()
                                    .release(context.connection.owner().consumer(), reachable, kept))
                    .orElse(false)) {
                store.update(context.connection, current -> current.without(reachable));
            }
        }
        return reachable.isEmpty();
    }
}
