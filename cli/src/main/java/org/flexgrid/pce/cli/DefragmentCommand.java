package org.flexgrid.pce.cli;

import java.util.List;
import java.util.Locale;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.PlanJson;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.online.Fragmentation;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-defragment",
        description = "Lists the moves that would widen the free spectrum")
public final class DefragmentCommand extends FlexgridCommand {
    @Option(name = "--apply", description = "Make the moves, one at a time")
    private boolean apply;

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        DefragmentationReport report = service.defragment(apply, user());
        return new Answer(() -> PlanJson.of(report), () -> text(report));
    }

    private static String text(DefragmentationReport report) {
        if (report.moves().isEmpty()) {
            return "No move would widen the free spectrum.";
        }
        TextTable moves = new TextTable(List.of("Connection", "From slots", "To slots", "To THz", "Traffic", "Route"));
        for (DefragmentationReport.Step move : report.moves()) {
            moves.add(List.of(
                    move.connection(),
                    PlanText.slotRange(move.from().firstSlot(), move.from().slots()),
                    PlanText.slotRange(move.to().firstSlot(), move.to().slots()),
                    String.format(Locale.ROOT, "%.5f", move.to().channel().frequencyTHz()),
                    move.interruptsTraffic() ? "interrupted" : "kept",
                    String.join(" > ", move.to().route())));
        }
        TextTable figures = new TextTable(List.of("", "Fragmentation", "Widest free run, mean", "On the worst fibre"));
        figures.add(row("before", report.before()));
        figures.add(row("after", report.after()));
        String count = Words.count(report.moves().size(), "move");
        return moves + "\n" + figures + "\n"
                + (report.isApplied() ? "Made " + count + "." : "To make " + count + ": flexgrid-defragment --apply");
    }

    private static List<String> row(String when, Fragmentation state) {
        return List.of(
                when,
                String.format(Locale.ROOT, "%.1f%%", 100 * state.share()),
                String.format(Locale.ROOT, "%.1f", state.meanWidestRun()),
                String.valueOf(state.leastWidestRun()));
    }
}
