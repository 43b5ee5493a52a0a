package org.flexgrid.pce.cli;

import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.OperationsJson;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.report.MoveReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanText;

/** Moves as the shell shows them. */
final class MoveText {
    private MoveText() {}

    /** Two rows for each lightpath: where it is, and where it goes. */
    static TextTable table(List<MoveReport> moves) {
        TextTable table = new TextTable(
                PlanText.prefixed(List.of("Connection", "", "Traffic", "Add", "Drop"), PlanText.LIGHTPATH_HEADINGS));
        for (MoveReport move : moves) {
            move.from().forEach(lit -> table.add(row(move.connection(), "from", "", lit)));
            move.to()
                    .forEach(lit -> table.add(
                            row(move.connection(), "to", move.interruptsTraffic() ? "interrupted" : "kept", lit)));
        }
        return table;
    }

    private static List<String> row(String id, String side, String traffic, LightpathReport lit) {
        return PlanText.prefixed(
                List.of(
                        id,
                        side,
                        traffic,
                        ConnectionsCommand.port(lit.circuit().ingress()),
                        ConnectionsCommand.port(lit.circuit().egress())),
                PlanText.cells(lit.lightpath()));
    }

    static Answer answer(MoveReport move, boolean isMade, FlexgridService service) {
        return new Answer(
                () -> isMade
                        ? OperationsJson.made(move, service.connection(move.connection()))
                        : OperationsJson.preview(move),
                () -> (move.changesLight() ? table(List.of(move)) + "\n" : "")
                        + Words.printable(summary(move, isMade)));
    }

    private static String summary(MoveReport move, boolean isMade) {
        String changes = move.changes().isEmpty()
                ? ""
                : (isMade ? "Changed " : "It would change ") + String.join(", ", move.changes()) + ". ";
        if (!move.changesLight()) {
            return changes + "The light of " + move.connection() + " stays as it is.";
        }
        return changes + "Traffic " + (isMade ? "was " : "would be ")
                + (move.interruptsTraffic() ? "interrupted." : "kept.")
                + (move.changesPorts() ? " Its add/drop ports " + (isMade ? "have changed." : "would change.") : "");
    }
}
