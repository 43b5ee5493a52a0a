package org.flexgrid.pce.app.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.app.connection.BackupFormat;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.report.ImportReport;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.flexgrid.pce.app.report.StorageReport;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.format.Json;

/** Writes backups, the quarantine and the state of the storage as REST and the shell give them. */
public final class RecoveryJson {
    private RecoveryJson() {}

    public static ObjectNode backup(List<Connection> connections, Snapshot snapshot) {
        return new BackupFormat(snapshot).write(connections);
    }

    public static ObjectNode of(ImportReport report) {
        ObjectNode json = Json.object();
        json.set("imported", Json.strings(report.imported()));
        json.set("unchanged", Json.strings(report.unchanged()));
        return json.set("unconfirmed", Json.strings(report.unconfirmed()));
    }

    public static ObjectNode of(StorageReport report) {
        ObjectNode json = Json.object()
                .put("trusted", report.isTrusted())
                .put("journal", report.journal().toString());
        json.set("alarms", Json.strings(report.alarms()));
        return json.set("lockedKeys", Json.strings(report.lockedKeys()));
    }

    public static ObjectNode of(List<QuarantinedLight> quarantine, OpticalTopology topology) {
        return Json.object()
                .set(
                        "quarantine",
                        Json.array(
                                quarantine,
                                light -> Json.object()
                                        .put("id", light.id())
                                        .put("kind", light.isIntent() ? "intent" : "rule")
                                        .set("rules", Json.array(light.rules(), rule -> rule(rule, topology)))));
    }

    private static ObjectNode rule(CrossConnect rule, OpticalTopology topology) {
        ObjectNode json = Json.object()
                .put("node", topology.name(rule.device()))
                .put("device", rule.device().toString());
        rule.ports().forEach(json.putArray("ports")::add);
        rule.channel().ifPresent(channel -> json.put("n", channel.n()).put("m", channel.m()));
        return json;
    }
}
