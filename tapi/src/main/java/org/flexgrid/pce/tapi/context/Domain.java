package org.flexgrid.pce.tapi.context;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.report.DomainReport;
import org.flexgrid.pce.app.report.LinkReport;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.app.topology.Roadm;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/** The nodes, ports, links and services of one {@link DomainReport}, by their UUIDs. All that a service refers to is here. */
public final class Domain {
    final DomainReport report;
    final Map<String, Site> nodes = new LinkedHashMap<>();
    final Map<String, LinkReport> links = new LinkedHashMap<>();
    final Map<String, EdgePoint> servicePoints = new LinkedHashMap<>();
    final Map<String, Connection> services = new LinkedHashMap<>();
    final Map<String, ServiceRoute> routes = new LinkedHashMap<>();

    private final Map<String, List<ServiceRoute>> routesByService = new HashMap<>();
    private final Map<DeviceId, Site> sites = new HashMap<>();
    private final Map<ConnectPoint, EdgePoint> edgePoints = new HashMap<>();

    private @Nullable Places places;

    /** A ROADM with its transponders, which is one node of T-API. */
    static final class Site {
        final String uuid;
        final String name;
        final Map<String, EdgePoint> edgePoints = new LinkedHashMap<>();

        /** Empty where ONOS does not have it at present. */
        Optional<Roadm> roadm = Optional.empty();

        Site(DeviceId device, String name) {
            this.uuid = Uuids.of("node", device.toString());
            this.name = name;
        }
    }

    public Domain(DomainReport report) {
        this.report = report;
        snapshot().topology().roadms().forEach(this::addRoadm);
        report.links().forEach(this::addLink);
        report.connections().stream()
                .filter(connection -> Tapi.isService(connection.request()))
                .forEach(this::addService);
    }

    private void addRoadm(Roadm roadm) {
        site(roadm.id(), roadm.name()).roadm = Optional.of(roadm);
        for (AddDrop end : roadm.ends()) {
            edgePoint(end.port(), roadm.id(), end.isOnTransponder() ? end.deviceName() : roadm.name()).addDrop =
                    Optional.of(end);
        }
        roadm.clientPorts().forEach(end -> offer(edgePoint(end.port())));
    }

    private void addLink(LinkReport link) {
        for (Fibre fibre : link.fibres()) {
            for (ConnectPoint port : List.of(fibre.ends().src(), fibre.ends().dst())) {
                EdgePoint point =
                        edgePoint(port, port.deviceId(), snapshot().topology().name(port.deviceId()));
                point.fibres.add(fibre);
                point.link = Optional.of(link);
            }
        }
        links.put(uuidOf(link), link);
    }

    private void addService(Connection connection) {
        OpticalTopology topology = snapshot().topology();
        List<ServiceRoute> own = ServiceRoute.of(connection, (port, roadm, circuit) -> {
            if (!edgePoints.containsKey(port)) {
                site(roadm, circuit.nameOf(roadm, topology));
                edgePoint(port, roadm, circuit.nameOf(port.deviceId(), topology));
            }
            return edgePoint(port);
        });
        for (ServiceRoute route : own) {
            routes.put(route.uuid, route);
            route.stops.forEach(stop -> stop.point.stops.put(stop.uuid, stop));
        }
        connection
                .request()
                .fixedPorts()
                .forEach(port -> offer(edgePoint(port, port.deviceId(), topology.name(port.deviceId()))));
        services.put(connection.id(), connection);
        routesByService.put(connection.id(), own);
    }

    private Site site(DeviceId device, String name) {
        Site site = sites.computeIfAbsent(device, any -> new Site(device, name));
        nodes.putIfAbsent(site.uuid, site);
        return site;
    }

    private EdgePoint edgePoint(ConnectPoint port, DeviceId roadm, String deviceName) {
        return edgePoints.computeIfAbsent(port, any -> {
            Site site = site(roadm, deviceName);
            EdgePoint point = new EdgePoint(port, roadm, site.uuid, deviceName);
            site.edgePoints.put(point.uuid, point);
            return point;
        });
    }

    private void offer(EdgePoint point) {
        if (point.servicePoint.isEmpty()) {
            point.servicePoint = Optional.of(Uuids.ofServicePoint(point.port));
            servicePoints.put(point.servicePoint.get(), point);
        }
    }

    static String uuidOf(LinkReport link) {
        return Uuids.of("link", Points.text(Collections.min(ports(link), Points.ORDER)));
    }

    /** Two, or four where they work one way. */
    static List<ConnectPoint> ports(LinkReport link) {
        return link.fibres().stream()
                .flatMap(fibre -> Stream.of(fibre.ends().src(), fibre.ends().dst()))
                .distinct()
                .collect(toList());
    }

    EdgePoint edgePoint(ConnectPoint port) {
        return requireNonNull(edgePoints.get(port));
    }

    Optional<Roadm> roadmOf(EdgePoint point) {
        return requireNonNull(sites.get(point.roadm)).roadm;
    }

    List<ServiceRoute> routesOf(Connection service) {
        return requireNonNull(routesByService.get(service.id()));
    }

    public Snapshot snapshot() {
        return report.snapshot();
    }

    /** The add/drop port of a service interface point. */
    public Optional<ConnectPoint> portOf(String uuid) {
        return Optional.ofNullable(servicePoints.get(uuid)).map(point -> point.port);
    }

    /** The nodes and links that are there now. */
    public Places places() {
        if (places == null) {
            List<Place> all = new ArrayList<>();
            nodes.values().forEach(site -> all.add(new Place(site.uuid, site.name, true)));
            links.forEach((uuid, link) -> all.add(new Place(uuid, link.id(), false)));
            places = new Places(all, Optional.empty());
        }
        return places;
    }
}
