package org.flexgrid.pce.app.provision;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Home;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.connection.Moves;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.MoveChooser;
import org.flexgrid.pce.app.placement.MovePlan;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.BlockedException;
import org.onosproject.net.DeviceId;

/** Changes one live connection, or takes it back to its home route. */
public final class Changer {
    /** Another request may take the new place between the choice and the move. */
    private static final int ATTEMPTS = 3;

    private final ConnectionStore store;
    private final Inventory inventory;
    private final ConnectionMover mover;

    private interface Choice {
        MovePlan of(Connection connection) throws InterruptedException;
    }

    public Changer(ConnectionStore store, Inventory inventory, ConnectionMover mover) {
        this.store = store;
        this.inventory = inventory;
        this.mover = mover;
    }

    /** How the edit of its request would be made. A connection that is not up can only be asked for less. */
    public MovePlan planChange(Connection connection, UnaryOperator<Request> edit) throws InterruptedException {
        Request before = connection.request();
        Request after = edit.apply(before);
        if (after.demand().asksNoMoreThan(before.demand())) {
            return MovePlan.inPlace(connection, after);
        }
        if (!connection.owner().isUs()) {
            throw RefusedException.conflict(
                    "NOT_OURS",
                    connection.id() + " is an intent of "
                            + connection.owner().application().name()
                            + ", so only its labels, priority, pinned and revertive can be changed here.");
        }
        try {
            return chooser(connection, after).change();
        } catch (BlockedException e) {
            throw RefusedException.blocked(
                    e.blocked(), inventory.snapshot().open().remark() + " Nothing was changed.");
        }
    }

    /** One that is at home stays as it is. */
    public MovePlan planRevert(Connection connection) throws InterruptedException {
        try {
            return connection.placement().home().isEmpty()
                    ? MovePlan.inPlace(connection, connection.request())
                    : chooser(connection, connection.request()).revert(store.all());
        } catch (BlockedException e) {
            throw RefusedException.blocked(e.blocked(), " It cannot go back to its home route, and stays where it is.");
        }
    }

    private MoveChooser chooser(Connection connection, Request request) throws InterruptedException {
        Snapshot snapshot = inventory.rereadHeld();
        ConnectionMover.hindrance(connection, snapshot).ifPresent(cause -> {
            throw cause.asRefusal("");
        });
        return new MoveChooser(
                snapshot,
                store.usageWith(connection),
                connection,
                request,
                snapshot.configuration().sparePorts() != Configuration.SparePorts.NEVER,
                Home.ofOthers(connection, store.all()));
    }

    /** Gives the plan that was carried out. */
    public MovePlan change(Connection connection, UnaryOperator<Request> edit, String user)
            throws InterruptedException {
        return carryOut(connection, now -> planChange(now, edit), MoveInProgress.Purpose.CHANGE, user);
    }

    /** Where its home cannot be had, the connection says so from then on. */
    public MovePlan revert(Connection connection, String user) throws InterruptedException {
        try {
            return carryOut(connection, this::planRevert, MoveInProgress.Purpose.REVERT, user);
        } catch (RefusedException e) {
            if (e.blocked().isPresent() || e.kind() == RefusedException.Kind.DEVICES) {
                store.update(
                        connection,
                        current -> current.by(
                                user, same -> Moves.notReverted(same, new Cause(e.reason(), e.getMessage()))));
            }
            throw e;
        }
    }

    private MovePlan carryOut(Connection connection, Choice choice, MoveInProgress.Purpose purpose, String user)
            throws InterruptedException {
        Set<DeviceId> tried = new HashSet<>();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Connection now = mover.atRest(connection)
                    .orElseThrow(() -> RefusedException.conflict("REMOVING", connection.id() + " is being removed."));
            MovePlan plan = choice.of(now);
            if (plan.stops().isEmpty() && plan.request().equals(now.request())) {
                return plan;
            }
            mover.tryOut(plan, tried, user);
            Optional<Request> wanted =
                    Optional.of(plan.request()).filter(any -> purpose == MoveInProgress.Purpose.CHANGE);
            if (mover.make(plan, new MoveOrder(purpose, user, wanted), "").isPresent()) {
                return plan;
            }
        }
        throw RefusedException.conflict(
                "STALE_PLAN", "The network kept changing, so " + connection.id() + " was left as it is. Try again.");
    }
}
