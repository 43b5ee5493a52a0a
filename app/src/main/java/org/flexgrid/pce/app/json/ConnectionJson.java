package org.flexgrid.pce.app.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.RequestFormat;
import org.flexgrid.pce.app.report.ConnectionPage;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.report.ExplanationReport;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.plan.ExplanationFormat;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.plan.Lightpath;
import org.onosproject.net.ConnectPoint;

/** Writes connections as REST and the shell give them. */
public final class ConnectionJson {
    private ConnectionJson() {}

    public static ObjectNode of(List<ConnectionReport> reports) {
        return Json.object().set("connections", Json.array(reports, ConnectionJson::of));
    }

    public static ObjectNode of(ConnectionPage page) {
        ObjectNode json = of(page.connections());
        page.next().ifPresent(cursor -> json.put("next", cursor));
        return json;
    }

    public static ObjectNode of(ConnectionReport report) {
        Connection connection = report.connection();
        ObjectNode json = RequestFormat.write(connection.request())
                .put("state", connection.state().name());
        connection.status().cause().ifPresent(cause -> write(cause, json));
        report.survivingShare()
                .ifPresent(share -> json.set("survivingPercent", Json.number(Json.rounded(100 * share))));
        report.survivingGbps().ifPresent(gbps -> json.set("survivingGbps", Json.number(Json.rounded(gbps))));
        report.notRestored().ifPresent(cause -> write(cause, json.putObject("notRestored")));
        ArrayNode lightpaths = json.putArray("lightpaths");
        report.lightpaths()
                .forEach(lit -> lightpaths.add(lightpath(lit)
                        .put("state", report.stateOf(lightpaths.size()).name())));
        connection.placement().home().ifPresent(home -> {
            json.set(
                    "home",
                    Json.array(
                            home.circuits(),
                            circuit -> Json.object()
                                    .<ObjectNode>set(
                                            "route",
                                            Json.strings(circuit.lightpath().route()))
                                    .set(
                                            "links",
                                            Json.strings(circuit.lightpath().links()))));
            home.obstacle().ifPresent(cause -> write(cause, json.putObject("notReverted")));
        });
        connection.plan().ifPresent(plan -> json.put("plan", plan));
        connection.request().origin().ifPresent(origin -> json.put("origin", origin.adapter()));
        json.putObject("intent")
                .put("appId", connection.owner().application().name())
                .put("key", connection.key().toString());
        json.put("created", connection.created().toString())
                .set("history", ConnectionFormat.write(connection.history()));
        report.unconfirmed().forEach(name -> json.withArray("unconfirmed").add(name));
        report.notes().forEach(note -> json.withArray("notes").add(note));
        return json;
    }

    public static ObjectNode of(ExplanationReport report) {
        return ExplanationFormat.write(report.demand(), report.routes(), report.remarks());
    }

    /** The lightpaths that a demand would get. */
    public static ObjectNode path(Demand demand, List<LightpathReport> lightpaths) {
        return DemandFormat.write(demand).set("lightpaths", Json.array(lightpaths, ConnectionJson::lightpath));
    }

    /** The connections that a plan has made. */
    public static ObjectNode applied(String plan, List<ConnectionReport> reports) {
        return Json.object().put("id", plan).setAll(of(reports));
    }

    private static void write(Cause cause, ObjectNode into) {
        into.put("reason", cause.reason()).put("message", cause.message());
    }

    static ObjectNode lightpath(LightpathReport report) {
        Circuit lit = report.circuit();
        ObjectNode json = LightpathFormat.write(report.lightpath())
                .put("ingress", Points.text(lit.ingress()))
                .put("egress", Points.text(lit.egress()));
        if (lit.accessKm() > 0) {
            json.put("accessKm", Json.rounded(lit.accessKm()))
                    .put(
                            "latencyMs",
                            Json.rounded(Lightpath.latencyMs(
                                    lit.lightpath().lengthKm().orElse(0) + lit.accessKm())));
        }
        report.spareKm().ifPresent(km -> json.set("spareKm", Json.number(km)));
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
