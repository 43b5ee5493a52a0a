package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.plan.Demand;

/** The demands in a network file: a list, or TopoHub's matrix {@code graph.demands[source][target]}. Their ends are nodes' ids. */
final class CarriedDemands {
    private CarriedDemands() {}

    /** Their figures are in the file's own unit, so no rate is too high. One of 0, or from a node to itself, is left out. */
    static List<Demand> read(Element root, NodeReader nodes) {
        List<Element> entries = new ArrayList<>();
        for (Element given : Stream.concat(root.below("demands").stream(), root.below("graph", "demands").stream())
                .collect(toList())) {
            if (given.isArray()) {
                entries.addAll(given.items());
            } else if (given.isObject()) {
                given.fields()
                        .forEach(row -> row.fields()
                                .forEach(cell -> entries.add(cell.object(
                                        "the cell",
                                        List.of(
                                                row.value("source", row.key()),
                                                cell.value("target", cell.key()),
                                                cell.as("gbps"))))));
            }
        }
        entries.replaceAll(entry -> entry.object(
                entry.key(),
                entry.fields().stream()
                        .filter(field -> !field.key().equals("routing unit"))
                        .map(field -> field.key().matches("(?i)source|target")
                                ? field.value(field.key(), nodes.cited(field).name())
                                : field)
                        .collect(toList())));
        entries.removeIf(entry -> entry.findNumber("gbps", Element::number).orElse(1) == 0
                || entry.get("source").text().equals(entry.get("target").text()));
        return DemandFormat.readUnscaled(DemandFormat.directed(entries, note -> {}));
    }
}
