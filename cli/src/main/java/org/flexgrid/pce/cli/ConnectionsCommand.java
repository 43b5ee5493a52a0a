package org.flexgrid.pce.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.topology.Points;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanText;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-connections",
        description = "Lists the connections, or shows one with its history")
public final class ConnectionsCommand extends FlexgridCommand {
    @Argument(name = "id", description = "A connection's id")
    @Completion(ConnectionCompleter.class)
    private @Nullable String id;

    @Override
    Answer run(FlexgridService service) {
        if (id == null) {
            List<ConnectionReport> all = service.connections();
            return new Answer(
                    () -> ConnectionJson.of(all), () -> all.isEmpty() ? "There are no connections." : table(all));
        }
        ConnectionReport one = service.connection(new ConnectionCompleter().meant(id, service));
        return new Answer(() -> ConnectionJson.of(one), () -> table(List.of(one)) + "\n\n" + history(one.connection()));
    }

    private static TextTable history(Connection connection) {
        TextTable table = new TextTable(List.of("Time", "Event", ""));
        connection
                .history()
                .entries()
                .forEach(entry ->
                        table.add(List.of(entry.time().toString(), entry.event().name(), entry.message())));
        return table;
    }

    /** A row for each lightpath, then why any connection is down. */
    static String table(List<ConnectionReport> reports) {
        TextTable table = new TextTable(
                PlanText.prefixed(List.of("Connection", "State", "Add", "Drop"), PlanText.LIGHTPATH_HEADINGS));
        StringBuilder remarks = new StringBuilder();
        for (ConnectionReport report : reports) {
            String state = report.connection().state().name();
            for (LightpathReport lit : report.lightpaths()) {
                table.add(PlanText.prefixed(
                        List.of(
                                report.id(),
                                state,
                                port(lit.circuit().ingress()),
                                port(lit.circuit().egress())),
                        PlanText.cells(lit.lightpath())));
            }
            if (report.lightpaths().isEmpty()) {
                table.add(PlanText.prefixed(
                        List.of(report.id(), state), Collections.nCopies(2 + PlanText.LIGHTPATH_HEADINGS.size(), "")));
            }
            remarks(report)
                    .forEach(remark -> remarks.append('\n').append(Words.printable(report.id() + ": " + remark)));
        }
        return table + remarks.toString();
    }

    private static List<String> remarks(ConnectionReport report) {
        List<String> remarks = new ArrayList<>();
        for (LightpathReport lit : report.lightpaths()) {
            lit.circuit()
                    .transponderPorts()
                    .forEach(port -> Optional.ofNullable(
                                    lit.circuit().modeNotes().get(port))
                            .filter(note -> !note.isEmpty())
                            .ifPresent(note -> remarks.add(Points.text(port) + ". " + note)));
        }
        remarks.addAll(report.notes());
        if (!report.unconfirmed().isEmpty()) {
            remarks.add("unconfirmed. Out of contact: " + String.join(", ", report.unconfirmed()) + ".");
        }
        report.connection()
                .status()
                .cause()
                .ifPresent(cause -> remarks.add(cause.reason() + ". " + cause.message() + outlook(report)));
        return remarks;
    }

    private static String outlook(ConnectionReport report) {
        if (report.survivingShare().isPresent()) {
            return " It still carries "
                    + (report.survivingGbps().isPresent()
                            ? Words.number(report.survivingGbps().getAsDouble()) + " Gb/s."
                            : Words.number(100 * report.survivingShare().getAsDouble()) + "%.");
        }
        return report.notRestored()
                .map(cause -> " Not restored: " + cause.message())
                .orElse("");
    }

    private static String port(ConnectPoint point) {
        return String.valueOf(point.port().toLong());
    }
}
