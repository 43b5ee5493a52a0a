package org.flexgrid.pce.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.network.LinkFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.sandbox.assembly.Ports;
import org.flexgrid.pce.sandbox.devices.Cabling;
import org.flexgrid.pce.sandbox.devices.Devices;
import org.flexgrid.pce.sandbox.devices.Server;

/** Writes what ONOS's network configuration must say of a sandbox's NETCONF devices. */
public final class DeviceConfiguration {
    private final Cabling cabling;
    private final Network network;
    private final List<Server> servers;

    DeviceConfiguration(Devices devices) {
        this.cabling = devices.cabling();
        this.network = cabling.network();
        this.servers = devices.servers().all();
    }

    /** That of the server with this number, from 0. */
    static String id(int device) {
        return "optical:" + (device + 1);
    }

    List<String> ids() {
        return IntStream.range(0, servers.size())
                .mapToObj(DeviceConfiguration::id)
                .toList();
    }

    /** What goes under a device's key netconfAccess. It names the password's file, and holds no secret. */
    public static ObjectNode access(Server server) throws IOException {
        return Json.object()
                .put("host", Ports.LOOPBACK)
                .put("port", server.port())
                .put("username", server.username())
                .put("passwordFile", server.passwordFile().toString())
                .put("settleSeconds", 0)
                .set("hostKeys", Json.strings(List.of(server.fingerprint())));
    }

    /** Names, positions, and the limits that a device's own model cannot state in full. */
    ObjectNode descriptions() {
        ObjectNode all = Json.object();
        for (int device = 0; device < servers.size(); device++) {
            Node node = network.nodes().get(device % network.nodeCount());
            ObjectNode entry = all.putObject(id(device));
            ObjectNode basic =
                    entry.putObject("basic").put("name", servers.get(device).name());
            node.position()
                    .ifPresent(at -> basic.put("locType", "geo")
                            .put("latitude", at.latitude())
                            .put("longitude", at.longitude()));
            boolean isLimited = node.grid().isFixed()
                    || (cabling.hasTransponders()
                            && (node.centerStep() > 1 || !node.grid().isFlexible()));
            if (device < network.nodeCount() && isLimited) {
                ObjectNode limits = entry.putObject("flexgrid").put("centerStepGHz", node.centerStepGHz());
                node.fixedGridGHz()
                        .forEach(spacing -> limits.withArray("fixedGridGHz").add(spacing));
                node.minWidthGHz().ifPresent(width -> limits.put("minWidthGHz", width));
                node.maxWidthGHz().ifPresent(width -> limits.put("maxWidthGHz", width));
                node.widthStepGHz().ifPresent(step -> limits.put("widthStepGHz", step));
            }
        }
        return Json.object().set("devices", all);
    }

    ObjectNode accesses() throws IOException {
        ObjectNode all = Json.object();
        for (int device = 0; device < servers.size(); device++) {
            all.putObject(id(device)).set("netconfAccess", access(servers.get(device)));
        }
        for (Cabling.Cable cable : cabling.undiscoverable()) {
            all.with(id(cable.device()))
                    .with("netconfAccess")
                    .withArray("links")
                    .addObject()
                    .put("port", cable.port())
                    .put("farDevice", id(cable.farDevice()))
                    .put("farPort", cable.farPort());
        }
        return Json.object().set("devices", all);
    }

    /** Each fibre, in order, under its key. Empty while one of their ports is not among those that ONOS lists for the ROADMs. */
    Optional<ObjectNode> fibres(Map<String, JsonNode> portsById) {
        ObjectNode all = Json.object();
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            Cabling.Cable cable = cabling.line(fibre);
            Optional<String> start = point(portsById, id(cable.device()), cable.port());
            Optional<String> end = point(portsById, id(cable.farDevice()), cable.farPort());
            if (start.isEmpty() || end.isEmpty()) {
                return Optional.empty();
            }
            all.putObject(start.get() + "-" + end.get())
                    .set(
                            "flexgrid",
                            LinkFormat.write(
                                    network.fibreTraits(fibre),
                                    Json.object().put("lengthKm", network.lengthKm(fibre))));
        }
        return Optional.of(all);
    }

    /** ONOS writes the number of a named port as "[name](7)". */
    private static Optional<String> point(Map<String, JsonNode> portsById, String id, String portName) {
        for (JsonNode port : portsById.getOrDefault(id, Json.object())) {
            if (port.path("annotations").path("portName").asText().equals(portName)) {
                return Optional.of(id + "/" + port.path("port").asText().replaceFirst("^\\[.*]\\((\\d+)\\)$", "$1"));
            }
        }
        return Optional.empty();
    }
}
