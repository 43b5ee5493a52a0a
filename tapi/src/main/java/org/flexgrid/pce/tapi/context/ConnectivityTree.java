package org.flexgrid.pce.tapi.context;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.tapi.restconf.YangList;

/** The services that were ordered over T-API, with their connections. */
final class ConnectivityTree {
    private ConnectivityTree() {}

    static ObjectNode of(Domain domain) {
        ObjectNode json = Json.object();
        // TeraFlowSDN fails unless the list is there, even empty.
        json.set("connectivity-service", YangList.lazy(domain.services, service -> service(service, domain)));
        return json.set("connection", YangList.lazy(domain.routes, ConnectivityTree::connection));
    }

    private static ObjectNode service(Connection service, Domain domain) {
        ObjectNode json = ServiceConfiguration.of(service.request(), domain);
        List<ServiceRoute> routes = domain.routesOf(service);
        for (ServiceRoute route : routes) {
            json.withArray("connection").addObject().put("connection-uuid", route.uuid);
            for (int end = 0; end < json.path("end-point").size(); end++) {
                ((ObjectNode) json.path("end-point").path(end))
                        .withArray("connection-end-point")
                        .add(route.ends().get(end).reference());
            }
        }
        return states(json, service, service.state() == State.UP || service.state() == State.DEGRADED);
    }

    private static ObjectNode connection(ServiceRoute route) {
        Connection service = route.connection;
        ObjectNode json = Tapi.entry(route.uuid, "role", route.number == 0 ? "WORK" : "PROTECT")
                .put("layer-protocol-name", Tapi.LAYER)
                .put("direction", Tapi.direction(route.circuits.get(0).isTwoWay()));
        service.status()
                .cause()
                .filter(any -> !route.hasLight())
                .ifPresent(cause -> Tapi.named(json, "cause", cause.message()));
        json.set("connection-end-point", Json.array(route.ends(), ServiceRoute.Stop::reference));
        json.putArray("route")
                .addObject()
                .put("local-id", "1")
                .set("connection-end-point", Json.array(route.stops, ServiceRoute.Stop::reference));
        return states(json, service, route.hasLight());
    }

    static ObjectNode endPoint(ServiceRoute.Stop stop) {
        ObjectNode json = Json.object()
                .put("uuid", stop.uuid)
                .put("layer-protocol-name", Tapi.LAYER)
                .put("layer-protocol-qualifier", Tapi.MEDIA_CHANNEL)
                .put("connection-port-direction", stop.direction);
        json.set("parent-node-edge-point", stop.point.reference());
        json.putObject(Tapi.PHOTONIC + "media-channel-connection-end-point-spec")
                .putObject("media-channel")
                .set("occupied-spectrum", SpectrumTree.band(stop.channel));
        return states(json, stop.route.connection, stop.route.hasLight());
    }

    private static ObjectNode states(ObjectNode json, Connection service, boolean hasLight) {
        return json.put("operational-state", Tapi.operational(hasLight))
                .put(
                        "lifecycle-state",
                        service.isRemoving()
                                ? "PENDING_REMOVAL"
                                : service.state() == State.PENDING ? "PLANNED" : "INSTALLED");
    }
}
