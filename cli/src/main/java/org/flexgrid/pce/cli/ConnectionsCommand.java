package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.report.ConnectionPage;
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

    @Option(
            name = "--state",
            multiValued = true,
            description = "Only those in this state; repeat it for any of several")
    @Completion(
            value = StringsCompleter.class,
            values = {"PENDING", "UP", "DEGRADED", "DOWN"})
    private @Nullable List<String> states;

    @Option(name = "--node", multiValued = true, description = "Only those that end at this node, or pass it")
    @Completion(NodeCompleter.class)
    private @Nullable List<String> nodes;

    @Option(name = "--link", multiValued = true, description = "Only those on this link")
    @Completion(LinkCompleter.class)
    private @Nullable List<String> links;

    @Option(
            name = "--label",
            multiValued = true,
            description = "Only those with this key=value, or this key; repeat it for all of several")
    private @Nullable List<String> labels;

    @Option(name = "--limit", description = "At most so many")
    private @Nullable String limit;

    @Option(name = "--after", description = "Only those that are newer than this connection")
    @Completion(ConnectionCompleter.class)
    private @Nullable String after;

    @Override
    Answer run(FlexgridService service) {
        Map<String, @Nullable List<String>> filters = new HashMap<>();
        filters.put("state", states);
        filters.put("node", new NodeCompleter().meant(nodes, service));
        filters.put("link", new LinkCompleter().meant(links, service));
        filters.put("label", labels);
        filters.put("limit", one(limit));
        filters.put("after", new ConnectionCompleter().meant(one(after), service));
        boolean isFiltered = filters.values().stream().anyMatch(values -> values != null && !values.isEmpty());
        if (id == null) {
            ConnectionPage page = service.connections(arguments(filters).connections());
            return new Answer(
                    () -> ConnectionJson.of(page),
                    () -> page.connections().isEmpty()
                            ? (isFiltered ? "No connection matches." : "There are no connections.")
                            : table(page.connections())
                                    + page.next()
                                            .map(cursor -> "\nThere are more; go on with --after "
                                                    + Words.printable(Iterables.getLast(page.connections())
                                                            .id()))
                                            .orElse(""));
        }
        if (isFiltered) {
            throw new InputException("name one connection, or filter the list, but not both.");
        }
        ConnectionReport one = service.connection(new ConnectionCompleter().meant(id, service));
        return new Answer(() -> ConnectionJson.of(one), () -> table(List.of(one)) + "\n\n" + history(one.connection()));
    }

    private static TextTable history(Connection connection) {
        TextTable table = new TextTable(List.of("Time", "Event", "User", ""));
        connection
                .history()
                .entries()
                .forEach(entry -> table.add(
                        List.of(entry.time().toString(), entry.event().name(), entry.user(), entry.message())));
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
        Request request = report.connection().request();
        if (!request.labels().values().isEmpty()) {
            remarks.add("labels " + request.labels());
        }
        report.connection()
                .placement()
                .home()
                .ifPresent(home -> remarks.add("off its home route "
                        + home.circuits().stream()
                                .map(circuit ->
                                        String.join(" > ", circuit.lightpath().route()))
                                .collect(joining(" and "))
                        + (request.isRevertive() ? ", and revertive." : ".")
                        + home.obstacle()
                                .map(cause -> " Not reverted: " + cause.message())
                                .orElse("")));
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

    static String port(ConnectPoint point) {
        return String.valueOf(point.port().toLong());
    }
}
