package org.flexgrid.pce.tapi.context;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.app.report.LinkReport;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** A node edge point: a port of a ROADM, or that of a transponder at it. {@link Domain} fills it in. */
final class EdgePoint {
    final ConnectPoint port;
    final DeviceId roadm;
    final String name;

    /** Those that end on a line port, with the state of their link. */
    final List<Fibre> fibres = new ArrayList<>();

    Optional<LinkReport> link = Optional.empty();
    Optional<AddDrop> addDrop = Optional.empty();
    Optional<String> servicePoint = Optional.empty();

    /** The connection end points on it, by their UUIDs. */
    final Map<String, ServiceRoute.Stop> stops = new LinkedHashMap<>();

    final String uuid;
    final String nodeUuid;

    EdgePoint(ConnectPoint port, DeviceId roadm, String nodeUuid, String deviceName) {
        this.port = port;
        this.roadm = roadm;
        this.nodeUuid = nodeUuid;
        this.name = deviceName + "/" + port.port().toLong();
        this.uuid = Uuids.of("node-edge-point", Points.text(port));
    }

    ObjectNode reference() {
        return Json.object()
                .put("topology-uuid", Uuids.TOPOLOGY)
                .put("node-uuid", nodeUuid)
                .put("node-edge-point-uuid", uuid);
    }

    String direction() {
        return Tapi.portDirection(
                fibres.stream().anyMatch(fibre -> fibre.ends().dst().equals(port)),
                fibres.stream().anyMatch(fibre -> fibre.ends().src().equals(port)));
    }
}
