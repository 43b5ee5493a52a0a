package org.flexgrid.pce.app.reconcile;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.ForeignRules;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.provision.UnknownLight;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.topology.Roadm;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.Key;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lit rules that no connection has. They may be a customer's whose record was lost, so they stay, their slots count as in
 * use, and only an operator removes them. Each device is read for them once in each of its sessions. Thread-safe.
 */
public final class Quarantine implements UnknownLight {
    private static final Logger LOG = LoggerFactory.getLogger(Quarantine.class);

    /** For a device that has such rules, or that could not be read. */
    private static final Duration REREAD = Duration.ofSeconds(30);

    private static final Duration FIRST_RETRY = Duration.ofSeconds(1);

    /** How long a new connection waits for the devices to be read. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final ForeignRules foreign;
    private final DeviceSurvey survey;
    private final Map<DeviceId, Reading> readings = new HashMap<>();
    private final Map<DeviceId, List<FlowRule>> rules = new ConcurrentHashMap<>();
    private volatile Map<Key, List<FlowRule>> intents = Map.of();

    /** The latest read of one device. */
    private static final class Reading {
        final long nanos;

        /** When the first read of this session began. */
        final long firstNanos;

        /** Whether it has found any rules. */
        final CompletableFuture<Boolean> found;

        Reading(long nanos, long firstNanos, CompletableFuture<Boolean> found) {
            this.nanos = nanos;
            this.firstNanos = firstNanos;
            this.found = found;
        }

        boolean isYoung(long now) {
            return now - firstNanos < PATIENCE.toNanos();
        }
    }

    public Quarantine(
            OnosServices onos, ConnectionStore store, Inventory inventory, ForeignRules foreign, DeviceSurvey survey) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.foreign = foreign;
        this.survey = survey;
        store.onChange((before, after) -> after.filter(now -> now.isRecovered() || before.isEmpty())
                .ifPresent(now -> OnosState.rulesOf(now.circuits(), List.of()).forEach(rule -> {
                    foreign.claim(rule);
                    inventory.ruleChanged(rule, true);
                })));
    }

    /** Starts the reads that are due. Call it every second. */
    public synchronized void survey() {
        long now = onos.clock().nanos();
        for (Roadm roadm : inventory.snapshot().topology().roadms()) {
            DeviceId device = roadm.id();
            Reading last = readings.get(device);
            if (!roadm.isAvailable()) {
                readings.remove(device);
            } else if ((last == null || isDueAgain(last, now)) && onos.isReadable(device)) {
                readings.put(device, new Reading(now, last == null ? now : last.firstNanos, read(device)));
            }
        }
        for (DeviceId device : rules.keySet()) {
            if (onos.devices().getDevice(device) == null) {
                note(device, List.of());
            }
        }
    }

    /** A device has no master for a moment after it has connected. */
    private static boolean isDueAgain(Reading last, long now) {
        boolean hasFailed = last.found.isCompletedExceptionally();
        return (hasFailed || last.found.getNow(false))
                && now - last.nanos > (hasFailed && last.isYoung(now) ? FIRST_RETRY : REREAD).toNanos();
    }

    /** Has all devices read again, as when records have vanished. */
    public synchronized void surveyAgain() {
        readings.clear();
    }

    public synchronized void surveyAgain(DeviceId device) {
        readings.remove(device);
    }

    /** Whether a device was read to have it, while ONOS did not list it. */
    boolean hasUnlisted(CrossConnect rule) {
        return rules.getOrDefault(rule.device(), List.of()).stream()
                .map(CrossConnect::of)
                .anyMatch(rule::equals);
    }

    private CompletableFuture<Boolean> read(DeviceId device) {
        return survey.read(device).thenApply(found -> note(device, found));
    }

    private boolean note(DeviceId device, List<FlowRule> found) {
        rules.compute(device, (key, old) -> found.isEmpty() ? null : found);
        if (foreign.setUnlisted(device, found.stream().map(CrossConnect::of).collect(toSet()))) {
            inventory.rulesChanged(device);
            LOG.warn(
                    "{} has {} that no connection has. They are in quarantine",
                    device,
                    Words.count(found.size(), "rule"));
        }
        return !found.isEmpty();
    }

    void setIntents(Map<Key, List<FlowRule>> lit) {
        Map<Key, List<FlowRule>> before = intents;
        intents = Map.copyOf(lit);
        lit.forEach((key, all) -> {
            if (!before.containsKey(key)) {
                LOG.error(
                        "The intent {} is lit and has no connection. It is in quarantine", Words.quote(key.toString()));
                for (FlowRule rule : all) {
                    CrossConnect crossConnect = CrossConnect.of(rule);
                    inventory.rulesChanged(rule.deviceId());
                    inventory.holdsChanged(crossConnect.ports().stream()
                            .map(port -> new ConnectPoint(rule.deviceId(), PortNumber.portNumber(port)))
                            .collect(toList()));
                }
            }
        });
    }

    @Override
    public void awaitKnown() throws InterruptedException {
        inventory.current();
        CompletableFuture<?>[] first;
        synchronized (this) {
            survey();
            first = readings.values().stream()
                    .filter(reading -> reading.isYoung(onos.clock().nanos()))
                    .map(reading -> reading.found)
                    .toArray(CompletableFuture<?>[]::new);
        }
        try {
            CompletableFuture.allOf(first).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // A device that cannot be read must not stop all set-ups.
        }
    }

    @Override
    public List<CrossConnect> rulesOfIntent(String key) {
        return litIntents()
                .filter(intent -> intent.getKey().toString().equals(key))
                .flatMap(intent -> intent.getValue().stream())
                .map(CrossConnect::of)
                .collect(toList());
    }

    private Stream<Map.Entry<Key, List<FlowRule>>> litIntents() {
        return intents.entrySet().stream()
                .filter(intent -> store.byKey(intent.getKey()).isEmpty());
    }

    public List<QuarantinedLight> all() {
        return Stream.concat(
                        litIntents()
                                .map(intent -> QuarantinedLight.ofIntent(
                                        intent.getKey(),
                                        intent.getValue().stream()
                                                .map(CrossConnect::of)
                                                .collect(toList()))),
                        foreign.unlisted().stream().map(QuarantinedLight::ofRule))
                .sorted(comparing(QuarantinedLight::id))
                .collect(toList());
    }

    /** Puts the light out, on an operator's order. An intent leaves the list once ONOS has withdrawn it. */
    public void remove(String id) {
        List<QuarantinedLight> named =
                all().stream().filter(light -> light.id().equals(id)).collect(toList());
        if (named.isEmpty()) {
            throw RefusedException.notFound(
                    "quarantined light",
                    id,
                    all().stream().map(QuarantinedLight::id).collect(toList()));
        }
        LOG.warn("Removing {} from the quarantine, by order", Words.quote(id));
        litIntents()
                .filter(intent -> intent.getKey().toString().equals(id))
                .flatMap(intent -> Stream.ofNullable(onos.intents().getIntent(intent.getKey())))
                .forEach(onos.intents()::withdraw);
        named.stream()
                .filter(light -> !light.isIntent())
                .map(light -> light.rules().get(0))
                .forEach(this::remove);
    }

    void remove(CrossConnect unwanted) {
        for (FlowRule rule : rules.getOrDefault(unwanted.device(), List.of())) {
            if (CrossConnect.of(rule).equals(unwanted)
                    && !survey.remove(rule).exceptionally(failure -> false).join()) {
                throw new RefusedException(
                        RefusedException.Kind.DEVICES,
                        "NOT_REMOVED",
                        inventory.snapshot().topology().name(rule.deviceId())
                                + " did not drop the rule, or cannot be reached.");
            }
        }
        read(unwanted.device()).exceptionally(failure -> false).join();
    }
}
