package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.intent.RulesInTransit;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;
import org.onosproject.net.flow.FlowRuleProvider;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.flow.FlowRuleProviderService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads a device soon after its rules have changed, and tells ONOS what it finds. No stock driver reports by itself, so each
 * step of a move would otherwise wait for ONOS's next poll. Only a device's master may read it: elsewhere a driver lacks its
 * cache of rules, and some delete what is not in that cache.
 */
public final class ReadBack implements DeviceReader, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ReadBack.class);
    /** A driver that does report has done so by then. */
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    /** Beyond this, ONOS's own poll comes as soon. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final FlowRuleProviderRegistry registry;
    private final FlowRuleProvider provider = new ReportingProvider();
    private final FlowRuleProviderService reports;
    private final Executor readers;
    private final Map<DeviceId, Reading> due = new HashMap<>();

    private final Set<DeviceId> beingRead = new HashSet<>();

    /** One device's next read. */
    private static final class Reading {
        final long nanos;
        final Duration pause;

        /** Whether an earlier read has left rules pending. */
        boolean repeats;

        /** The rules for which it is made. */
        final List<FlowRule> sent = new ArrayList<>();

        final List<CompletableFuture<Boolean>> waiting = new ArrayList<>();

        Reading(long now, Duration pause, boolean repeats) {
            this.repeats = repeats;
            this.nanos = now + pause.toNanos();
            this.pause = pause;
        }
    }

    /** {@code readers} runs the reads, so that a slow device holds up no other. */
    public ReadBack(OnosServices onos, ConnectionStore store, FlowRuleProviderRegistry registry, Executor readers) {
        this.onos = onos;
        this.store = store;
        this.registry = registry;
        this.reports = registry.register(provider);
        this.readers = readers;
    }

    @Override
    public void close() {
        registry.unregister(provider);
    }

    /** ONOS is sending the device a rule, or taking one away. */
    public synchronized void ruleSent(FlowRule rule) {
        soon(rule.deviceId()).sent.add(rule);
    }

    /** For a device whose master is this controller. */
    @Override
    public synchronized CompletableFuture<Boolean> read(DeviceId device) {
        CompletableFuture<Boolean> outcome = new CompletableFuture<>();
        soon(device).waiting.add(outcome);
        return outcome;
    }

    private Reading soon(DeviceId device) {
        notifyAll();
        return due.compute(
                device,
                (id, planned) -> planned != null && planned.pause.equals(FIRST_PAUSE)
                        ? planned
                        : new Reading(onos.clock().nanos(), FIRST_PAUSE, planned != null));
    }

    /** Returns once a read is planned, so that an idle controller need not call {@link #start}. */
    public synchronized void awaitWork() throws InterruptedException {
        while (due.isEmpty() && beingRead.isEmpty()) {
            wait();
        }
    }

    /** Starts the reads that are due. Call it many times a second. */
    public void start() {
        long now = onos.clock().nanos();
        Map<DeviceId, Reading> ready = new HashMap<>();
        synchronized (this) {
            ready.putAll(due);
            ready.entrySet().removeIf(next -> now - next.getValue().nanos < 0 || beingRead.contains(next.getKey()));
        }
        Set<DeviceId> busy = ready.isEmpty() ? Set.of() : onos.inTransit().devices();
        ready.forEach((device, reading) -> {
            if ((!busy.contains(device) || now - reading.nanos > RulesInTransit.PATIENCE.toNanos())
                    && begin(device, reading)) {
                readers.execute(() -> finish(device, reading, attempt(device, reading)));
            }
        });
    }

    private synchronized boolean begin(DeviceId device, Reading reading) {
        return due.remove(device, reading) && beingRead.add(device);
    }

    private void finish(DeviceId device, Reading reading, Outcome outcome) {
        synchronized (this) {
            beingRead.remove(device);
            if (outcome.needsAnother && reading.pause.compareTo(LONGEST_PAUSE) < 0) {
                due.computeIfAbsent(
                                device, id -> new Reading(onos.clock().nanos(), reading.pause.multipliedBy(2), true))
                        .repeats = true;
            }
        }
        reading.waiting.forEach(waiter -> waiter.complete(outcome.isRead));
    }

    /** What came of a read. */
    private enum Outcome {
        DONE(true, false),
        RULES_PENDING(true, true),
        FAILED(false, true),
        NOT_OURS_TO_READ(false, false);

        final boolean isRead;
        final boolean needsAnother;

        Outcome(boolean isRead, boolean needsAnother) {
            this.isRead = isRead;
            this.needsAnother = needsAnother;
        }
    }

    private Outcome attempt(DeviceId device, Reading reading) {
        try {
            if (onos.devices().getRole(device) != MastershipRole.MASTER
                    || !onos.devices().isAvailable(device)
                    || !onos.isReadable(device)) {
                return Outcome.NOT_OURS_TO_READ;
            }
            boolean wasAsked = !reading.waiting.isEmpty();
            return wasAsked || reading.repeats || reading.sent.stream().anyMatch(this::isPending)
                    ? readNow(device, wasAsked)
                    : Outcome.DONE;
        } catch (RuntimeException e) {
            LOG.warn("Could not read the rules of {}: {}", device, e.toString());
            return Outcome.FAILED;
        }
    }

    private boolean isPending(FlowRule rule) {
        return onos.entry(rule)
                .filter(entry -> entry.state() != FlowEntry.FlowEntryState.ADDED)
                .isPresent();
    }

    private Outcome readNow(DeviceId device, boolean wasAsked) {

        // Listed before the device is read, so that no older reading settles a newer change.
        Map<FlowEntry.FlowEntryState, List<FlowEntry>> listed =
                Tools.stream(onos.rules().getFlowEntries(device)).collect(groupingBy(FlowEntry::state));
        List<FlowEntry> adding = listed.getOrDefault(FlowEntry.FlowEntryState.PENDING_ADD, List.of());
        List<FlowEntry> removing = listed.getOrDefault(FlowEntry.FlowEntryState.PENDING_REMOVE, List.of());

        if (!wasAsked && adding.isEmpty() && removing.isEmpty()) {
            return Outcome.DONE;
        }
        FlowRuleProgrammable driver = onos.devices().getDevice(device).as(FlowRuleProgrammable.class);
        Map<FlowRule, FlowEntry> present = new HashMap<>();
        driver.getFlowEntries().forEach(entry -> present.put(entry, entry));
        List<FlowEntry> added = adding.stream()
                .flatMap(entry -> Stream.ofNullable(present.get(entry)).filter(entry::exactMatch))
                .collect(toList());
        List<FlowEntry> removed =
                removing.stream().filter(entry -> !present.containsKey(entry)).collect(toList());
        if (!added.isEmpty()) {
            reports.pushFlowMetricsWithoutFlowMissing(device, added);
        }
        removed.forEach(reports::flowRemoved);
        if (wasAsked && !mend(device, driver, present.values())) {
            return Outcome.FAILED;
        }
        return added.size() + removed.size() < adding.size() + removing.size() ? Outcome.RULES_PENDING : Outcome.DONE;
    }

    /** Deals with the rules that ONOS does not list, and gives false where the device did not comply. */
    private boolean mend(DeviceId device, FlowRuleProgrammable driver, Collection<FlowEntry> present) {
        List<FlowRule> unlisted = onos.unlisted(device, present);
        List<FlowRule> renumbered = unlisted.stream().flatMap(this::renumbered).collect(toList());
        if (!renumbered.isEmpty() && driver.applyFlowRules(renumbered).size() < renumbered.size()) {
            return false;
        }
        List<FlowRule> strays = strays(unlisted);
        if (!strays.isEmpty()) {
            driver.removeFlowRules(strays);
        }
        return strays.isEmpty()
                || strays(onos.unlisted(device, driver.getFlowEntries())).isEmpty();
    }

    /** A recovered connection's rule as ONOS will list it, if the device has it under another id. */
    private Stream<FlowRule> renumbered(FlowRule present) {
        return store.withRule(CrossConnect.of(present)).stream()
                .filter(Connection::isRecovered)
                .flatMap(owner -> onos.rulesOf(owner).stream())
                .filter(rule -> rule.equals(present)
                        && rule.treatment().equals(present.treatment())
                        && !rule.id().equals(present.id()))
                .limit(1);
    }

    /** Those that a connection has left behind, and that ONOS cannot remove because it has forgotten them in a restart. */
    private List<FlowRule> strays(List<FlowRule> unlisted) {
        return unlisted.stream()
                .filter(rule -> isLeftBehind(CrossConnect.of(rule)))
                .collect(toList());
    }

    /** Another controller may just have changed the records. */
    private boolean isLeftBehind(CrossConnect rule) {
        store.withRule(rule).forEach(connection -> store.fetch(connection.id()));
        List<Connection> owners = store.withRule(rule);
        return !owners.isEmpty()
                && owners.stream()
                        .noneMatch(owner ->
                                OnosState.rulesOf(owner.wanted(), List.of()).contains(rule));
    }
}
