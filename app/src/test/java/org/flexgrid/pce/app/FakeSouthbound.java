package org.flexgrid.pce.app;

import static org.flexgrid.pce.app.topology.FakeNetwork.fake;
import static org.flexgrid.pce.app.topology.FakeNetwork.id;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexgrid.pce.app.intent.Rules;
import org.flexgrid.pce.app.topology.FakeNetwork;
import org.onosproject.net.DeviceId;
import org.onosproject.net.flow.DefaultFlowEntry;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleEvent;
import org.onosproject.net.flow.FlowRuleProgrammable;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.flow.FlowRuleProviderService;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.flow.FlowRuleStore;
import org.onosproject.net.flow.FlowRuleStoreException;
import org.onosproject.net.intent.FlowRuleIntent;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentData;
import org.onosproject.net.intent.IntentEvent;
import org.onosproject.net.intent.IntentException;
import org.onosproject.net.intent.IntentInstaller;
import org.onosproject.net.intent.IntentOperationContext;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.intent.IntentStore;
import org.onosproject.net.intent.Key;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.onosproject.net.provider.Provider;

/** ONOS's intents and flow rules over ROADMs that report nothing by themselves, and that ONOS never polls. */
final class FakeSouthbound {
    final IntentService intents = fake(IntentService.class, this);
    final FlowRuleService rules = fake(FlowRuleService.class, this);
    final IntentStore intentStore = fake(IntentStore.class, this);
    final FlowRuleStore ruleStore = fake(FlowRuleStore.class, this);
    final FlowRuleProviderRegistry providers = fake(FlowRuleProviderRegistry.class, this);
    /** What the ROADMs really have. */
    final Set<FlowRule> onDevices = new HashSet<>();
    /** The devices that refuse new rules, and those whose reads fail. */
    final Set<DeviceId> refusing = new HashSet<>();

    final Set<DeviceId> unreadable = new HashSet<>();

    /** Whether the devices' masters do not answer this controller. */
    boolean areMastersSilent;
    /** The rules that every device refuses. */
    Predicate<FlowRule> refused = rule -> false;

    Consumer<IntentEvent> intentListener;

    /** Whether a refused rule makes its intent corrupt. Many drivers say nothing. */
    boolean reportsRefusals;

    int removals;

    /** Whether this controller looks after the intents, and so hears of their changes at once. */
    boolean ownsIntents = true;

    BiFunction<OpticalConnectivityIntent, List<Intent>, List<Intent>> compiler;
    IntentInstaller<FlowRuleIntent> installer;
    Consumer<FlowRuleEvent> ruleListener;

    private final FakeNetwork network;
    private final Map<Key, IntentData> pending = new LinkedHashMap<>();
    private final Map<Key, IntentData> stored = new HashMap<>();
    private final Map<FlowRule, DefaultFlowEntry> listed = new ConcurrentHashMap<>();

    FakeSouthbound(FakeNetwork network) {
        this.network = network;
        FakeNetwork.RING.forEach(this::drive);
    }

    /** Gives the device a driver for rules. */
    void drive(String name) {
        network.give(name, FlowRuleProgrammable.class, new Wss(FakeNetwork.id(name)));
    }

    /** One ROADM's driver. */
    final class Wss {
        private final DeviceId id;

        Wss(DeviceId id) {
            this.id = id;
        }

        public Collection<FlowEntry> getFlowEntries() {
            if (unreadable.contains(id)) {
                throw new IllegalStateException("It timed out.");
            }
            return onDevices.stream()
                    .filter(rule -> rule.deviceId().equals(id))
                    .<FlowEntry>map(DefaultFlowEntry::new)
                    .toList();
        }

        public Collection<FlowRule> applyFlowRules(Collection<FlowRule> wanted) {
            if (refusing.contains(id)) {
                return List.of();
            }
            onDevices.removeAll(wanted);
            onDevices.addAll(wanted);
            return wanted;
        }

        public Collection<FlowRule> removeFlowRules(Collection<FlowRule> unwanted) {
            unwanted.forEach(rule -> removals += onDevices.remove(rule) ? 1 : 0);
            return unwanted;
        }
    }

    /** As a restart does. The ROADMs keep their rules. */
    void forget() {
        Stream.of(pending, stored, listed).forEach(Map::clear);
    }

    /** As ONOS does, it withdraws the rules of an intent that fails to compile. */
    void processIntents() {
        List<IntentData> batch = List.copyOf(pending.values());
        pending.clear();
        for (IntentData request : batch) {
            List<Intent> old =
                    Optional.ofNullable(getInstallableIntents(request.key())).orElse(List.of());
            List<Intent> wanted = List.of();
            IntentState state = IntentState.WITHDRAWN;
            if (request.request() == IntentState.INSTALL_REQ) {
                try {
                    wanted = compiler.apply((OpticalConnectivityIntent) request.intent(), old);
                    state = IntentState.INSTALLED;
                } catch (IntentException e) {
                    state = IntentState.FAILED;
                }
            }
            installer.apply(new IntentOperationContext<>(ofRules(old), ofRules(wanted), null));
            stored.put(request.key(), IntentData.nextState(IntentData.compiled(request, wanted), state));
            boolean isCorrupt =
                    Rules.in(wanted).stream().anyMatch(rule -> reportsRefusals && !onDevices.contains(rule));
            intentListener.accept(new IntentEvent(
                    isCorrupt ? IntentEvent.Type.CORRUPT : IntentEvent.Type.valueOf(state.name()), request.intent()));
        }
    }

    private static List<FlowRuleIntent> ofRules(List<Intent> installable) {
        return installable.stream().map(FlowRuleIntent.class::cast).toList();
    }

    /** As ONOS's own installer does. */
    void install(IntentOperationContext<FlowRuleIntent> context) {
        List<Intent> old = List.copyOf(context.intentsToUninstall());
        List<Intent> wanted = List.copyOf(context.intentsToInstall());
        removeFlowRules(onlyIn(old, wanted));
        applyFlowRules(onlyIn(wanted, old));
    }

    /** Gives the means to put the intent back as it is now, as a controller does whose copy is out of date. */
    Runnable copyOf(Key key) {
        IntentData copy = stored.get(key);
        return () -> hearOf(copy);
    }

    void hearOf(IntentData gossip) {
        stored.put(gossip.key(), gossip);
    }

    /** The same for its list of a device's rules. */
    Runnable copyOf(DeviceId device) {
        Map<FlowRule, DefaultFlowEntry> copy =
                Map.copyOf(Maps.filterKeys(listed, rule -> rule.deviceId().equals(device)));
        return () -> {
            purgeFlowRules(device);
            listed.putAll(copy);
        };
    }

    private static FlowRule[] onlyIn(List<Intent> some, List<Intent> others) {
        return Rules.in(some).stream()
                .filter(rule -> !Rules.areAmong(List.of(rule), Rules.in(others)))
                .toArray(FlowRule[]::new);
    }

    public void submit(Intent intent) {
        pending.put(intent.key(), IntentData.submit(intent));
    }

    public void withdraw(Intent intent) {
        pending.put(intent.key(), IntentData.withdraw(intent));
    }

    public void purge(Intent intent) {
        stored.remove(intent.key());
    }

    public boolean isLocal(Key key) {
        return ownsIntents;
    }

    public long getIntentCount() {
        return stored.size();
    }

    public IntentData getPendingData(Key key) {
        return pending.get(key);
    }

    public Iterable<Intent> getPending() {
        return pending.values().stream().map(IntentData::intent).toList();
    }

    public Iterable<Intent> getIntents() {
        return stored.values().stream().map(IntentData::intent).toList();
    }

    public Iterable<IntentData> getIntentData() {
        return List.copyOf(stored.values());
    }

    public Intent getIntent(Key key) {
        return stored.containsKey(key) ? stored.get(key).intent() : null;
    }

    public IntentState getIntentState(Key key) {
        return stored.containsKey(key) ? stored.get(key).state() : null;
    }

    public List<Intent> getInstallableIntents(Key key) {
        return stored.containsKey(key) ? stored.get(key).installables() : null;
    }

    public Iterable<FlowEntry> getFlowEntries(DeviceId device) {
        if (areMastersSilent) {
            throw new FlowRuleStoreException.Timeout();
        }
        return listed.values().stream()
                .filter(entry -> entry.deviceId().equals(device))
                .map(FlowEntry.class::cast)
                .toList();
    }

    public FlowEntry getFlowEntry(FlowRule rule) {
        return areMastersSilent ? null : listed.get(rule);
    }

    public void applyFlowRules(FlowRule... added) {
        for (FlowRule rule : added) {
            if (network.isAvailable(rule.deviceId())) {
                listed.put(rule, new DefaultFlowEntry(rule));
                // What ONOS does if a poll comes just now.
                removals +=
                        onDevices.removeIf(has -> has.equals(rule) && !has.id().equals(rule.id())) ? 1 : 0;
                if (!refusing.contains(rule.deviceId()) && !refused.test(rule)) {
                    onDevices.add(rule);
                }
                ruleListener.accept(new FlowRuleEvent(FlowRuleEvent.Type.RULE_ADD_REQUESTED, rule));
            }
        }
    }

    /** ONOS sends no removal for a rule that it does not list. */
    public void removeFlowRules(FlowRule... removed) {
        for (FlowRule rule : removed) {
            if (network.isAvailable(rule.deviceId()) && listed.containsKey(rule)) {
                listed.get(rule).setState(FlowEntry.FlowEntryState.PENDING_REMOVE);
                new Wss(rule.deviceId()).removeFlowRules(List.of(rule));
                ruleListener.accept(new FlowRuleEvent(FlowRuleEvent.Type.RULE_REMOVE_REQUESTED, rule));
            }
        }
    }

    public void purgeFlowRules(DeviceId device) {
        listed.keySet().removeIf(rule -> rule.deviceId().equals(device));
    }

    public FlowRuleProviderService register(Provider provider) {
        return fake(FlowRuleProviderService.class, this);
    }

    public void pushFlowMetricsWithoutFlowMissing(DeviceId device, Iterable<FlowEntry> present) {
        present.forEach(entry -> {
            listed.get(entry).setState(FlowEntry.FlowEntryState.ADDED);
            ruleListener.accept(new FlowRuleEvent(FlowRuleEvent.Type.RULE_ADDED, entry));
        });
    }

    public void flowRemoved(FlowEntry entry) {
        listed.remove(entry);
        ruleListener.accept(new FlowRuleEvent(FlowRuleEvent.Type.RULE_REMOVED, entry));
    }
}
