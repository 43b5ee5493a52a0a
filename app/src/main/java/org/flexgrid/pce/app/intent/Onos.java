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
public final class Onos {
    final IntentService intents;
    final FlowRuleService rules;
    final DeviceService devices;
    final Evidence evidence;
    final Reservations reservations;
    /** The one to which the rules of all intents belong. */
    final ApplicationId ruleApplication;

    final Clock clock;

    public Onos(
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

    public boolean isOfAnIntent(FlowRule rule) {
        return rule.appId() == ruleApplication.id();
    }

    public boolean isOptical(DeviceId id) {
        Device device = devices.getDevice(id);
        return device != null && OpticalTopology.isModelled(device.type());
    }

    /** What the intent is compiled into now. */
    List<Intent> installed(Key key) {
        return Optional.ofNullable(intents.getInstallableIntents(key)).orElse(List.of());
    }

    /** Whether its driver can be asked for its rules. */
    boolean isReadable(DeviceId id) {
        Device device = devices.getDevice(id);
        return device != null && device.is(FlowRuleProgrammable.class);
    }
}
