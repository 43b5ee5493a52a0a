package org.flexgrid.pce.app.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.LightpathFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.online.Fragmentation;

/** Writes plans and defragmentations as REST and the shell give them. */
public final class PlanJson {
    private PlanJson() {}

    public static ObjectNode of(List<PlanReport> plans) {
        return Json.object().set("plans", Json.array(plans, PlanJson::of));
    }

    /** With a plan in it, this is a plan file too. */
    public static ObjectNode of(PlanReport report) {
        ObjectNode json =
                Json.object().put("id", report.id()).put("state", report.state().name());
        ObjectNode progress =
                json.putObject("progress").put("percent", report.progress().percent());
        report.progress().best().ifPresent(best -> progress.set("best", PlanFormat.write(best)));
        report.progress().bound().ifPresent(bound -> progress.set("bound", Json.number(Json.rounded(bound))));
        report.notes().forEach(note -> json.withArray("notes").add(note));
        report.failure().ifPresent(message -> json.put("message", message));
        report.plan().map(PlanFormat::write).ifPresent(json::setAll);
        return json;
    }

    public static ObjectNode of(DefragmentationReport report) {
        ObjectNode json = Json.object().put("applied", report.isApplied());
        json.set("before", figures(report.before()));
        json.set("after", figures(report.after()));
        return json.set("moves", Json.array(report.moves(), move -> {
            ObjectNode entry = Json.object()
                    .put("connection", move.connection())
                    .put("interruptsTraffic", move.interruptsTraffic());
            entry.set("from", LightpathFormat.write(move.from()));
            return entry.set("to", LightpathFormat.write(move.to()));
        }));
    }

    private static ObjectNode figures(Fragmentation fragmentation) {
        return Json.object()
                .put("fragmentationPercent", Json.rounded(100 * fragmentation.share()))
                .put("meanWidestFreeRun", Json.rounded(fragmentation.meanWidestRun()))
                .put("widestFreeRun", fragmentation.leastWidestRun());
    }
}
