package org.flexgrid.pce.app.intent;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.intent.Timers.Condition;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** Brings the rules on the devices to those that a connection should have now. */
final class Installer {
    /** Long enough for an event that explains what we see to arrive, or for ONOS to mend it. */
    static final Duration GRACE = Duration.ofSeconds(1);

    static final Duration RETRY = Duration.ofSeconds(2);

    private final Onos onos;
    private final Supplier<Duration> timeout;

    Installer(Onos onos, Supplier<Duration> timeout) {
        this.onos = onos;
        this.timeout = timeout;
    }

    /** Whether the intent is installed as the connection stands. If not, it has ONOS compile it again. */
    boolean isCompiled(Case at) {
        Key key = at.connection.key();
        Optional<IntentState> state = at.survey.state(key);
        if (at.survey.isRequested(key)
                || state.isEmpty()
                || state.get() == IntentState.WITHDRAWN
                || at.survey.isBusy(key, at.timers)) {
            return false;
        }
        List<Circuit> wanted = onos.installable(at.connection);
        if (state.get() == IntentState.INSTALLED && at.survey.installs(key, wanted)) {
            at.timers.stop(Condition.RECOMPILED);
            return true;
        }
        if (at.timers.isDue(Condition.RECOMPILED, RETRY)) {
            // Another application's intent is submitted as it came.
            Optional.ofNullable(
                            at.connection.owner().isUs()
                                    ? Intents.connectivity(at.connection)
                                    : onos.intents.getIntent(key))
                    .ifPresent(onos.intents::submit);
        }
        return false;
    }

    /** ONOS sends a rule once. It forgets one that it could not send, and one that a dying controller had not yet shared. */
    void resendLostRules(Case at) {
        if (at.timers.isDue(Condition.RESENT, RETRY) && isCompiled(at)) {
            onos.rules.applyFlowRules(at.survey.lostRules(at.connection.key()).toArray(new FlowRule[0]));
        }
    }

    /** Whether the reachable devices have dropped the rules of these circuits, but for those that the kept ones share. */
    boolean areCleared(Case at, List<Circuit> circuits, List<Circuit> kept) {
        List<FlowEntry> left = at.survey.rules(circuits, kept);
        if (left.isEmpty()) {
            at.timers.stop(Condition.RULES_STUCK);
        } else if (at.timers.hasLasted(Condition.RULES_STUCK, GRACE)) {
            at.timers.stop(Condition.RULES_STUCK);
            onos.rules.removeFlowRules(left.toArray(new FlowRule[0]));
        }
        return left.isEmpty();
    }

    boolean isLate(Case at) {
        return at.timers.hasLasted(Condition.SUBMITTED, timeout.get());
    }

    /** Why circuits that are not yet confirmed will not come up; empty while they still may. */
    Optional<String> failure(Case at) {
        List<Circuit> circuits = at.connection.circuits();
        Optional<Cause> outage = circuits.stream()
                .flatMap(circuit -> at.survey.outage(circuit).stream())
                .findFirst();
        if (outage.isPresent()) {
            return outage.map(Cause::message);
        }
        String devices = at.survey.names(at.survey.unconfirmed(circuits));
        if (at.timers.isRunning(Condition.REFUSED) && at.timers.hasLasted(Condition.REFUSED, GRACE)) {
            return Optional.of("A device refused a rule; " + devices + " did not confirm.");
        }
        if (isLate(at)) {
            return Optional.of(devices + " did not confirm the rules within "
                    + timeout.get().toSeconds() + " s.");
        }
        if (at.timers.hasLasted(Condition.SUBMITTED, RETRY)) {
            resendLostRules(at);
        }
        return Optional.empty();
    }
}
