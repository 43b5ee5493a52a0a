package org.flexgrid.pce.app.provision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.History;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Switchover;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.MovePlan;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.BlockedException;
import org.onosproject.net.DeviceId;

/** Makes the moves that operators order, one at a time: tries the devices, starts the move, and waits for its end. */
public final class ConnectionMover {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Admission admission;
    private final Provisioner provisioner;

    public ConnectionMover(ConnectionStore store, Inventory inventory, Admission admission, Provisioner provisioner) {
        this.store = store;
        this.inventory = inventory;
        this.admission = admission;
        this.provisioner = provisioner;
    }

    /** Waits for a set-up or a move that is under way; empty where the connection is gone or going. */
    Optional<Connection> atRest(Connection connection) throws InterruptedException {
        return provisioner.awaitMove(connection).filter(Connection::isAtRest);
    }

    void awaitAdmitted() throws InterruptedException {
        admission.awaitAdmitted();
    }

    /** Why its light cannot be moved at present; empty where it can. */
    static Optional<Cause> hindrance(Connection connection, Snapshot snapshot) {
        if (connection.state() != State.UP || !connection.isAtRest()) {
            return Optional.of(new Cause(
                    "NOT_UP",
                    connection.id() + " is " + (connection.state() == State.UP ? "being moved" : connection.state())
                            + ", and only a connection that is UP and at rest can be moved."));
        }
        if (connection.circuits().stream()
                .flatMap(circuit -> circuit.litFibres().stream())
                .anyMatch(fibre -> snapshot.topology().fibre(fibre).isEmpty())) {
            return Optional.of(new Cause(
                    "NOT_UP",
                    "A link of " + connection.id() + " is not confirmed to be up, so a move could not be undone."));
        }
        return Optional.of(new Cause(
                        "NOT_UP",
                        connection.id() + " still holds old slots, until all their devices have dropped its rules."))
                .filter(any -> !connection.placement().leftovers().isEmpty());
    }

    /**
     * A device that refuses the new rules may refuse the old ones too, so light that must go first is not touched until the
     * devices have passed a trial. {@code tried} has those that have, and gets more.
     */
    void tryOut(MovePlan plan, Set<DeviceId> tried, String user) throws InterruptedException {
        for (Switchover step : plan.switchovers()) {
            for (Circuit circuit : step.makesBeforeBreak() ? List.<Circuit>of() : step.added()) {
                if (!tried.containsAll(circuit.devices()) && tryOut(circuit, user)) {
                    tried.addAll(circuit.devices());
                }
            }
        }
    }

    /**
     * Gives the connection once it has arrived; empty where it, or its new place, has changed since the plan was made.
     *
     * @param sequel ends the message of a move that fails
     */
    Optional<Connection> make(MovePlan plan, MoveOrder order, String sequel) throws InterruptedException {
        Optional<Connection> started = admission.move(plan.connection(), plan.stops(), order);
        if (started.isEmpty() || started.get().isAtRest()) {
            return started;
        }
        Optional<Connection> after = provisioner.awaitMove(started.get()).filter(now -> !now.isRemoving());
        Optional<History.Entry> failure = after.stream()
                .flatMap(now -> now.history().since(started.get().history().count()).stream())
                .filter(entry -> entry.event() == ConnectionEvent.Type.MOVE_FAILED)
                .findFirst();
        if (failure.isPresent()) {
            boolean isBack =
                    after.orElseThrow().circuits().equals(plan.connection().circuits());
            throw new RefusedException(
                    RefusedException.Kind.DEVICES,
                    "MOVE_FAILED",
                    "The move of " + plan.connection().id() + (isBack ? " failed and was undone" : " failed half way")
                            + "; it is " + after.orElseThrow().state() + (isBack ? " on its old slots. " : ". ")
                            + failure.get().message() + sequel);
        }
        return after;
    }

    /** Lights and removes a lightpath along the circuit's route. Gives false where there are no ports or slots for one. */
    private boolean tryOut(Circuit circuit, String user) throws InterruptedException {
        Snapshot snapshot = inventory.current();
        Direction direction = circuit.lightpath().direction();
        int room = snapshot.topology()
                        .route(circuit.hops(), direction)
                        .map(route ->
                                snapshot.occupancy(store.usage()).spectrum().widestFreeRun(route.litFibres()))
                        .orElse(0)
                - 2 * snapshot.configuration().profile().guardSlots();
        Demand demand = new Demand(
                "trial-" + UUID.randomUUID(),
                circuit.lightpath().source(),
                circuit.lightpath().target(),
                OptionalDouble.empty(),
                OptionalInt.of(Math.max(1, Math.min(room, circuit.channel().m()))),
                direction);
        try {
            provisioner.tryOut(
                    new Request(demand, Optional.empty(), Optional.empty(), circuit.hops(), Optional.empty()), user);
            return true;
        } catch (BlockedException e) {
            return false;
        } catch (RefusedException e) {
            throw new RefusedException(
                    e.kind(),
                    e.reason(),
                    "Nothing was moved, because a trial lightpath on "
                            + String.join(" > ", circuit.lightpath().route()) + " failed. " + e.getMessage());
        }
    }
}
