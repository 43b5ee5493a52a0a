package org.flexgrid.pce.app.intent;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Change;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.intent.Timers.Condition;
import org.onosproject.net.DeviceId;
import org.onosproject.net.intent.IntentState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a connection its intent, and keeps its state true to what the devices confirm. */
final class Upkeep {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);

    private final Onos onos;
    private final ConnectionStore store;
    private final Installer installer;
    private final Mover mover;
    private final ModeSetter modes;

    Upkeep(Onos onos, ConnectionStore store, Installer installer, Mover mover, ModeSetter modes) {
        this.modes = modes;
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
            mover.step(at, change.get());
            return false;
        }
        at.timers.stop(Condition.SUBMITTED);
        boolean isTidy = mover.releaseLeftovers(at);
        return followHealth(at) && isTidy && intentStands;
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
            if (wasLit
                    && !isWithdrawn
                    && connection.placement().claims().stream().noneMatch(at.survey::isOnline)) {
                return;
            }
            // A restart loses intents and keeps reservations. With both gone, it was withdrawn while we were stopped.
            if (isWithdrawn
                    || (wasLit
                            && !connection.owner().isUs()
                            && !onos.reservations.holds(
                                    connection.key(), connection.circuits().get(0)))) {
                withdrawn(connection);
                return;
            }
        }
        at.timers.stop(Condition.INTENT_MISSING);
        at.timers.start(Condition.SUBMITTED);
        if (isNew) {
            onos.reservations.begin(connection.owner().consumer(), connection.circuits());
        }
        onos.intents.submit(Intents.connectivity(connection));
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

    private boolean followHealth(Case at) {
        List<Circuit> circuits = at.connection.circuits();
        SortedMap<Integer, Cause> troubles = new TreeMap<>();
        boolean rulesMissing = false;
        for (int i = 0; i < circuits.size(); i++) {
            Optional<Cause> trouble = at.survey.outage(circuits.get(i));
            List<DeviceId> unconfirmed =
                    trouble.isPresent() ? List.of() : at.survey.unconfirmed(List.of(circuits.get(i)));
            if (!unconfirmed.isEmpty()) {
                rulesMissing = true;
                trouble = Optional.of(new Cause(
                        "RULES_MISSING", "Its rules are not confirmed on " + at.survey.names(unconfirmed) + "."));
            }
            if (trouble.isPresent()) {
                troubles.put(i, trouble.get());
            }
        }
        if (!rulesMissing) {
            at.timers.stop(Condition.RULES_MISSING);
        } else if (at.timers.hasLasted(Condition.RULES_MISSING, Installer.GRACE)) {
            installer.resendLostRules(at);
        } else {
            return false;
        }
        Status status = troubles.isEmpty()
                ? Status.UP
                : Status.losing(
                        at.connection,
                        List.copyOf(troubles.keySet()),
                        troubles.values().iterator().next());
        if (!status.equals(at.connection.status())) {
            store.update(
                    at.connection,
                    current ->
                            current.isAtRest() && current.circuits().equals(circuits) ? current.with(status) : current);
        }
        // Rules that are confirmed on another controller send no event here.
        return !rulesMissing || at.timers.hasLasted(Condition.RULES_MISSING, Installer.RETRY.multipliedBy(3));
    }
}
