package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanText;
import org.jspecify.annotations.Nullable;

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
    JsonNode run(FlexgridService service) {
        return id == null ? service.connections() : service.connection(new ConnectionCompleter().meant(id, service));
    }

    @Override
    String text(JsonNode answer) {
        List<JsonNode> connections = id == null ? items(answer.path("connections")) : List.of(answer);
        return connections.isEmpty()
                ? "There are no connections."
                : table(connections) + (id == null ? "" : "\n\n" + history(answer));
    }

    private static TextTable history(JsonNode connection) {
        TextTable table = new TextTable(List.of("Time", "Event", ""));
        connection
                .path("history")
                .forEach(entry -> table.add(List.of(
                        entry.path("time").asText(),
                        entry.path("event").asText(),
                        entry.path("message").asText())));
        return table;
    }

    /** A row for each lightpath, then why any connection is down. */
    static String table(List<JsonNode> connections) {
        TextTable table = new TextTable(
                PlanText.prefixed(List.of("Connection", "State", "Add", "Drop"), PlanText.LIGHTPATH_HEADINGS));
        StringBuilder causes = new StringBuilder();
        for (JsonNode connection : connections) {
            String name = connection.path("id").asText();
            String state = connection.path("state").asText();
            for (JsonNode path : connection.path("lightpaths")) {
                table.add(PlanText.prefixed(
                        List.of(name, state, port(path.path("ingress")), port(path.path("egress"))),
                        PlanText.cells(lightpath(path))));
                items(path.path("transponders")).stream()
                        .filter(end -> end.has("message"))
                        .forEach(end -> causes.append('\n')
                                .append(Words.printable(
                                        name + ": " + end.path("port").asText() + ". "
                                                + end.path("message").asText())));
            }
            if (connection.path("lightpaths").size() == 0) {
                table.add(PlanText.prefixed(
                        List.of(name, state), Collections.nCopies(2 + PlanText.LIGHTPATH_HEADINGS.size(), "")));
            }
            if (connection.has("unconfirmed")) {
                causes.append('\n')
                        .append(Words.printable(name + ": unconfirmed. Out of contact: "
                                + items(connection.path("unconfirmed")).stream()
                                        .map(JsonNode::asText)
                                        .collect(joining(", "))
                                + "."));
            }
            if (connection.has("reason")) {
                causes.append('\n')
                        .append(Words.printable(
                                name + ": " + connection.path("reason").asText() + ". "
                                        + connection.path("message").asText() + outlook(connection)));
            }
        }
        return table + causes.toString();
    }

    private static String outlook(JsonNode connection) {
        if (connection.has("survivingPercent")) {
            return " It still carries "
                    + (connection.has("survivingGbps")
                            ? connection.path("survivingGbps") + " Gb/s."
                            : connection.path("survivingPercent") + "%.");
        }
        return connection.has("notRestored")
                ? " Not restored: "
                        + connection.path("notRestored").path("message").asText()
                : "";
    }

    private static String port(JsonNode point) {
        return point.asText().substring(point.asText().lastIndexOf('/') + 1);
    }
}
