package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.plan.Lightpath;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-defragment",
        description = "Lists the moves that would widen the free spectrum")
public final class DefragmentCommand extends FlexgridCommand {
    @Option(name = "--apply", description = "Make the moves, one at a time")
    private boolean apply;

    @Override
    JsonNode run(FlexgridService service) throws InterruptedException {
        return service.defragment(apply);
    }

    @Override
    String text(JsonNode answer) {
        if (answer.path("moves").size() == 0) {
            return "No move would widen the free spectrum.";
        }
        TextTable moves = new TextTable(List.of("Connection", "From slots", "To slots", "To THz", "Traffic", "Route"));
        for (JsonNode move : answer.path("moves")) {
            Lightpath from = lightpath(move.path("from"));
            Lightpath to = lightpath(move.path("to"));
            moves.add(List.of(
                    move.path("connection").asText(),
                    PlanText.slotRange(from.firstSlot(), from.slots()),
                    PlanText.slotRange(to.firstSlot(), to.slots()),
                    String.format(Locale.ROOT, "%.5f", to.channel().frequencyTHz()),
                    move.path("interruptsTraffic").asBoolean() ? "interrupted" : "kept",
                    String.join(" > ", to.route())));
        }
        TextTable figures = new TextTable(List.of("", "Fragmentation", "Widest free run, mean", "On the worst fibre"));
        for (String when : List.of("before", "after")) {
            JsonNode state = answer.path(when);
            figures.add(List.of(
                    when,
                    String.format(
                            Locale.ROOT,
                            "%.1f%%",
                            state.path("fragmentationPercent").asDouble()),
                    String.format(
                            Locale.ROOT, "%.1f", state.path("meanWidestFreeRun").asDouble()),
                    state.path("widestFreeRun").asText()));
        }
        String count = Words.count(answer.path("moves").size(), "move");
        return moves + "\n" + figures + "\n"
                + (apply ? "Made " + count + "." : "To make " + count + ": flexgrid-defragment --apply");
    }
}
