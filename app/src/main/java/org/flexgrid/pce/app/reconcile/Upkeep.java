package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Change;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.intent.Intents;
import org.flexgrid.pce.app.intent.Onos;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.intent.IntentState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a connection its intent, and keeps its state true to what the devices confirm. */
final class Upkeep {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);

    /** After a restart, how long an intent waits for the rest of its devices once one has connected. */
    private static final Duration STRAGGLERS = Duration.ofSeconds(10);

    private final Onos onos;
    private final ConnectionStore store;
    private final Installer installer;
    private final Mover mover;
    private final ModeSetter modes;
    private final Health health;

    Upkeep(Onos onos, ConnectionStore store, Installer installer, Mover mover, ModeSetter modes) {
        this.modes = modes;
        this.health = new Health(store, installer);
        this.onos = onos;
        this.store = store;
        this.installer = installer;
        this.mover = mover;
    }

    /** Takes one step, and gives false while the connection needs more. */
    boolean step(Case at) {
        if (!modes.areSet(at)) {
            return false;
        }
        Connection connection = at.connection;
        Optional<IntentState> state = at.survey.state(connection.key());
        boolean intentStands =
                at.survey.isRequested(connection.key()) || (state.isPresent() && state.get() != IntentState.WITHDRAWN);
        if (intentStands) {
            at.timers.stop(Condition.INTENT_MISSING);
        } else {
            mendIntent(at, state.isPresent());
        }
        if (connection.circuits().isEmpty()) {
            return intentStands;
        }
        if (connection.state() == State.PENDING) {
            followSetUp(at);
            return false;
        }
        Optional<Change> change = connection.placement().change();
        if (change.isPresent()) {
            if (intentStands) {
                mover.step(at, change.get());
            }
            return false;
        }
        at.timers.stop(Condition.SUBMITTED);
        boolean isTidy = mover.releaseLeftovers(at);
        boolean isUntracked = !at.survey.isTracked(connection.key()) || installer.isCompiled(at);
        return health.follow(at) && isTidy && isUntracked && intentStands;
    }

    /** The connection's intent was withdrawn through ONOS. */
    void withdrawn(Connection connection) {
        store.update(
                connection,
                current -> current.removing(
                        current.owner().isUs() ? Connection.Removal.WITH_INTENT : Connection.Removal.LEAVING_INTENT));
    }

    private void mendIntent(Case at, boolean isWithdrawn) {
        Connection connection = at.connection;
        boolean isNew = connection.owner().isUs()
                && connection.state() == State.PENDING
                && !at.timers.isRunning(Condition.SUBMITTED);
        if (!isNew) {
            if (!at.timers.hasLasted(Condition.INTENT_MISSING, Installer.GRACE)) {
                return;
            }
            boolean wasLit = connection.state() != State.PENDING
                    && !connection.circuits().isEmpty();
            if (wasLit && !isWithdrawn && !haveConnected(at)) {
                return;
            }
            // A restart loses intents and keeps reservations. With both gone, it was withdrawn while we were stopped.
            if (isWithdrawn
                    || (wasLit
                            && !connection.owner().isUs()
                            && !onos.reservations()
                                    .holds(
                                            connection.key(),
                                            connection.circuits().get(0)))) {
                withdrawn(connection);
                return;
            }
        }
        at.timers.stop(Condition.INTENT_MISSING);
        at.timers.start(Condition.SUBMITTED);
        if (isNew) {
            onos.reservations().begin(connection.owner().consumer(), connection.circuits());
        }
        onos.intents().submit(Intents.connectivity(connection));
    }

    /** The last condition is for the reservation, which is found by that port. */
    private boolean haveConnected(Case at) {
        List<Circuit> circuits = at.connection.circuits();
        return circuits.stream().allMatch(at.survey::isInContact)
                || (at.timers.hasLasted(Condition.INTENT_MISSING, STRAGGLERS)
                        && circuits.stream()
                                .flatMap(circuit -> circuit.devices().stream())
                                .anyMatch(at.survey::isInContact)
                        && onos.devices().getPort(circuits.get(0).ingress()) != null);
    }

    private void followSetUp(Case at) {
        Connection connection = at.connection;
        if (!installer.isLate(at) && at.survey.state(connection.key()).isEmpty()) {
            return;
        }
        if (connection.circuits().stream()
                        .allMatch(circuit -> at.survey.outage(circuit).isEmpty())
                && at.survey.unconfirmed(connection.circuits()).isEmpty()) {
            store.update(
                    connection,
                    current -> current.state() == State.PENDING
                                    && current.circuits().equals(connection.circuits())
                            ? current.with(Status.UP)
                            : current);
            at.confirmed(connection.circuits());
            at.timers.stopAll();
            return;
        }
        installer
                .failure(at)
                .map(why -> new Cause(Cause.SETUP_FAILED, "The set-up of " + connection.id() + " failed. " + why))
                .ifPresent(cause -> {
                    LOG.warn("{}", cause.message());
                    store.update(
                            connection, current -> current.state() == State.PENDING ? current.failed(cause) : current);
                });
    }
}
