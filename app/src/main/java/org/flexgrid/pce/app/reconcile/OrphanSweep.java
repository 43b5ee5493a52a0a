package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.Rules;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Holder;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onlab.util.Tools;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.intent.IntentData;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceAllocation;
import org.onosproject.net.resource.ResourceConsumerId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Frees our intents and reservations that no connection has, and puts those that may carry light in quarantine. */
public final class OrphanSweep {
    private static final Logger LOG = LoggerFactory.getLogger(OrphanSweep.class);

    /** ONOS tells most controllers of an intent's changes only by gossip, every 5 s. */
    private static final Duration GOSSIP = Duration.ofSeconds(20);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Quarantine quarantine;
    private final Map<Key, Long> orphanSinceNanos = new HashMap<>();

    public OrphanSweep(OnosServices onos, ConnectionStore store, Inventory inventory, Quarantine quarantine) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.quarantine = quarantine;
    }

    /** A record is written before anything else of its connection, so the store is read last. */
    public void sweep() {
        List<IntentData> orphans = Tools.stream(onos.intents().getIntentData())
                .filter(data -> Owner.isUs(data.intent().appId())
                        && store.byKey(data.key()).isEmpty()
                        && store.fetch(data.key().toString()).isEmpty())
                .collect(toList());
        Map<Key, List<FlowRule>> lit = new HashMap<>();
        long now = onos.clock().nanos();
        Predicate<FlowRule> isUnlisted = onos.surelyUnlisted();
        for (IntentData orphan : orphans) {
            Key key = orphan.key();
            List<FlowRule> rules = Rules.in(orphan.installables());
            boolean isOver = orphan.state() == IntentState.WITHDRAWN || orphan.state() == IntentState.FAILED;
            boolean isLocal = onos.intents().isLocal(key);
            // This controller may still see the intent of a connection that another has just removed.
            Long since = orphanSinceNanos.putIfAbsent(key, now);
            boolean isSure = since != null && (isLocal || now - since >= GOSSIP.toNanos());
            if (isSure && !isOver && rules.stream().anyMatch(rule -> mayBeLit(rule, isUnlisted))) {
                lit.put(key, rules);
            } else if (isSure) {
                free(orphan, isOver, isLocal, now);
            }
        }
        orphanSinceNanos
                .keySet()
                .retainAll(orphans.stream().map(IntentData::key).collect(toSet()));
        quarantine.setIntents(lit);
        freeStrays(orphanSinceNanos.keySet().stream()
                .map(key -> new Holder(key).consumerId())
                .collect(toSet()));
    }

    /** ONOS can bring back the intent of a connection that was removed, but not its rules. */
    private boolean mayBeLit(FlowRule rule, Predicate<FlowRule> isUnlisted) {
        return !store.hasRule(CrossConnect.of(rule))
                && !(isUnlisted.test(rule) && onos.evidence().isInContact(rule.deviceId()));
    }

    private void free(IntentData orphan, boolean isOver, boolean isLocal, long now) {
        if (isLocal) {
            if (isOver) {
                onos.intents().purge(orphan.intent());
            } else {
                onos.intents().withdraw(orphan.intent());
            }
        } else if (orphan.request() == IntentState.WITHDRAW_REQ) {
            // Gossip never ends a copy that is as new as its purge. A new withdrawal replaces it, and its owner purges
            // that.
            onos.intents().withdraw(orphan.intent());
            orphanSinceNanos.put(orphan.key(), now);
        }
    }

    /** The slots of an intent stay reserved until it is gone. */
    private void freeStrays(Set<ResourceConsumerId> withIntent) {
        Map<ResourceConsumerId, List<ResourceAllocation>> strays = onos.reservations().strays().stream()
                .filter(stray -> !withIntent.contains(stray.consumerId()))
                .collect(groupingBy(ResourceAllocation::consumerId));
        if (!strays.isEmpty()) {
            store.refresh();
            LOG.warn(
                    "Freeing the reservations of {} that no connection claims",
                    Words.count(strays.size(), "lightpath"));
            Set<ConnectPoint> ports = new HashSet<>();
            strays.forEach((consumer, held) -> ports.addAll(onos.reservations().releaseStrays(consumer, held)));
            inventory.holdsChanged(ports);
        }
    }
}
