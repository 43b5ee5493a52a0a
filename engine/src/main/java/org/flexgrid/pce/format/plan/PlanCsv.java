package org.flexgrid.pce.format.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.flexgrid.pce.format.table.Csv;

/** Plans and connections as CSV: a row for each lightpath, and one for each demand that has none. */
public final class PlanCsv {
    private static final List<String> OF_DEMAND = List.of("id", "source", "target", "state");
    private static final List<String> OF_LIGHTPATH = List.of(
            "gbps",
            "direction",
            "route",
            "links",
            "mode",
            "firstSlot",
            "slots",
            "n",
            "m",
            "frequencyTHz",
            "widthGHz",
            "km",
            "latencyMs",
            "gsnrDb",
            "marginDb");
    private static final List<String> OF_CAUSE = List.of("reason", "message");

    /** They come after the older columns, which scripts may count. */
    private static final List<String> OF_TRANSCEIVERS = List.of("carriers", "band", "penaltyDb");

    /** These columns are there only where some lightpath ends in an add/drop group. */
    private static final List<String> OF_GROUPS = List.of("sourceGroup", "targetGroup");

    private PlanCsv() {}

    /** From a plan's JSON. */
    public static String ofPlan(JsonNode plan) {
        Map<String, ObjectNode> demands = new LinkedHashMap<>();
        plan.path("demands")
                .forEach(demand -> demands.put(
                        demand.path("id").asText(),
                        demand.<ObjectNode>deepCopy().put("state", "PLANNED")));
        Function<JsonNode, ObjectNode> demandOf =
                entry -> requireNonNull(demands.get(entry.path("demand").asText()));
        plan.path("lightpaths")
                .forEach(lightpath ->
                        demandOf.apply(lightpath).withArray("lightpaths").add(lightpath));
        plan.path("blocked")
                .forEach(blocked ->
                        demandOf.apply(blocked).put("state", "BLOCKED").setAll((ObjectNode) blocked));
        return ofConnections(demands.values());
    }

    /** From the JSON of each. */
    public static String ofConnections(Iterable<? extends JsonNode> connections) {
        List<String> ofGroups = StreamSupport.stream(connections.spliterator(), false)
                        .anyMatch(connection -> OF_GROUPS.stream().anyMatch(key -> connection.findValue(key) != null))
                ? OF_GROUPS
                : List.of();
        List<String> ofLabels =
                StreamSupport.stream(connections.spliterator(), false).anyMatch(connection -> connection.has("labels"))
                        ? List.of("labels")
                        : List.of();
        List<List<String>> rows = new ArrayList<>(
                List.of(Stream.of(OF_DEMAND, OF_LIGHTPATH, OF_CAUSE, OF_TRANSCEIVERS, ofGroups, ofLabels)
                        .flatMap(List::stream)
                        .collect(toList())));
        for (JsonNode connection : connections) {
            Iterable<JsonNode> lightpaths =
                    connection.path("lightpaths").size() > 0 ? connection.path("lightpaths") : List.of(connection);
            for (JsonNode lightpath : lightpaths) {
                rows.add(Stream.of(
                                cells(connection, OF_DEMAND),
                                cells(lightpath, OF_LIGHTPATH),
                                cells(connection, OF_CAUSE),
                                cells(lightpath, OF_TRANSCEIVERS),
                                cells(lightpath, ofGroups),
                                cells(connection, ofLabels))
                        .flatMap(cells -> cells)
                        .collect(toList()));
            }
        }
        return Csv.write(rows);
    }

    private static Stream<String> cells(JsonNode json, List<String> keys) {
        return keys.stream()
                .map(json::path)
                .map(value -> value.isArray()
                        ? StreamSupport.stream(value.spliterator(), false)
                                .map(JsonNode::asText)
                                .collect(joining("|"))
                        : value.isObject() ? value.toString() : value.asText(""));
    }
}
