package org.flexgrid.pce.app.intent;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.intent.Timers.Condition;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.intent.IntentState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a connection its intent, and keeps its state true to what the devices confirm. */
final class Upkeep {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
    /** Long enough for an event that explains what we see to arrive, or for ONOS to mend it. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Onos onos;
    private final ConnectionStore store;
    private final ApplicationId application;
    private final Supplier<Duration> setupTimeout;

    Upkeep(Onos onos, ConnectionStore store, ApplicationId application, Supplier<Duration> setupTimeout) {
        this.onos = onos;
        this.store = store;
        this.application = application;
        this.setupTimeout = setupTimeout;
    }

    /** Takes one step, and gives false while the connection needs more. */
    boolean step(Connection connection, Survey survey, Timers timers) {
        Optional<IntentState> state = survey.state(connection.key());
        boolean requested = survey.isRequested(connection.key());
        boolean intentStands = requested || (state.isPresent() && state.get() != IntentState.WITHDRAWN);
        if (intentStands) {
            timers.stop(Condition.INTENT_MISSING);
        } else {
            mendIntent(connection, state.isPresent(), survey, timers);
        }
        if (connection.circuit().isEmpty()) {
            return intentStands;
        }
        if (connection.state() == Connection.State.PENDING) {
            followSetUp(connection, connection.circuit().get(), survey, timers);
            return false;
        }
        timers.stop(Condition.SUBMITTED);
        return followHealth(connection, connection.circuit().get(), survey, timers) && intentStands;
    }

    /** The connection's intent was withdrawn through ONOS. */
    void withdrawn(Connection connection) {
        store.update(
                connection,
                current -> current.removing(
                        isOwn(current) ? Connection.Removal.WITH_INTENT : Connection.Removal.LEAVING_INTENT));
    }

    private boolean isOwn(Connection connection) {
        return connection.owner().application().equals(application);
    }

    private void mendIntent(Connection connection, boolean isWithdrawn, Survey survey, Timers timers) {
        boolean isNew = isOwn(connection)
                && connection.state() == Connection.State.PENDING
                && !timers.isRunning(Condition.SUBMITTED);
        if (!isNew) {
            if (!timers.hasLasted(Condition.INTENT_MISSING, GRACE)) {
                return;
            }
            Optional<Circuit> lit =
                    connection.circuit().filter(circuit -> connection.state() != Connection.State.PENDING);
            if (lit.flatMap(survey::offlineDevice).isPresent() && !isWithdrawn) {
                return;
            }
            // A restart loses intents and keeps reservations. With both gone, it was withdrawn while we were stopped.
            if (isWithdrawn
                    || lit.filter(circuit -> !onos.reservations.holds(connection.key(), circuit))
                            .isPresent()) {
                withdrawn(connection);
                return;
            }
        }
        timers.stop(Condition.INTENT_MISSING);
        timers.start(Condition.SUBMITTED);
        if (isNew) {
            connection.circuit().ifPresent(circuit -> onos.reservations.begin(connection.key(), circuit));
        }
        onos.intents.submit(Intents.connectivity(connection, isOwn(connection)));
    }

    private void followSetUp(Connection connection, Circuit circuit, Survey survey, Timers timers) {
        boolean late = timers.hasLasted(Condition.SUBMITTED, setupTimeout.get());
        if (survey.state(connection.key()).isEmpty() && !late) {
            return;
        }
        List<String> unconfirmed = survey.unconfirmed(circuit);
        Optional<Cause> outage = survey.outage(circuit);
        if (outage.isPresent()) {
            fail(connection, outage.get().message());
        } else if (unconfirmed.isEmpty()) {
            store.update(connection, current -> current.isRemoving() ? current : current.up());
        } else if (timers.isRunning(Condition.REFUSED) && timers.hasLasted(Condition.REFUSED, GRACE)) {
            fail(connection, "A device refused a rule; " + String.join(", ", unconfirmed) + " did not confirm.");
        } else if (late) {
            fail(
                    connection,
                    String.join(", ", unconfirmed) + " did not confirm the rules within "
                            + setupTimeout.get().toSeconds() + " s.");
        }
    }

    private void fail(Connection connection, String why) {
        Cause cause = new Cause(Cause.SETUP_FAILED, "The set-up of " + connection.id() + " failed. " + why);
        LOG.warn("{}", cause.message());
        store.update(connection, current -> current.failed(cause));
    }

    private boolean followHealth(Connection connection, Circuit circuit, Survey survey, Timers timers) {
        Optional<Cause> trouble = survey.outage(circuit);
        List<String> unconfirmed = trouble.isPresent() ? List.of() : survey.unconfirmed(circuit);
        if (unconfirmed.isEmpty()) {
            timers.stop(Condition.RULES_MISSING);
        } else if (timers.hasLasted(Condition.RULES_MISSING, GRACE)) {
            trouble = Optional.of(new Cause(
                    "RULES_MISSING", "Its rules are not confirmed on " + String.join(", ", unconfirmed) + "."));
        } else {
            return false;
        }
        Optional<Cause> cause = trouble;
        if (!cause.equals(connection.cause())) {
            store.update(
                    connection,
                    current -> current.isRemoving()
                            ? current
                            : cause.map(current::down).orElseGet(current::up));
        }
        return true;
    }
}
