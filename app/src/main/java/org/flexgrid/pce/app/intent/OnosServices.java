package org.flexgrid.pce.app.intent;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.time.Clock;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProgrammable;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.Key;

/** The services through which the reconciler sees and changes the network. */
public final class OnosServices {
    private final IntentService intents;
    private final FlowRuleService rules;
    private final DeviceService devices;
    private final Evidence evidence;
    private final Reservations reservations;
    /** The one to which the rules of all intents belong. */
    private final ApplicationId ruleApplication;

    private final Clock clock;

    public OnosServices(
            IntentService intents,
            FlowRuleService rules,
            DeviceService devices,
            Evidence evidence,
            Reservations reservations,
            CoreService core,
            Clock clock) {
        this.ruleApplication = core.registerApplication("org.onosproject.net.intent");
        this.clock = clock;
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

    /** Whether its driver can be asked for its rules. */
    public boolean isReadable(DeviceId id) {
        Device device = devices.getDevice(id);
        return device != null && device.is(FlowRuleProgrammable.class);
    }
}
