package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.intent.Rules;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Removes a rule that ONOS lists again after its connection gave it up. ONOS's flow store adds a rule that a device is
 * reported to have, even where the report is older than the rule's removal, and its next poll then installs it for good.
 * It also drops a removal that it cannot send, and forgets rules when a device changes its master. A rule that no connection of ours ever had is left alone.
 */
public final class ReturnedRules {
    private static final Logger LOG = LoggerFactory.getLogger(ReturnedRules.class);

    /** Many times ONOS's interval between polls, and longer than any report is on its way. */
    private static final Duration WATCH = Duration.ofMinutes(10);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Quarantine quarantine;

    private final Map<CrossConnect, Watch> watches = new ConcurrentHashMap<>();

    /** One rule that was given up. It is looked up at first, at last, and whenever the inventory has seen it. */
    private static final class Watch {
        final Supplier<List<FlowRule>> forms;
        long sinceNanos;
        long nextNanos;
        boolean wasListed;

        Watch(Supplier<List<FlowRule>> forms, long now) {
            this.forms = forms;
            this.sinceNanos = now;
            this.nextNanos = now;
        }
    }

    public ReturnedRules(OnosServices onos, ConnectionStore store, Inventory inventory, Quarantine quarantine) {
        this.quarantine = quarantine;
        this.inventory = inventory;
        this.onos = onos;
        this.store = store;
        store.onChange((before, after) -> {
            if (!Connection.claimsOf(before).equals(Connection.claimsOf(after))) {
                // A record that vanishes with its light on has given nothing up.
                before.filter(old -> old.isRemoving() || after.isPresent())
                        .ifPresent(old -> watch(old, Connection.claimsOf(after)));
                OnosState.rulesOf(Connection.claimsOf(after), List.of()).forEach(watches::remove);
            }
        });
    }

    private void watch(Connection old, List<Circuit> kept) {
        Supplier<List<FlowRule>> forms = Suppliers.memoize(() -> onos.rulesOf(old));
        OnosState.rulesOf(old.placement().claims(), kept)
                .forEach(rule -> watches.put(rule, new Watch(forms, onos.clock().nanos())));
    }

    /** A rule must be unwanted in two sweeps, as ONOS sends an intent's rules a moment before it stores them with it. */
    public void sweep() {
        long now = onos.clock().nanos();
        Map<DeviceId, Boolean> contact = new HashMap<>();
        Map<FlowRule, Watch> listed = new HashMap<>();
        List<CrossConnect> unlisted = new ArrayList<>();
        inventory
                .snapshot()
                .foreignRules()
                .flatMap(rule -> Stream.ofNullable(watches.get(rule)))
                .forEach(watch -> watch.nextNanos = now);
        watches.forEach((rule, watch) -> {
            if (now - watch.nextNanos < 0) {
                return;
            }
            if (!contact.computeIfAbsent(
                    rule.device(),
                    device -> onos.evidence().isInContact(device)
                            || onos.evidence().isRetired(device))) {
                watch.sinceNanos = now;
                return;
            }
            boolean isMaster = onos.devices().getRole(rule.device()) == MastershipRole.MASTER;
            Optional<FlowEntry> entry = !isMaster
                    ? Optional.empty()
                    : watch.forms.get().stream()
                            .filter(form -> CrossConnect.of(form).equals(rule))
                            .findFirst()
                            .flatMap(onos::entry);
            entry.ifPresent(found -> listed.put(found, watch));
            if (entry.isEmpty()) {
                if (isMaster && quarantine.hasUnlisted(rule)) {
                    unlisted.add(rule);
                }
                rest(rule, watch, now);
            }
        });
        if (!listed.isEmpty()) {
            remove(listed);
        }
        if (!unlisted.isEmpty()) {
            store.refresh();
            LOG.warn(
                    "Removing {} that devices still have of lightpaths that are gone",
                    Words.count(unlisted.size(), "rule"));
            unlisted.forEach(quarantine::remove);
        }
    }

    private void rest(CrossConnect rule, Watch watch, long now) {
        watch.wasListed = false;
        watch.nextNanos = watch.sinceNanos + WATCH.toNanos();
        if (now - watch.nextNanos >= 0) {
            watches.remove(rule, watch);
        }
    }

    private void remove(Map<FlowRule, Watch> listed) {
        // A record is written before its rules are sent, so the store is read last.
        store.refresh();
        Set<CrossConnect> ofIntents = Tools.stream(onos.intents().getIntentData())
                .flatMap(intent -> Rules.in(intent.installables()).stream())
                .map(CrossConnect::of)
                .collect(toSet());
        List<FlowRule> due = new ArrayList<>();
        listed.forEach((entry, watch) -> {
            CrossConnect rule = CrossConnect.of(entry);
            if (store.hasRule(rule) || ofIntents.contains(rule)) {
                watches.remove(rule, watch);
            } else if (watch.wasListed) {
                due.add(entry);
            } else {
                watch.wasListed = true;
            }
        });
        if (!due.isEmpty()) {
            LOG.warn("Removing {} that ONOS still has of lightpaths that are gone", Words.count(due.size(), "rule"));
            onos.rules().removeFlowRules(due.toArray(new FlowRule[0]));
        }
    }
}
