package org.flexgrid.pce.app.intent;

import org.flexgrid.pce.app.inventory.Reservations;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.link.LinkService;

/** The services through which the reconciler sees and changes the network. */
public final class Onos {
    final IntentService intents;
    final FlowRuleService rules;
    final DeviceService devices;
    final LinkService links;
    final Reservations reservations;

    public Onos(
            IntentService intents,
            FlowRuleService rules,
            DeviceService devices,
            LinkService links,
            Reservations reservations) {
        this.intents = intents;
        this.rules = rules;
        this.devices = devices;
        this.links = links;
        this.reservations = reservations;
    }
}
