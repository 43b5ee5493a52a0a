package org.flexgrid.pce.app.reconcile;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.Rules;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceConsumer;

/** Removes a connection in the order that keeps its spectrum safe: intent, rules, reservation, and last its record. */
final class RemovalStep {
    private final OnosServices onos;
    private final ConnectionStore store;
    private final Installer installer;

    RemovalStep(OnosServices onos, ConnectionStore store, Installer installer) {
        this.onos = onos;
        this.store = store;
        this.installer = installer;
    }

    /** Takes the next step that is due. */
    void step(StepContext context) {
        Key key = context.connection.key();
        if (context.onosState.isRequested(key)) {
            return;
        }
        Optional<IntentState> state = context.onosState.state(key);
        Optional<Intent> intent = Optional.ofNullable(onos.intents().getIntent(key));
        boolean withIntent = context.connection.removal() == Connection.Removal.WITH_INTENT;
        boolean withdrawn = state.equals(Optional.of(IntentState.WITHDRAWN));
        if (state.isPresent() && !withdrawn && (withIntent || state.get() != IntentState.FAILED)) {
            if (withIntent && !context.isIntentBusy() && context.timers.isDue(Condition.WITHDRAWN, Installer.RETRY)) {
                // A withdrawal fails for ever on a device that is gone. Compiled again, the intent has no rules left to
                // fail on.
                boolean isStuck = Rules.in(onos.installed(key)).stream()
                        .map(FlowRule::deviceId)
                        .anyMatch(onos.evidence()::isRetired);
                intent.ifPresent(isStuck ? onos.intents()::submit : onos.intents()::withdraw);
            }
            return;
        }
        if (!context.timers.isRunning(Condition.RELEASED) && !release(context, withdrawn)) {
            return;
        }
        context.timers.start(Condition.RELEASED);
        if (withIntent && intent.isPresent()) {
            if (context.timers.isDue(Condition.PURGED, Installer.RETRY)) {
                onos.intents().purge(intent.get());
            }
            return;
        }
        store.delete(context.connection);
        // Its owner submitted it again while the old lightpath was going.
        intent.filter(waiting -> !withdrawn).ifPresent(onos.intents()::submit);
    }

    /** Gives true once the rules and the reservation are gone. A device that is out of contact keeps its rules, whatever ONOS lists. */
    private boolean release(StepContext context, boolean withdrawn) {
        List<Circuit> claims = context.connection.placement().claims();
        ResourceConsumer consumer = context.connection.owner().consumer();
        if (!installer.areCleared(context, claims, List.of())
                || !claims.stream().allMatch(context.onosState::canBeCleared)) {
            return false;
        }
        // ONOS releases what another application's withdrawn intent held. It goes first, and its release can fail.
        if (withdrawn
                && !context.connection.owner().isUs()
                && !claims.isEmpty()
                && onos.reservations().holds(consumer, claims.get(0))
                && !context.timers.hasLasted(Condition.UNRELEASED, Installer.RETRY)) {
            return false;
        }
        onos.reservations().finishBegun(consumer);
        return context.call
                .result(
                        BackgroundCall.Purpose.RELEASE,
                        claims,
                        () -> onos.reservations().release(consumer, claims, List.of()))
                .orElse(false);
    }
}
