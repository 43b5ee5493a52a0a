package org.flexgrid.pce.tapi.context;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.spectrum.Channel;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** One route of a service, from end to end and through any regenerators. T-API calls it a connection. */
final class ServiceRoute {
    final Connection connection;
    final String uuid;

    /** The first is the one between the service's own interface points. */
    final int number;

    final List<Circuit> circuits;
    final List<Stop> stops = new ArrayList<>();

    /** A connection end point. */
    static final class Stop {
        final ServiceRoute route;
        final EdgePoint point;
        final Channel channel;
        final String direction;
        final String uuid;

        private Stop(ServiceRoute route, EdgePoint point, Channel channel, String direction) {
            this.route = route;
            this.point = point;
            this.channel = channel;
            this.direction = direction;
            this.uuid = Uuids.of("connection-end-point", route.uuid, point.uuid);
        }

        ObjectNode reference() {
            return point.reference().put("connection-end-point-uuid", uuid);
        }
    }

    /** Gives a port's edge point. ONOS may not know the port or its ROADM at present, as just after a restart. */
    interface EdgePoints {
        EdgePoint of(ConnectPoint port, DeviceId roadm, Circuit circuit);
    }

    private ServiceRoute(Connection connection, int number, List<Circuit> circuits, EdgePoints points) {
        this.connection = connection;
        this.number = number;
        this.circuits = circuits;
        this.uuid = Uuids.of("connection", connection.id(), String.valueOf(number));
        circuits.forEach(circuit -> addStops(circuit, points));
    }

    static List<ServiceRoute> of(Connection connection, EdgePoints points) {
        List<List<Circuit>> chains =
                new ArrayList<>(Circuit.chains(connection.placement().shown()));
        chains.sort(comparing((List<Circuit> chain) ->
                !connection.request().fixedPorts().contains(chain.get(0).ingress())));
        return IntStream.range(0, chains.size())
                .mapToObj(number -> new ServiceRoute(connection, number, chains.get(number), points))
                .collect(toList());
    }

    private void addStops(Circuit circuit, EdgePoints points) {
        List<LinkKey> hops = circuit.hops();
        List<LinkKey> fibres = circuit.portPaths().fibres();
        boolean isTwoWay = circuit.isTwoWay();
        stops.add(new Stop(
                this,
                points.of(circuit.ingress(), hops.get(0).src().deviceId(), circuit),
                circuit.channel(),
                Tapi.portDirection(true, isTwoWay)));
        for (int hop = 0; hop < hops.size(); hop++) {
            LinkKey out = hops.get(hop);
            // Where ports work one way, the way back has ports of its own.
            List<LinkKey> ways = isTwoWay ? List.of(out, fibres.get(hops.size() + hop)) : List.of(out);
            ways.stream()
                    .flatMap(way -> Stream.of(way.src(), way.dst()))
                    .distinct()
                    .sorted(comparing((ConnectPoint port) ->
                            !port.deviceId().equals(out.src().deviceId())))
                    .forEach(port -> stops.add(new Stop(
                            this,
                            points.of(port, port.deviceId(), circuit),
                            circuit.channel(),
                            Tapi.portDirection(
                                    ways.stream().anyMatch(way -> way.dst().equals(port)),
                                    ways.stream().anyMatch(way -> way.src().equals(port))))));
        }
        DeviceId last = Iterables.getLast(hops).dst().deviceId();
        stops.add(new Stop(
                this,
                points.of(circuit.egress(), last, circuit),
                circuit.channel(),
                Tapi.portDirection(isTwoWay, true)));
    }

    List<Stop> ends() {
        return List.of(stops.get(0), Iterables.getLast(stops));
    }

    boolean hasLight() {
        List<Circuit> all = connection.placement().shown();
        return connection.state() != State.PENDING
                && circuits.stream().noneMatch(circuit -> connection.status().isDark(all.indexOf(circuit)));
    }
}
