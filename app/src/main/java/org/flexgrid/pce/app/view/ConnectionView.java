package org.flexgrid.pce.app.view;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.DemandFormat;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.LightpathFormat;
import org.flexgrid.pce.spectrum.Band;

/** A connection as users see it. */
public final class ConnectionView {
    private ConnectionView() {}

    public static ObjectNode of(List<Connection> connections, Band band) {
        return Json.object().set("connections", Json.array(connections, connection -> of(connection, band)));
    }

    public static ObjectNode of(Connection connection, Band band) {
        ObjectNode json = DemandFormat.write(connection.request().demand())
                .put("state", connection.state().name());
        connection.cause().ifPresent(cause -> json.put("reason", cause.reason()).put("message", cause.message()));
        json.set("lightpaths", lightpaths(connection.circuit(), band));
        connection.plan().ifPresent(plan -> json.put("plan", plan));
        json.putObject("intent")
                .put("appId", connection.owner().application().name())
                .put("key", connection.key().toString());
        return json.put("created", connection.created().toString());
    }

    public static ArrayNode lightpaths(Optional<Circuit> circuit, Band band) {
        return Json.array(
                circuit.stream().collect(toList()),
                lit -> LightpathFormat.write(lit.lightpath().countedIn(band))
                        .put("ingress", Points.text(lit.ingress()))
                        .put("egress", Points.text(lit.egress())));
    }
}
