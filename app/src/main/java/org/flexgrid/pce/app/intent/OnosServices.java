package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.time.Clock;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onlab.util.Tools;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.flow.FlowEntry;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.flow.FlowRuleStoreException;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.Key;

/** The services through which the reconciler sees and changes the network. */
public final class OnosServices {
    private final IntentService intents;
    private final FlowRuleService rules;
    private final OnosStores stores;
    private final DeviceService devices;
    private final Evidence evidence;
    private final Reservations reservations;
    /** The one to which the rules of all intents belong. */
    private final ApplicationId ruleApplication;

    private final Clock clock;
    private final RulesInTransit inTransit = new RulesInTransit(this);

    public OnosServices(
            IntentService intents,
            FlowRuleService rules,
            OnosStores stores,
            DeviceService devices,
            Evidence evidence,
            Reservations reservations,
            CoreService core) {
        this.ruleApplication = core.registerApplication("org.onosproject.net.intent");
        this.stores = stores;
        this.clock = evidence.clock();
        this.intents = intents;
        this.rules = rules;
        this.devices = devices;
        this.evidence = evidence;
        this.reservations = reservations;
    }

    public IntentService intents() {
        return intents;
    }

    public FlowRuleService rules() {
        return rules;
    }

    public boolean isPending(Key key) {
        return stores.isPending(key);
    }

    /** Whether ONOS has the intent in its queue just now, or is sending its rules. */
    public boolean isWorkingOn(Key key) {
        return isPending(key) || OnosState.BUSY.contains(intents.getIntentState(key));
    }

    /** The rule as ONOS lists it. */
    public Optional<FlowEntry> entry(FlowRule rule) {
        return devices.getDevice(rule.deviceId()) == null ? Optional.empty() : stores.entry(rule);
    }

    /**
     * A test that reads each device at most once. A look for one rule also finds none where the device's master is silent, whereas a
     * read of all its rules fails.
     */
    public Predicate<FlowRule> surelyUnlisted() {
        Map<DeviceId, Optional<Set<CrossConnect>>> tables = new HashMap<>();
        return rule -> entry(rule).isEmpty()
                && tables.computeIfAbsent(rule.deviceId(), this::tryToList)
                        .filter(listed -> !listed.contains(CrossConnect.of(rule)))
                        .isPresent();
    }

    private Optional<Set<CrossConnect>> tryToList(DeviceId device) {
        try {
            return Optional.of(listed(device));
        } catch (FlowRuleStoreException e) {
            return Optional.empty();
        }
    }

    private Set<CrossConnect> listed(DeviceId device) {
        return Tools.stream(rules.getFlowEntries(device)).map(CrossConnect::of).collect(toSet());
    }

    /** Whether ONOS lists a rule on the device that has the match of one of the connection's, and does something else. */
    public boolean contradicts(Connection connection, DeviceId device) {
        return Rules.of(connection, connection.circuits(), ruleApplication).stream()
                .anyMatch(rule -> rule.deviceId().equals(device) && stores.listsAnotherFor(rule));
    }

    /** The rules of all that the connection claims. */
    public List<FlowRule> rulesOf(Connection connection) {
        // One by one, since the add rules of an old and a new circuit are equal to ONOS.
        return connection.placement().claims().stream()
                .flatMap(circuit -> Rules.of(connection, List.of(circuit), ruleApplication).stream())
                .collect(toList());
    }

    public DeviceService devices() {
        return devices;
    }

    public Evidence evidence() {
        return evidence;
    }

    public Reservations reservations() {
        return reservations;
    }

    public ApplicationId ruleApplication() {
        return ruleApplication;
    }

    public RulesInTransit inTransit() {
        return inTransit;
    }

    public Clock clock() {
        return clock;
    }

    public boolean isOfAnIntent(FlowRule rule) {
        return rule.appId() == ruleApplication.id();
    }

    public boolean isOptical(DeviceId id) {
        Device device = devices.getDevice(id);
        return device != null && OpticalTopology.isModelled(device.type());
    }

    /** What the intent is compiled into now. */
    public List<Intent> installed(Key key) {
        return Optional.ofNullable(intents.getInstallableIntents(key)).orElse(List.of());
    }

    /** Those of a device's rules that ONOS does not list. */
    public List<FlowRule> unlisted(DeviceId device, Collection<? extends FlowRule> present) {
        Set<CrossConnect> listed = listed(device);
        return present.stream()
                .filter(rule -> !listed.contains(CrossConnect.of(rule)))
                .collect(toList());
    }

    /** Whether its driver can be asked for its rules. */
    public boolean isReadable(DeviceId id) {
        Device device = devices.getDevice(id);
        return device != null && device.is(FlowRuleProgrammable.class);
    }
}
