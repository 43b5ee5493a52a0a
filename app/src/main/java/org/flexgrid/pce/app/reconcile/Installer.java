package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.intent.Intents;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.intent.Rules;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.reconcile.Timers.Condition;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;

/** Brings the rules on the devices to those that a connection should have now. */
final class Installer {
    /** Long enough for an event that explains what we see to arrive, or for ONOS to mend it. */
    static final Duration GRACE = Duration.ofSeconds(1);

    static final Duration RETRY = Duration.ofSeconds(2);

    private final OnosServices onos;
    private final DeviceReader reader;
    private final Supplier<Duration> timeout;

    Installer(OnosServices onos, DeviceReader reader, Supplier<Duration> timeout) {
        this.reader = reader;
        this.onos = onos;
        this.timeout = timeout;
    }

    /** Whether the intent is installed as the connection stands. If not, it has ONOS compile it again. */
    boolean isCompiled(StepContext context) {
        Key key = context.connection.key();
        Optional<IntentState> state = context.onosState.state(key);
        if (context.onosState.isRequested(key)
                || state.isEmpty()
                || state.get() == IntentState.WITHDRAWN
                || context.isIntentBusy()) {
            return false;
        }
        List<Circuit> wanted = context.connection.wanted();
        if (state.get() == IntentState.INSTALLED && context.onosState.installs(key, wanted)) {
            context.timers.stop(Condition.RECOMPILED);
            return true;
        }
        if (context.timers.isDue(Condition.RECOMPILED, RETRY)) {
            // Another application's intent is submitted as it came.
            Optional.ofNullable(
                            context.connection.owner().isUs()
                                    ? Intents.connectivity(context.connection)
                                    : onos.intents().getIntent(key))
                    .ifPresent(onos.intents()::submit);
        }
        return false;
    }

    /**
     * Gives false while the devices may have a recovered connection's rules under other ids. An id holds the number of ONOS's
     * intent application, which a new storage gives out afresh. A poll that finds one of ONOS's rules under another id has the
     * device drop it and add it again, so the devices get the new ids before ONOS lists the rules.
     */
    boolean areRenumbered(StepContext context) {
        if (!context.connection.isRecovered()) {
            return true;
        }
        Set<CrossConnect> rules = readable(context, OnosState.rulesOf(context.connection.wanted(), List.of()));
        if (haveBeenRead(context, rules, context.memory.renumbered)) {
            context.timers.stop(Condition.RENUMBERING);
            return true;
        }
        if (context.timers.hasLasted(Condition.RENUMBERING, timeout.get())) {
            context.memory.renumbered.addAll(rules);
        }
        // Their grace then outlasts a poll that has read the old ids.
        context.timers.stop(Condition.INTENT_MISSING);
        context.timers.stop(Condition.RULES_MISSING);
        return false;
    }

    private Set<CrossConnect> readable(StepContext context, Set<CrossConnect> rules) {
        return rules.stream()
                .filter(rule -> context.onosState.isInContact(rule.device()) && onos.isReadable(rule.device()))
                .collect(toSet());
    }

    /** ONOS sends a rule once. It forgets one that it could not send, and one that a dying controller had not yet shared. */
    void resendLostRules(StepContext context) {
        if (context.timers.isDue(Condition.RESENT, RETRY) && isCompiled(context)) {
            onos.rules()
                    .applyFlowRules(context.onosState
                            .lostRules(context.connection.key())
                            .toArray(new FlowRule[0]));
        }
    }

    /** Whether the reachable devices have dropped the rules of these circuits, but for those that the kept ones share. */
    boolean areCleared(StepContext context, List<Circuit> circuits, List<Circuit> kept) {
        Set<CrossConnect> rules = OnosState.rulesOf(circuits, kept);
        List<FlowEntry> left = context.onosState.listed(rules);
        if (!context.connection.owner().isUs() && !left.isEmpty()) {
            left.removeIf(ofOtherIntents(context.connection.key()));
        }
        if (left.isEmpty()) {
            context.timers.stop(Condition.RULES_STUCK);
        } else if (context.timers.hasLasted(Condition.RULES_STUCK, GRACE)) {
            context.timers.stop(Condition.RULES_STUCK);
            onos.rules().removeFlowRules(left.toArray(new FlowRule[0]));
        }
        // ONOS keeps the rules of a device that was removed, and would install them again if it came back.
        OnosState.devicesOf(rules).stream().filter(onos.evidence()::isRetired).forEach(onos.rules()::purgeFlowRules);
        return left.isEmpty() && haveBeenRead(context, readable(context, rules), context.memory.accountedFor);
    }

    /** While we were stopped, ONOS may have withdrawn an intent and given the very same rules to another. */
    private Predicate<FlowRule> ofOtherIntents(Key own) {
        Set<CrossConnect> theirs = Tools.stream(onos.intents().getIntents())
                .filter(intent -> !intent.key().equals(own) && !Owner.isUs(intent.appId()))
                .flatMap(intent -> Rules.in(onos.installed(intent.key())).stream())
                .map(CrossConnect::of)
                .collect(toSet());
        return rule -> theirs.contains(CrossConnect.of(rule));
    }

    /**
     * Whether some of these unconfirmed rules, on devices that are in contact, are known not to be there. That ONOS has not
     * confirmed one proves nothing: after a restart it has confirmed none.
     */
    boolean areMissing(StepContext context, Set<CrossConnect> unconfirmed) {
        return !Collections.disjoint(unconfirmed, context.memory.lookedFor)
                || (context.timers.hasLasted(Condition.RULES_MISSING, timeout.get())
                        && !context.onosState.isRequested(context.connection.key()));
    }

    /** Has the devices read for these unconfirmed rules, once ONOS lists them all and so can confirm them. */
    void lookFor(StepContext context, Set<CrossConnect> unconfirmed) {
        Set<CrossConnect> readable = readable(context, unconfirmed);
        if (context.onosState.listed(readable).size() == readable.size()) {
            haveBeenRead(context, readable, context.memory.lookedFor);
        }
    }

    /** Has the devices of those rules read that are not yet in {@code done}, and then adds them. */
    private boolean haveBeenRead(StepContext context, Set<CrossConnect> rules, Set<CrossConnect> done) {
        Set<CrossConnect> due =
                rules.stream().filter(rule -> !done.contains(rule)).collect(toSet());
        if (!due.isEmpty()
                && (!context.timers.isRunning(Condition.READ_FAILED)
                        || context.timers.hasLasted(Condition.READ_FAILED, RETRY))) {
            context.timers.stop(Condition.READ_FAILED);
            context.call
                    .outcome(
                            BackgroundCall.Purpose.READ_DEVICES,
                            due,
                            () -> OnosState.devicesOf(due).stream()
                                    .map(reader::read)
                                    .reduce(
                                            CompletableFuture.completedFuture(true),
                                            (all, one) -> all.thenCombine(one, Boolean::logicalAnd)))
                    .ifPresent(read -> {
                        if (read) {
                            done.addAll(due);
                        } else {
                            context.timers.start(Condition.READ_FAILED);
                        }
                    });
        }
        // The pass that hears of a read may have listed the rules before it.
        return due.isEmpty();
    }

    boolean isLate(StepContext context) {
        return context.timers.hasLasted(Condition.SUBMITTED, timeout.get());
    }

    /** Why circuits that are not yet confirmed will not come up; empty while they still may. */
    Optional<String> failure(StepContext context) {
        List<Circuit> circuits = context.connection.circuits();
        Optional<Cause> outage = circuits.stream()
                .flatMap(circuit -> context.onosState.outage(circuit).stream())
                .findFirst();
        if (outage.isPresent()) {
            return outage.map(Cause::message);
        }
        List<DeviceId> unconfirmed = context.onosState.unconfirmed(circuits);
        List<DeviceId> silent = unconfirmed.stream()
                .filter(device -> onos.devices().getDevice(device) != null
                        && !onos.devices().isAvailable(device))
                .collect(toList());
        if (!silent.isEmpty()) {
            return Optional.of(context.onosState.names(silent) + " went offline before confirming the rules.");
        }
        String devices = context.onosState.names(unconfirmed);
        List<String> refusals = context.onosState.refusals(
                circuits,
                Instant.ofEpochMilli(onos.clock().epochMillis()).minus(context.timers.elapsed(Condition.SUBMITTED)));
        if ((context.timers.isRunning(Condition.REFUSED) || !refusals.isEmpty())
                && context.timers.hasLasted(Condition.REFUSED, GRACE)) {
            return Optional.of(
                    ("A device refused a rule; " + devices + " did not confirm. " + String.join(" ", refusals))
                            .strip());
        }
        if (isLate(context)) {
            return Optional.of(devices + " did not confirm the rules within "
                    + timeout.get().toSeconds() + " s.");
        }
        if (context.timers.hasLasted(Condition.SUBMITTED, RETRY)) {
            resendLostRules(context);
        }
        return Optional.empty();
    }
}
