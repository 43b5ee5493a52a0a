package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.Position;
import org.flexgrid.pce.spectrum.ChannelGrid;

/** Reads the nodes of node-link JSON, and finds them by their ids. */
final class NodeReader {
    private final Map<String, Node> byId = new LinkedHashMap<>();

    /** It adds them to the builder. */
    NodeReader(List<Element> entries, Network.Builder builder, List<String> notes) {
        if (entries.size() > Limits.NODES) {
            throw entries.get(Limits.NODES).error(Limits.exceeded("nodes", Limits.NODES));
        }
        // One pair of numbers that cannot be degrees shows that all are those of a drawing.
        boolean isDrawing = entries.stream()
                .flatMap(entry -> coordinates(entry).stream())
                .anyMatch(pair -> Position.of(pair[0], pair[1]).isEmpty());
        Set<String> labels =
                entries.stream().map(entry -> entry.get("name", "id").name()).collect(toSet());
        Set<String> taken = new HashSet<>(labels);
        List<String> renamed = new ArrayList<>();
        for (Element entry : entries) {
            String id = entry.get("id", "name").name();
            if (byId.containsKey(id)) {
                throw entry.error("two nodes have the id " + Words.quote(id) + ".");
            }
            String label = entry.get("name", "id").name();
            String name = labels.remove(label) ? label : Network.freshId(label, taken);
            if (!name.equals(label)) {
                renamed.add(Words.quote(name));
            }
            Node plain = new Node(
                            name,
                            coordinates(entry)
                                    .filter(pair -> !isDrawing)
                                    .flatMap(pair -> Position.of(pair[0], pair[1])),
                            entry.findInteger("addDropPorts", 0, 1_000_000))
                    .withRegenerators(
                            entry.findInteger("regenerators", 0, 1_000_000).orElse(0));
            double stepGHz = entry.findNumber("centerStepGHz", Element::number).orElse(plain.centerStepGHz());
            ChannelGrid grid =
                    entry.find("fixedGridGHz").map(NetworkFormat::fixedGrid).orElse(ChannelGrid.FLEXIBLE);
            Node node = entry.locate(() -> plain.withCenterStepGHz(stepGHz)).withGrid(grid);
            byId.put(id, node);
            builder.node(node);
            entry.find("aliases").map(Element::names).orElse(List.of()).forEach(alias -> builder.alias(alias, name));
        }
        if (!renamed.isEmpty()) {
            notes.add("A name is repeated, so " + Words.count(renamed.size(), "node") + " got a number: "
                    + renamed.stream().limit(5).collect(joining(", ")) + (renamed.size() > 5 ? "..." : "."));
        }
    }

    /** Latitude, then longitude. */
    private static Optional<double[]> coordinates(Element node) {
        if (node.find("latitude", "lat", "longitude", "lon", "lng").isPresent()) {
            return Optional.of(new double[] {
                node.get("latitude", "lat").number(),
                node.get("longitude", "lon", "lng", "long").number()
            });
        }
        return node.find("pos")
                .filter(Element::isArray)
                .map(Element::items)
                .filter(pair -> pair.size() == 2)
                .map(pair -> new double[] {pair.get(1).number(), pair.get(0).number()});
    }

    /** The node whose id the value is. */
    Node cited(Element value) {
        Node node = byId.get(value.name());
        if (node == null) {
            throw value.error("no node has the id " + Words.quote(value.name()) + "."
                    + Words.didYouMean(value.name(), byId.keySet()));
        }
        return node;
    }
}
