package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.Moves;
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
        switch (move.phase()) {
            case RESERVING:
                reserve(context, move);
                break;
            case CLEARING:
                clear(context, move, Moves::lighting);
                break;
            case ROLLING:
                clear(context, move, current -> arrived(context, current));
                break;
            default:
                light(context, move);
        }
    }

    private void reserve(StepContext context, MoveInProgress move) {
        List<Circuit> circuits = Stream.concat(
                        context.connection.circuits().stream(),
                        move.ahead().stream().flatMap(List::stream))
                .distinct()
                .collect(toList());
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
                        advance(context, reserved(context, move));
                        return;
                    }
                    circuits.forEach(circuit -> inventory.holdsChanged(circuit.reservedPorts()));
                    advance(
                            context,
                            current -> Moves.undoing(
                                    current,
                                    onos.reservations()
                                            .lockUnder(circuits, move.from())
                                            .map(why -> new Cause(LockedKeys.REASON, why))
                                            .orElse(new Cause(Cause.TAKEN, "Another application holds the new slots.")),
                                    List.of()));
                });
    }

    /** A link may have failed, or come back, since the move was chosen. */
    private static UnaryOperator<Connection> reserved(StepContext context, MoveInProgress move) {
        if (move.purpose() == MoveInProgress.Purpose.RESTORATION) {
            return hasLightWhereItIs(context, move) ? Moves::abandoning : Moves::switching;
        }
        Optional<String> outage = outage(context, context.connection.placement().claims());
        return outage.isPresent() ? current -> Moves.halted(current, outage.get()) : Moves::switching;
    }

    private static Optional<String> outage(StepContext context, List<Circuit> circuits) {
        return circuits.stream()
                .flatMap(circuit -> context.onosState.outage(circuit).stream())
                .map(Cause::message)
                .findFirst();
    }

    /** The next switchover relies on all the lightpaths that it leaves alone. */
    private static Connection arrived(StepContext context, Connection current) {
        List<Circuit> circuits = current.circuits();
        List<DeviceId> unconfirmed = context.onosState.unconfirmed(circuits);
        Optional<String> doubt =
                current.placement().move().orElseThrow().ahead().isEmpty()
                        ? Optional.empty()
                        : outage(context, circuits)
                                .or(() -> Optional.of(
                                                context.onosState.names(unconfirmed) + " did not confirm the rules.")
                                        .filter(any -> !unconfirmed.isEmpty()));
        return doubt.isPresent() ? Moves.halted(current, doubt.get()) : Moves.arrived(current);
    }

    private static boolean hasLightWhereItIs(StepContext context, MoveInProgress move) {
        List<Integer> dark = IntStream.range(0, move.from().size())
                .filter(i -> !context.onosState.passesLight(move.from().get(i)))
                .boxed()
                .collect(toList());
        return Moves.abandoning(context.connection).survivingShare(dark) > 0;
    }

    /** The old rules go in a phase of their own: ONOS would add the new ones first, which a WSS may refuse. */
    private void clear(StepContext context, MoveInProgress move, UnaryOperator<Connection> next) {
        Placement placement = context.connection.placement();
        if (installer.isCompiled(context)
                && installer.areCleared(
                        context,
                        Stream.concat(move.from().stream(), placement.leftovers().stream())
                                .collect(toList()),
                        placement.lit())) {
            advance(context, next);
        } else if (installer.isLate(context)) {
            advance(
                    context,
                    move.purpose() == MoveInProgress.Purpose.UNDO
                            ? next
                            : current -> Moves.undoing(
                                    current,
                                    new Cause(Cause.SETUP_FAILED, "The devices did not drop the old rules in time."),
                                    List.of()));
        }
    }

    private void light(StepContext context, MoveInProgress move) {
        boolean compiled = installer.isCompiled(context);
        List<DeviceId> unconfirmed = context.onosState.unconfirmed(context.connection.circuits());
        boolean isBridging = move.phase() == MoveInProgress.Phase.BRIDGING;
        boolean isConfirmed = compiled && unconfirmed.isEmpty();
        UnaryOperator<Connection> next = isBridging ? Moves::rolling : current -> arrived(context, current);
        if (move.purpose() == MoveInProgress.Purpose.UNDO) {
            undo(context, (isBridging || !move.ahead().isEmpty()) ? isConfirmed : compiled, next);
        } else if (isConfirmed
                && (!isBridging
                        || outage(context, context.connection.circuits()).isEmpty())) {
            context.confirmed(context.connection.circuits());
            advance(context, next);
        } else {
            installer
                    .failure(context)
                    .ifPresent(why -> advance(
                            context,
                            current -> Moves.undoing(
                                    current,
                                    new Cause(Cause.SETUP_FAILED, why),
                                    context.timers.isRunning(Condition.REFUSED) ? unconfirmed : List.of())));
        }
    }

    /** There is no further way back, so from here on its state tells of any trouble. Light that is there is not given up for none. */
    private void undo(StepContext context, boolean isDone, UnaryOperator<Connection> next) {
        if (isDone) {
            advance(context, next);
        } else if (installer.isLate(context)) {
            advance(
                    context,
                    context.connection.placement().isIn(MoveInProgress.Phase.BRIDGING)
                            ? current -> Moves.halted(current, "The old rules were not confirmed.")
                            : next);
        }
    }

    /** In a cluster another controller may have taken this step already. */
    private void advance(StepContext context, UnaryOperator<Connection> step) {
        Placement seen = context.connection.placement();
        MoveInProgress move = seen.move().orElseThrow();
        store.update(
                context.connection,
                current -> current.placement().isIn(move.phase())
                                && current.circuits().equals(seen.circuits())
                        ? current.by(move.order().user(), step)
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
