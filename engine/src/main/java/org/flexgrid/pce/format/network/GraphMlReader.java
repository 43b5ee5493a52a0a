package org.flexgrid.pce.format.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.XmlReader;

/** Reads GraphML: its first graph, with each datum under the name that its key declares. */
final class GraphMlReader {
    private final Map<String, Element> keys = new LinkedHashMap<>();

    private GraphMlReader(Element root) {
        root.below("key").stream()
                .filter(key -> key.find("attr.name").isPresent())
                .forEach(key -> keys.put(key.get("id").text(), key));
    }

    static NetworkFile read(Element root) {
        GraphMlReader reader = new GraphMlReader(root);
        Element first = root.below("graph").stream().findFirst().orElseThrow(() -> root.error("there is no <graph>."));
        NodeLink graph = new NodeLink(root);
        for (Element node : first.below("node")) {
            List<Element> fields = reader.fields(node, "node", "id");
            // yEd keeps a node's label with its shape.
            node.below("data", "ShapeNode", "NodeLabel", XmlReader.TEXT).stream()
                    .limit(fields.stream().anyMatch(field -> field.key().equals("label")) ? 0 : 1)
                    .forEach(label -> fields.add(label.as("label")));
            graph.node(node, GmlReader.labelled(fields));
        }
        first.below("edge").forEach(edge -> graph.link(edge, reader.fields(edge, "edge", "id", "source", "target")));
        return graph.read(
                first.below("edgedefault").stream().anyMatch(kind -> kind.text().equals("directed")));
    }

    /** An attribute comes before a datum of the same name, and that before a key's default. */
    private List<Element> fields(Element item, String kind, String... attributes) {
        Map<String, Element> fields = new LinkedHashMap<>();
        Consumer<Element> add = field -> fields.putIfAbsent(field.key().toLowerCase(Locale.ROOT), field);
        NodeLink.take(item, attributes).forEach(add);
        for (Element datum : item.below("data")) {
            Optional.ofNullable(keys.get(datum.get("key").text()))
                    .ifPresent(key -> datum.find(XmlReader.TEXT)
                            .map(value -> value.as(key.get("attr.name").text()))
                            .ifPresent(add));
        }
        keys.values().stream()
                .filter(key -> key.below("for").stream()
                        .allMatch(use -> List.of(kind, "all").contains(use.text())))
                .forEach(key -> key.below("default").stream()
                        .filter(value -> !value.text().isEmpty())
                        .map(value -> value.as(key.get("attr.name").text()))
                        .forEach(add));
        return new ArrayList<>(fields.values());
    }
}
