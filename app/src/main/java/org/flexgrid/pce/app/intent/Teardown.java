package org.flexgrid.pce.app.intent;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.intent.Timers.Condition;
import org.onosproject.core.ApplicationId;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** Removes a connection in the order that keeps its spectrum safe: intent, rules, reservation, and last its record. */
final class Teardown {
    private static final Duration RETRY = Duration.ofSeconds(2);

    private static final Set<IntentState> BUSY = EnumSet.of(IntentState.INSTALLING, IntentState.WITHDRAWING);

    private final Onos onos;
    private final ConnectionStore store;
    private final ApplicationId application;

    Teardown(Onos onos, ConnectionStore store, ApplicationId application) {
        this.application = application;
        this.onos = onos;
        this.store = store;
    }

    /** Takes the next step that is due. */
    void step(Connection connection, Survey survey, Timers timers) {
        Key key = connection.key();
        if (survey.isRequested(key)) {
            return;
        }
        Optional<IntentState> state = survey.state(key);
        Optional<Intent> intent = Optional.ofNullable(onos.intents.getIntent(key));
        boolean withIntent = connection.removal() == Connection.Removal.WITH_INTENT;
        boolean withdrawn = state.equals(Optional.of(IntentState.WITHDRAWN));
        if (state.isPresent() && !withdrawn && (withIntent || state.get() != IntentState.FAILED)) {
            // A withdrawal could overtake rules that are still on their way to a device.
            boolean free = !BUSY.contains(state.get()) || timers.hasLasted(Condition.BUSY, RETRY);
            if (withIntent && free && timers.isDue(Condition.WITHDRAWN, RETRY)) {
                intent.ifPresent(onos.intents::withdraw);
            }
            return;
        }
        boolean onosReleases =
                !connection.owner().application().equals(application) && !state.equals(Optional.of(IntentState.FAILED));
        if (!connection.circuit().stream()
                .allMatch(circuit ->
                        rulesAreGone(circuit, survey, timers) && isReleased(key, circuit, onosReleases, timers))) {
            return;
        }
        if (withIntent && intent.isPresent()) {
            if (timers.isDue(Condition.PURGED, RETRY)) {
                onos.intents.purge(intent.get());
            }
            return;
        }
        store.delete(connection);
        // Its owner submitted it again while the old lightpath was going.
        intent.filter(waiting -> !withdrawn).ifPresent(onos.intents::submit);
    }

    /** An offline device keeps its rules, whatever ONOS lists. */
    private boolean rulesAreGone(Circuit circuit, Survey survey, Timers timers) {
        if (survey.offlineDevice(circuit)
                .filter(device -> onos.devices.getDevice(device) != null)
                .isPresent()) {
            return false;
        }
        List<FlowEntry> left = survey.rules(circuit);
        if (!left.isEmpty() && timers.hasLasted(Condition.RULES_STUCK, RETRY)) {
            timers.stop(Condition.RULES_STUCK);
            onos.rules.removeFlowRules(left.toArray(new FlowRule[0]));
        }
        return left.isEmpty();
    }

    /** Where ONOS releases too, it goes first; its release can fail. */
    private boolean isReleased(Key key, Circuit circuit, boolean onosReleases, Timers timers) {
        boolean held = onos.reservations.holds(key, circuit);
        if (held && (!onosReleases || timers.hasLasted(Condition.UNRELEASED, RETRY))) {
            onos.reservations.release(key, circuit);
        }
        return !held;
    }
}
