package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toCollection;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.intent.Rules;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onlab.util.Tools;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.flow.FlowRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Removes a rule that ONOS lists again after its connection gave it up. ONOS's flow store adds a rule that a device is
 * reported to have, even where the report is older than the rule's removal, and its next poll then installs it for good.
 * It also drops a removal that it cannot send. A rule that no connection of ours ever had is left alone.
 */
public final class ReturnedRules {
    private static final Logger LOG = LoggerFactory.getLogger(ReturnedRules.class);

    /** Many times ONOS's interval between polls, and longer than any report is on its way. */
    private static final Duration WATCH = Duration.ofMinutes(10);

    private final OnosServices onos;
    private final ConnectionStore store;

    /** When each rule was given up, or last could not be looked for. */
    private final Map<CrossConnect, Long> givenUpNanos = new ConcurrentHashMap<>();

    private Set<FlowRule> unwantedLastTime = Set.of();

    public ReturnedRules(OnosServices onos, ConnectionStore store) {
        this.onos = onos;
        this.store = store;
        store.onChange((before, after) -> {
            if (!claims(before).equals(claims(after))) {
                OnosState.rulesOf(claims(before), claims(after))
                        .forEach(rule -> givenUpNanos.put(rule, onos.clock().nanos()));
                OnosState.rulesOf(claims(after), List.of()).forEach(givenUpNanos::remove);
            }
        });
    }

    private static List<Circuit> claims(Optional<Connection> connection) {
        return connection.map(present -> present.placement().claims()).orElse(List.of());
    }

    /** A rule must be unwanted in two sweeps, as ONOS sends an intent's rules a moment before it stores them with it. */
    public void sweep() {
        long now = onos.clock().nanos();
        givenUpNanos.replaceAll((rule, since) ->
                onos.evidence().isInContact(rule.device()) || onos.evidence().isRetired(rule.device()) ? since : now);
        Set<FlowRule> unwanted = unwanted();
        FlowRule[] due = unwanted.stream().filter(unwantedLastTime::contains).toArray(FlowRule[]::new);
        unwantedLastTime = unwanted;
        if (due.length > 0) {
            LOG.warn("Removing {} that ONOS still has of lightpaths that are gone", Words.count(due.length, "rule"));
            onos.rules().removeFlowRules(due);
        }
        givenUpNanos.values().removeIf(since -> now - since > WATCH.toNanos());
    }

    private Set<FlowRule> unwanted() {
        Set<FlowRule> listed = OnosState.devicesOf(givenUpNanos.keySet()).stream()
                .filter(device ->
                        onos.evidence().isInContact(device) && onos.devices().getRole(device) == MastershipRole.MASTER)
                .flatMap(device -> Tools.stream(onos.rules().getFlowEntries(device)))
                .filter(entry -> onos.isOfAnIntent(entry) && givenUpNanos.containsKey(CrossConnect.of(entry)))
                .collect(toCollection(HashSet::new));
        if (!listed.isEmpty()) {
            // A record is written before its rules are sent, so the store is read last.
            store.refresh();
            Set<CrossConnect> wanted = OnosState.rulesOf(store.claims(), List.of());
            Tools.stream(onos.intents().getIntentData())
                    .flatMap(intent -> Rules.in(intent.installables()).stream())
                    .forEach(rule -> wanted.add(CrossConnect.of(rule)));
            listed.removeIf(rule -> wanted.contains(CrossConnect.of(rule)));
        }
        return listed;
    }
}
