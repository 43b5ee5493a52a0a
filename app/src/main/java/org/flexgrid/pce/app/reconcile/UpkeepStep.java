package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.intent.Intents;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.intent.IntentState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a connection its intent, and keeps its state true to what the devices confirm. */
final class UpkeepStep {
    private static final Logger LOG = LoggerFactory.getLogger(UpkeepStep.class);

    /** After a restart, how long an intent waits for the rest of its devices once one has connected. */
    private static final Duration STRAGGLERS = Duration.ofSeconds(10);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Installer installer;
    private final MoveStep moveStep;
    private final ModeSetter modes;
    private final Registration registration;
    private final StatusStep statusStep;

    UpkeepStep(
            OnosServices onos,
            ConnectionStore store,
            Installer installer,
            MoveStep moveStep,
            ModeSetter modes,
            Registration registration) {
        this.registration = registration;
        this.modes = modes;
        this.statusStep = new StatusStep(store, installer);
        this.onos = onos;
        this.store = store;
        this.installer = installer;
        this.moveStep = moveStep;
    }

    /** Takes one step, and gives false while the connection needs more. */
    boolean step(StepContext context) {
        if (!modes.areSet(context) || !installer.areRenumbered(context)) {
            return false;
        }
        Connection connection = context.connection;
        Optional<IntentState> state = context.onosState.state(connection.key());
        boolean intentStands = context.onosState.isRequested(connection.key())
                || (state.isPresent() && state.get() != IntentState.WITHDRAWN);
        if (intentStands) {
            context.timers.stop(Condition.INTENT_MISSING);
        } else if (state.isEmpty() && hadBetterWait(context)) {
            // The reconciler watches it, since its rules are not confirmed.
            return true;
        } else {
            mendIntent(context, state.isPresent());
        }
        if (connection.circuits().isEmpty()) {
            store.update(connection, current -> current.isRecovered() ? current.recovered(false) : current);
            return intentStands;
        }
        if (connection.state() == State.PENDING) {
            followSetUp(context);
            return false;
        }
        Optional<MoveInProgress> move = connection.placement().move();
        if (move.isPresent()) {
            if (intentStands) {
                moveStep.step(context, move.get());
            }
            return false;
        }
        return keepAtRest(context) && intentStands;
    }

    private boolean keepAtRest(StepContext context) {
        Connection connection = context.connection;
        context.timers.stop(Condition.SUBMITTED);
        boolean isTidy = moveStep.releaseLeftovers(context);
        boolean isUntracked = !context.onosState.isTracked(connection.key()) || installer.isCompiled(context);
        return statusStep.follow(context)
                && isTidy
                && isUntracked
                && (!connection.isRecovered() || confirmRecovery(context));
    }

    private boolean hadBetterWait(StepContext context) {
        Connection connection = context.connection;
        return connection.isAtRest()
                && connection.state() == State.UP
                && registration.delaysIntents()
                && connection.circuits().stream()
                        .allMatch(circuit -> context.onosState.outage(circuit).isEmpty());
    }

    /** Gives false while that is under way. What stands in its way may take long to go, so it is left to a later look. */
    private boolean confirmRecovery(StepContext context) {
        Connection connection = context.connection;
        if (!connection.circuits().stream().allMatch(context.onosState::isInContact)
                || !context.onosState.unconfirmedRules(connection.circuits()).isEmpty()) {
            return true;
        }
        List<Circuit> claims = connection.placement().claims();
        Optional<Boolean> isCovered = context.call.result(
                BackgroundCall.Purpose.RESERVE,
                claims,
                () -> onos.reservations().cover(connection.owner().consumer(), claims, List.of()));
        if (isCovered.orElse(false)) {
            store.update(connection, current -> current.recovered(false));
        }
        return isCovered.isPresent();
    }

    /** The connection's intent was withdrawn through ONOS. */
    void withdrawn(Connection connection) {
        store.update(
                connection,
                current -> current.removing(
                        current.owner().isUs() ? Connection.Removal.WITH_INTENT : Connection.Removal.LEAVING_INTENT));
    }

    private void mendIntent(StepContext context, boolean isWithdrawn) {
        Connection connection = context.connection;
        boolean isNew = connection.owner().isUs()
                && connection.state() == State.PENDING
                && !context.timers.isRunning(Condition.SUBMITTED);
        if (!isNew) {
            if (!context.timers.hasLasted(Condition.INTENT_MISSING, Installer.GRACE)) {
                return;
            }
            boolean wasLit = connection.state() != State.PENDING
                    && !connection.circuits().isEmpty();
            if (wasLit && !isWithdrawn && !haveConnected(context)) {
                return;
            }
            // A restart loses intents and keeps reservations. With both gone, it was withdrawn while we were stopped.
            if (isWithdrawn
                    || (wasLit
                            && !connection.isRecovered()
                            && !connection.owner().isUs()
                            && !onos.reservations()
                                    .holds(
                                            connection.key(),
                                            connection.circuits().get(0)))) {
                withdrawn(connection);
                return;
            }
        }
        context.timers.stop(Condition.INTENT_MISSING);
        context.timers.start(Condition.SUBMITTED);
        if (isNew) {
            onos.reservations()
                    .begin(context.call.isUrgent(), connection.owner().consumer(), connection.circuits());
        }
        onos.intents().submit(Intents.connectivity(connection));
    }

    /** The last condition is for the reservation, which is found by that port. */
    private boolean haveConnected(StepContext context) {
        List<Circuit> circuits = context.connection.circuits();
        return circuits.stream().allMatch(context.onosState::isInContact)
                || (context.timers.hasLasted(Condition.INTENT_MISSING, STRAGGLERS)
                        && circuits.stream()
                                .flatMap(circuit -> circuit.devices().stream())
                                .anyMatch(context.onosState::isInContact)
                        && onos.devices().getPort(circuits.get(0).ingress()) != null);
    }

    private void followSetUp(StepContext context) {
        Connection connection = context.connection;
        if (!installer.isLate(context)
                && context.onosState.state(connection.key()).isEmpty()) {
            return;
        }
        if (connection.circuits().stream()
                        .allMatch(circuit -> context.onosState.outage(circuit).isEmpty())
                && context.onosState.unconfirmed(connection.circuits()).isEmpty()) {
            store.update(
                    connection,
                    current -> current.state() == State.PENDING
                                    && current.circuits().equals(connection.circuits())
                            ? current.with(Status.UP)
                            : current);
            context.confirmed(connection.circuits());
            context.timers.stopAll();
            return;
        }
        installer
                .failure(context)
                .map(why -> new Cause(Cause.SETUP_FAILED, "The set-up of " + connection.id() + " failed. " + why))
                .ifPresent(cause -> {
                    LOG.warn("{}", cause.message());
                    store.update(
                            connection, current -> current.state() == State.PENDING ? current.failed(cause) : current);
                });
    }
}
