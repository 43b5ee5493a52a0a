package org.flexgrid.pce.app.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.spectrum.Band;
import org.onosproject.net.ConnectPoint;

/** A connection as users see it. */
public final class ConnectionView {
    private ConnectionView() {}

    public static ObjectNode of(List<Connection> connections, Band band) {
        return Json.object().set("connections", Json.array(connections, connection -> of(connection, band)));
    }

    public static ObjectNode of(Connection connection, Band band) {
        Demand demand = connection.request().demand();
        Status status = connection.status();
        ObjectNode json = DemandFormat.write(demand).put("state", status.state().name());
        status.cause().ifPresent(cause -> write(cause, json));
        if (status.state() == State.DEGRADED) {
            double share = connection.survivingShare(status.dark());
            json.set("survivingPercent", Json.number(Json.rounded(100 * share)));
            demand.gbps().ifPresent(gbps -> json.set("survivingGbps", Json.number(Json.rounded(gbps * share))));
        }
        connection
                .failedMove()
                .filter(last -> status.state() == State.DOWN)
                .ifPresent(last -> write(last.cause(), json.putObject("notRestored")));
        ArrayNode lightpaths = lightpaths(connection.placement().shown(), band);
        for (int i = 0; i < lightpaths.size(); i++) {
            State own = status.state() != State.DEGRADED
                    ? status.state()
                    : status.dark().contains(i) ? State.DOWN : State.UP;
            ((ObjectNode) lightpaths.get(i)).put("state", own.name());
        }
        json.set("lightpaths", lightpaths);
        connection.plan().ifPresent(plan -> json.put("plan", plan));
        json.putObject("intent")
                .put("appId", connection.owner().application().name())
                .put("key", connection.key().toString());
        return json.put("created", connection.created().toString())
                .set("history", connection.history().toJson());
    }

    private static void write(Cause cause, ObjectNode into) {
        into.put("reason", cause.reason()).put("message", cause.message());
    }

    public static ArrayNode lightpaths(List<Circuit> circuits, Band band) {
        return Json.array(circuits, lit -> lightpath(lit, band));
    }

    private static ObjectNode lightpath(Circuit lit, Band band) {
        ObjectNode json = LightpathFormat.write(lit.lightpath().countedIn(band))
                .put("ingress", Points.text(lit.ingress()))
                .put("egress", Points.text(lit.egress()));
        if (lit.accessKm() > 0) {
            json.put("accessKm", Json.rounded(lit.accessKm()))
                    .put(
                            "latencyMs",
                            Json.rounded(Lightpath.latencyMs(
                                    lit.lightpath().lengthKm().orElse(0) + lit.accessKm())));
        }
        for (ConnectPoint port : lit.transponderPorts()) {
            Optional.ofNullable(lit.modeNotes().get(port)).ifPresent(note -> {
                ObjectNode entry = json.withArray("transponders")
                        .addObject()
                        .put("port", Points.text(port))
                        .put("modeSet", note.isEmpty());
                Optional.of(note).filter(text -> !text.isEmpty()).ifPresent(text -> entry.put("message", text));
            });
        }
        return json;
    }
}
