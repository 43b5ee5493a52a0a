package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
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

    /** The circuits that should be lit now, but for those with a port that ONOS does not know, as after a restart. */
    List<Circuit> installable(Connection connection) {
        return connection.placement().lit().stream()
                .filter(circuit -> circuit.trails().ports().stream().allMatch(port -> devices.getPort(port) != null))
                .collect(toList());
    }
}
