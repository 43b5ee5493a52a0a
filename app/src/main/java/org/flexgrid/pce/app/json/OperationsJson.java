package org.flexgrid.pce.app.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.RequestFormat;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.report.EventPage;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.store.NetworkEvent;
import org.flexgrid.pce.format.Json;

/** Writes moves, drains and events as REST and the shell give them. */
public final class OperationsJson {
    private OperationsJson() {}

    /** The request as it would be, with the lightpaths that it has and would get. */
    public static ObjectNode preview(MoveReport move) {
        ObjectNode json =
                RequestFormat.write(move.request()).put("applied", false).setAll(effects(move));
        json.set("from", Json.array(move.from(), ConnectionJson::lightpath));
        return json.set("lightpaths", Json.array(move.to(), ConnectionJson::lightpath));
    }

    /** The connection after the move, and what that did. */
    public static ObjectNode made(MoveReport move, ConnectionReport after) {
        return ConnectionJson.of(after).put("applied", true).setAll(effects(move));
    }

    private static ObjectNode effects(MoveReport move) {
        return Json.object()
                .put("changesLight", move.changesLight())
                .put("changesPorts", move.changesPorts())
                .put("interruptsTraffic", move.interruptsTraffic())
                .set("changes", Json.strings(move.changes()));
    }

    public static ObjectNode of(DrainReport report) {
        ObjectNode json = Json.object()
                .put(Words.label(report.drain().kind()), report.drain().name())
                .put("applied", report.isApplied());
        json.set(
                "moves",
                Json.array(
                        report.moves(),
                        move -> Json.object()
                                .put("connection", move.connection())
                                .put("changesPorts", move.changesPorts())
                                .put("interruptsTraffic", move.interruptsTraffic())
                                .<ObjectNode>set("from", Json.array(move.from(), ConnectionJson::lightpath))
                                .set("to", Json.array(move.to(), ConnectionJson::lightpath))));
        return json.set(
                "staying",
                Json.array(
                        report.staying().entrySet(),
                        stay -> Json.object()
                                .put("connection", stay.getKey())
                                .put("reason", stay.getValue().reason())
                                .put("message", stay.getValue().message())));
    }

    public static ObjectNode of(EventPage page) {
        return Json.object()
                .<ObjectNode>set("events", Json.array(page.events(), OperationsJson::of))
                .put("next", page.last())
                .put("missed", page.hasMissed());
    }

    public static ObjectNode of(NetworkEvent event) {
        ObjectNode json = Json.object()
                .put("id", event.id())
                .put("time", event.time().toString())
                .put("type", event.type())
                .put("connection", event.isOfConnection() ? event.subject() : "")
                .put("user", event.user())
                .put("message", event.message());
        return event.isOfConnection() || event.subject().isEmpty() ? json : json.put("subject", event.subject());
    }
}
