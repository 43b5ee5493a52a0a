package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.XmlReader;

/** Reads GraphML: its first graph and those nested in it, with each datum under the name that its key declares. */
final class GraphMlReader {
    static final String GROUPS = "A group of nodes is no node; its members are.";

    /** The keys that hold data. Those that hold yEd's drawing have no entry. */
    private final Map<String, String> names = new HashMap<>();

    private final List<Element> keys;
    private final boolean isYed;
    private final boolean isFirstRelease;
    private final NodeLink graph;
    private final Set<String> ends = new HashSet<>();

    private GraphMlReader(Element root, ReadOptions options) {
        graph = new NodeLink(root, options);
        isFirstRelease = options.isFirstRelease();
        keys = root.below("key").stream().filter(Element::isObject).collect(toList());
        isYed = keys.stream()
                .anyMatch(key -> key.find("yfiles.type", "attr.uri").isPresent());
        for (Element key : keys) {
            if (key.find("attr.name").isPresent() || (key.find("yfiles.type").isEmpty() && !isFirstRelease)) {
                key.find("id")
                        .filter(id -> key.find("attr.uri").isEmpty())
                        .ifPresent(id ->
                                names.put(id.text(), key.get("attr.name", "id").text()));
            }
        }
    }

    static NetworkFile read(Element root, ReadOptions options) {
        List<Element> graphs = root.below("graph");
        if (graphs.isEmpty()) {
            throw root.error("there is no <graph>.");
        }
        GraphMlReader reader = new GraphMlReader(root, options);
        if (graphs.size() > 1) {
            reader.graph.notes.add("Of its " + graphs.size() + " graphs, only the first is read.");
        }
        return reader.read(graphs.get(0));
    }

    private NetworkFile read(Element first) {
        findEnds(first);
        if (isFirstRelease) {
            graph.directed(edgeDefault(first).orElse(false));
        }
        for (Element field : first.isObject() ? data(first, "graph", new LinkedHashMap<>()) : List.<Element>of()) {
            if (field.key().matches("(?i)nodes|links|edges|demands|graph|directed")) {
                graph.notes.unused("the file", field.key());
            } else {
                graph.attribute(field);
            }
        }
        addGraph(first);
        return graph.read();
    }

    private void findEnds(Element level) {
        Stream.of("source", "target")
                .flatMap(end -> level.below("edge", end).stream())
                .forEach(end -> ends.add(end.text()));
        level.below("node", "graph").forEach(this::findEnds);
    }

    private static Optional<Boolean> edgeDefault(Element level) {
        return level.below("edgedefault").stream()
                .findFirst()
                .map(kind -> kind.text().equals("directed"));
    }

    private void addGraph(Element level) {
        graph.notes.unusedBesides(
                level.isObject() ? level.keeping(field -> !field.key().startsWith("parse.")) : level,
                "the graph",
                "id edgedefault data desc node edge");
        level.below("node").forEach(this::addNode);
        Optional<Boolean> edgeDefault = edgeDefault(level);
        level.below("edge").forEach(edge -> addEdge(edge, edgeDefault));
    }

    private void addNode(Element node) {
        List<Element> inner = isFirstRelease ? List.of() : node.below("graph");
        boolean isGroup = !isFirstRelease
                && (!inner.isEmpty() || node.find("yfiles.foldertype").isPresent());
        if (isGroup && !ends.contains(node.get("id").text())) {
            graph.notes.add(GROUPS);
        } else {
            if (isGroup) {
                graph.notes.add(
                        "A link ends on the group " + Words.quote(node.get("id").text())
                                + ", so that is read as a node of its own, which has no link to its members.");
            }
            Map<String, Element> fields = attributes(node, "id");
            data(node, "node", fields);
            List<Element> labels =
                    isFirstRelease ? node.below("data", "ShapeNode", "NodeLabel", XmlReader.TEXT) : labels(node);
            labels.stream().findFirst().ifPresent(label -> fields.putIfAbsent("label", label.as("label")));
            if (labels.size() > 1) {
                graph.notes.add("A node that has several labels is named by the first.");
            }
            graph.node(node, GmlReader.labelled(new ArrayList<>(fields.values())));
            graph.notes.unusedBesides(node, "its nodes", "id data desc graph yfiles.foldertype");
        }
        inner.forEach(this::addGraph);
    }

    /** yEd calls every graph directed and draws an arrow unless told otherwise, so its files say nothing of fibres. */
    private void addEdge(Element edge, Optional<Boolean> edgeDefault) {
        Map<String, Element> fields = attributes(edge, "id", "source", "target", "directed");
        data(edge, "edge", fields);
        List<Element> labels = labels(edge);
        labels.stream()
                .filter(Lengths::isLengthLabel)
                .findFirst()
                .ifPresent(length -> fields.putIfAbsent("label", length.as("label")));
        if (!labels.stream().allMatch(Lengths::isLengthLabel)) {
            graph.notes.unused("its links", "EdgeLabel");
        }
        if (isYed && edgeDefault.orElse(false)) {
            graph.notes.add(
                    "yEd draws any edge as an arrow, so an arrow alone does not make a link one-way. If it should, give --lone-entries one-way.");
        } else {
            edgeDefault.ifPresent(
                    isDirected -> fields.putIfAbsent("directed", edge.value("directed", isDirected.toString())));
        }
        graph.link(edge, new ArrayList<>(fields.values()));
        graph.notes.unusedBesides(edge, "its links", "id source target directed data desc");
    }

    /** The texts that yEd shows with a node or an edge, whatever its shape. */
    private static List<Element> labels(Element item) {
        return item.below("data").stream()
                .flatMap(GraphMlReader::labelsIn)
                .filter(label -> !label.isBlank())
                .collect(toList());
    }

    private static Stream<Element> labelsIn(Element drawing) {
        if (drawing.key().matches("NodeLabel|EdgeLabel|Label\\.Text")) {
            return text(drawing).stream();
        }
        return drawing.isObject()
                ? drawing.fields().stream()
                        .flatMap(part ->
                                drawing.key().equals("Label") && part.key().equals("Text")
                                        ? Stream.of(part)
                                        : labelsIn(part))
                : Stream.empty();
    }

    private static Optional<Element> text(Element tag) {
        return (tag.isValue() ? Optional.of(tag) : tag.find(XmlReader.TEXT)).filter(text -> !text.isBlank());
    }

    private static Map<String, Element> attributes(Element item, String... attributes) {
        Map<String, Element> fields = new LinkedHashMap<>();
        NodeLink.take(item, attributes).forEach(field -> fields.put(field.key(), field));
        return fields;
    }

    /** Adds to the fields. An attribute comes before a datum of the same name, and that before a key's default. */
    private Collection<Element> data(Element item, String kind, Map<String, Element> fields) {
        BiConsumer<Element, String> add = (holder, key) -> Optional.ofNullable(names.get(key))
                .flatMap(name -> text(holder).map(value -> value.as(name)))
                .ifPresent(field -> fields.putIfAbsent(field.key().toLowerCase(Locale.ROOT), field));
        for (Element datum : item.below("data")) {
            String key = datum.get("key").text();
            boolean isOverruled = Optional.ofNullable(names.get(key))
                    .map(name -> fields.get(name.toLowerCase(Locale.ROOT)))
                    .flatMap(first -> text(datum).filter(value -> !value.saysTheSameAs(first)))
                    .isPresent();
            add.accept(datum, key);
            boolean holdsTags = datum.fields().stream().anyMatch(Element::isObject);
            if (names.containsKey(key) ? holdsTags || isOverruled : text(datum).isPresent() && !isYed) {
                graph.notes.unused("its data", names.getOrDefault(key, key));
            }
        }
        keys.stream()
                .filter(key -> key.below("for").stream()
                        .allMatch(use -> List.of(kind, "all").contains(use.text())))
                .forEach(key -> key.below("default")
                        .forEach(value -> add.accept(value, key.get("id").text())));
        return fields.values();
    }
}
