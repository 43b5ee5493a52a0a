package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.app.inventory.PortPaths;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** A circuit as it is stored. A plain one has only its ends and hops. */
final class CircuitFormat {
    private CircuitFormat() {}

    static ObjectNode write(Circuit circuit) {
        ObjectNode json = LightpathFormat.write(circuit.lightpath())
                .put("ingress", Points.text(circuit.ingress()))
                .put("egress", Points.text(circuit.egress()));
        json.set("hops", writeHops(circuit.hops()));
        if (!circuit.isPlain()) {
            PortPaths portPaths = circuit.portPaths();
            json.put("accessKm", circuit.accessKm());
            json.set("fibres", writeHops(portPaths.fibres()));
            json.set(
                    "ways",
                    Json.array(
                            portPaths.ways(),
                            way -> Json.strings(way.stream().map(Points::text).collect(toList()))));
            json.set(
                    "amplifiers",
                    Json.strings(portPaths.amplifiers().stream()
                            .map(DeviceId::toString)
                            .sorted()
                            .collect(toList())));
        }
        circuit.devices().stream()
                .filter(circuit.dialects()::containsKey)
                .forEach(device -> json.withArray("dialects")
                        .addObject()
                        .put("device", device.toString())
                        .put("dialect", circuit.dialect(device).name()));
        circuit.addDropPorts().stream()
                .filter(circuit.modeNotes()::containsKey)
                .forEach(port -> json.withArray("modeNotes")
                        .addObject()
                        .put("port", Points.text(port))
                        .put("note", circuit.modeNotes().get(port)));
        return json;
    }

    static Circuit read(Element json) {
        Lightpath lightpath = LightpathFormat.read(json, demand -> Direction.BOTH);
        ConnectPoint ingress = Points.read(json.get("ingress"));
        ConnectPoint egress = Points.read(json.get("egress"));
        PortPaths portPaths = json.find("ways")
                .map(ways -> new PortPaths(
                        ways.items().stream()
                                .map(way ->
                                        way.items().stream().map(Points::read).collect(toList()))
                                .collect(toList()),
                        readHops(json, "fibres"),
                        readDevices(json, "amplifiers")))
                .orElseGet(() -> PortPaths.plain(
                        ingress, readHops(json, "hops"), egress, lightpath.direction() == Direction.BOTH));
        return new Circuit(
                lightpath,
                ingress,
                egress,
                portPaths,
                json.findNumber("accessKm", Element::number).orElse(0),
                json.itemsOf("modeNotes").stream()
                        .collect(toMap(
                                entry -> Points.read(entry.get("port")),
                                entry -> entry.get("note").rawText())),
                json.itemsOf("dialects").stream()
                        .collect(toMap(
                                entry -> DeviceId.deviceId(entry.get("device").rawText()),
                                entry -> entry.get("dialect").choice(Dialect.class))));
    }

    static ArrayNode writeHops(List<LinkKey> hops) {
        return Json.array(
                hops, hop -> Json.object().put("from", Points.text(hop.src())).put("to", Points.text(hop.dst())));
    }

    static List<LinkKey> readHops(Element json, String key) {
        return json.itemsOf(key).stream()
                .map(hop -> LinkKey.linkKey(Points.read(hop.get("from")), Points.read(hop.get("to"))))
                .collect(toList());
    }

    static List<DeviceId> readDevices(Element json, String key) {
        return json.itemsOf(key).stream()
                .map(device -> DeviceId.deviceId(device.rawText()))
                .collect(toList());
    }
}
