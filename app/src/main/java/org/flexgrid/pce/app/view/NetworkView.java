package org.flexgrid.pce.app.view;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.network.LinkFormat;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.plan.ProtectionWarnings;
import org.flexgrid.pce.plan.ServedDemand;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;

/** The network as users see it. Its nodes and links read as a network file does. */
public final class NetworkView {
    private NetworkView() {}

    public static ObjectNode of(Snapshot snapshot, List<Connection> connections, Evidence evidence, boolean current) {
        OpticalTopology topology = snapshot.topology();
        Set<ConnectPoint> claimed = Snapshot.claimedPorts(Connection.claims(connections, connection -> false));
        ObjectNode json = Json.object()
                .put("ready", current)
                .put("policy", snapshot.configuration().policy().name());
        json.set("profile", ProfileFormat.write(snapshot.configuration().profile()));
        json.set(
                "nodes",
                Json.array(
                        topology.roadms(),
                        roadm -> node(roadm, topology)
                                .put(
                                        "freePorts",
                                        snapshot.freePorts(roadm, claimed).size())
                                .put(
                                        "freeRegenerators",
                                        snapshot.freeRegenerators(roadm, claimed)
                                                .size())));
        json.set(
                "links",
                Json.array(
                        topology.links().entrySet(), link -> link(link.getKey(), link.getValue(), topology, evidence)));
        return json.set("warnings", Json.strings(warnings(snapshot, connections)));
    }

    private static ObjectNode node(Roadm roadm, OpticalTopology topology) {
        ObjectNode json = NetworkFormat.write(roadm.node())
                .put("name", roadm.name())
                .put("device", roadm.id().toString())
                .put("available", roadm.isAvailable())
                .put("dialect", Words.label(topology.dialect(roadm.id())));
        roadm.ends().stream()
                .filter(AddDrop::isOnTransponder)
                .map(end -> end.port().deviceId())
                .distinct()
                .forEach(device -> {
                    json.withArray("transponders").add(topology.name(device));
                    json.withArray("transponderDialects").add(Words.label(topology.dialect(device)));
                });
        return json;
    }

    private static ObjectNode link(String id, List<Fibre> fibres, OpticalTopology topology, Evidence evidence) {
        Fibre out = fibres.get(0);
        ObjectNode json = Json.object()
                .put("id", id)
                .put("source", topology.name(out.ends().src().deviceId()))
                .put("target", topology.name(out.ends().dst().deviceId()));
        out.lengthKm().ifPresent(km -> json.put("distance", Json.rounded(km)));
        fibres.get(fibres.size() - 1).lengthKm().stream()
                .filter(km -> km != out.lengthKm().orElse(km))
                .forEach(km -> json.put("distanceBack", Json.rounded(km)));
        String state = !fibres.stream().allMatch(Fibre::isUp)
                ? outage(fibres, evidence)
                : out.lengthKm().isEmpty() ? "UNKNOWN_LENGTH" : "UP";
        return LinkFormat.write(out.traits(), json)
                .put("lengthSource", Words.label(out.lengthSource()))
                .put("state", state)
                .put("twoWay", fibres.size() > 1)
                .put("sourcePort", Points.text(out.ends().src()))
                .put("targetPort", Points.text(out.ends().dst()));
    }

    /** A link that cannot be used for new routes may still carry light. */
    private static String outage(List<Fibre> fibres, Evidence evidence) {
        List<LinkKey> links =
                fibres.stream().flatMap(fibre -> fibre.links().stream()).collect(toList());
        return links.stream().noneMatch(link -> evidence.light(link) == Evidence.Light.LOST) ? "UNCONFIRMED" : "DOWN";
    }

    private static Optional<String> otherDialects(OpticalTopology topology, List<Connection> connections) {
        List<String> ids = connections.stream()
                .filter(connection -> connection.circuits().stream()
                        .anyMatch(circuit -> circuit.devices().stream()
                                .anyMatch(device -> topology.takesRules(device)
                                        && circuit.dialect(device) != topology.dialect(device))))
                .map(Connection::id)
                .collect(toList());
        return ids.stream()
                .findFirst()
                .map(
                        first -> "The rules of " + Words.quote(first)
                                + (ids.size() > 1 ? " and " + Words.count(ids.size() - 1, "more connection") : "")
                                + " are in another dialect than a device now has. They are left alone; check their light, or remove and add them.");
    }

    private static List<String> warnings(Snapshot snapshot, List<Connection> connections) {
        List<String> warnings = new ArrayList<>(snapshot.configuration().faults());
        otherDialects(snapshot.topology(), connections).ifPresent(warnings::add);
        warnings.addAll(snapshot.topology().warnings());
        warnings.addAll(ProtectionWarnings.of(
                snapshot.topology().network(),
                connections.stream()
                        .filter(connection -> connection.request().demand().isProtected())
                        .map(connection -> new ServedDemand(
                                connection.request().demand(),
                                connection.placement().shown().stream()
                                        .map(Circuit::lightpath)
                                        .collect(toList())))
                        .collect(toList())));
        snapshot.topology().links().forEach((id, fibres) -> {
            if (fibres.stream()
                    .anyMatch(fibre -> snapshot.missingSlots(fibre).cardinality()
                            == snapshot.band().slots())) {
                warnings.add("The ports of the link " + id
                        + " offer no slot of the profile's band. Check the profile, and the driver's LambdaQuery.");
            }
        });
        long unknown = snapshot.topology().links().values().stream()
                .flatMap(List::stream)
                .map(fibre -> fibre.ends().src())
                .filter(port -> !snapshot.port(port).offersSlices()
                        && !snapshot.topology().statedBand(port).isBounded()
                        && !snapshot.topology().configuredBand(port).isBounded())
                .count();
        if (unknown > 0) {
            warnings.add(
                    "No band is known for " + Words.count(unknown, "line port")
                            + ", so the profile's is assumed. Set ports/DEVICE/PORT/flexgrid/lowestTHz and highestTHz where it is narrower.");
        }
        return warnings;
    }
}
