package org.flexgrid.netconf.onos;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.netconf.device.DeviceState;
import org.flexgrid.netconf.device.Text;

/** Writes how the sessions stand, for REST and the shell. */
final class StatusJson {
    private StatusJson() {}

    static JsonNode of(List<OpticalDevice> devices, Links links) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode list = json.putArray("devices");
        for (OpticalDevice device : devices) {
            DeviceState state = device.managed.state();
            ObjectNode entry = list.addObject()
                    .put("id", device.id.toString())
                    .put("address", device.config.login().address())
                    .put("connected", state.isConnected())
                    .put("since", state.since().toString())
                    .put("message", state.problem());
            ArrayNode warnings = entry.putArray("warnings");
            state.equipment().ifPresent(equipment -> {
                entry.put("standard", equipment.nameplate().standard());
                equipment.ports().stream()
                        .filter(port -> !port.note().isEmpty())
                        .forEach(port -> warnings.add(Text.line(port.name() + ": " + port.note())));
            });
            state.channels()
                    .ifPresent(channels -> entry.put(
                                    "crossConnects", channels.ours().size())
                            .put("usedByOthers", channels.others().size()));
            links.warnings(device).forEach(warning -> warnings.add(Text.line(warning)));
            state.refusals().forEach(refusal -> warnings.add(refusal.crossConnect() + ": " + refusal.message()));
        }
        return json;
    }
}
