package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.graphml.GraphMLExporter;

/** Writes node-link JSON as GraphML or GML. Neither has lists, so a list goes in as its JSON text. */
public final class GraphFiles {
    private GraphFiles() {}

    public static String graphMl(JsonNode network) {
        boolean isDirected = network.path("directed").asBoolean();
        Graph<JsonNode, Integer> graph =
                isDirected ? new DirectedPseudograph<>(Integer.class) : new Pseudograph<>(Integer.class);
        Map<String, JsonNode> nodes = new HashMap<>();
        network.path("nodes").forEach(node -> {
            nodes.put(node.path("id").asText(), node);
            graph.addVertex(node);
        });
        JsonNode links = network.path("links");
        for (int link = 0; link < links.size(); link++) {
            JsonNode source = nodes.get(links.get(link).path("source").asText());
            JsonNode target = nodes.get(links.get(link).path("target").asText());
            // Parallel links all point one way, since opposite ones could pass for the two fibres of one link.
            Integer parallel = isDirected ? null : graph.getEdge(source, target);
            graph.addEdge(
                    parallel == null ? source : graph.getEdgeSource(parallel),
                    parallel == null ? target : graph.getEdgeTarget(parallel),
                    link);
        }
        GraphMLExporter<JsonNode, Integer> exporter =
                new GraphMLExporter<>(node -> node.path("id").asText());
        exporter.setVertexAttributeProvider(node -> attributes(node, Set.of("id")));
        exporter.setEdgeAttributeProvider(link -> attributes(links.get(link), Set.of("source", "target")));
        graph.vertexSet()
                .forEach(node -> attributes(node, Set.of("id"))
                        .forEach((key, value) -> exporter.registerAttribute(
                                key, GraphMLExporter.AttributeCategory.NODE, value.getType())));
        links.forEach(link -> attributes(link, Set.of("source", "target"))
                .forEach((key, value) ->
                        exporter.registerAttribute(key, GraphMLExporter.AttributeCategory.EDGE, value.getType())));
        StringWriter text = new StringWriter();
        exporter.exportGraph(graph, text);
        return text.toString();
    }

    private static Map<String, Attribute> attributes(JsonNode item, Set<String> leftOut) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        item.fields().forEachRemaining(field -> {
            JsonNode value = field.getValue();
            AttributeType type =
                    value.isInt() ? AttributeType.INT : value.isNumber() ? AttributeType.DOUBLE : AttributeType.STRING;
            if (!leftOut.contains(field.getKey())) {
                attributes.put(
                        field.getKey(),
                        new DefaultAttribute<>(value.isTextual() ? value.asText() : value.toString(), type));
            }
        });
        return attributes;
    }

    /** JGraphT's own exporter can give neither a link's id nor "multigraph", without which NetworkX refuses parallel links. */
    public static String gml(JsonNode network) {
        StringBuilder text = new StringBuilder(
                "graph [\n  directed " + network.path("directed").asInt() + "\n  multigraph 1\n");
        Map<String, Integer> numbers = new HashMap<>();
        for (JsonNode node : network.path("nodes")) {
            String name = node.path("id").asText();
            numbers.put(name, numbers.size());
            appendItem(
                    text,
                    "node",
                    node.<ObjectNode>deepCopy().put("id", numbers.get(name)).put("label", name));
        }
        for (JsonNode link : network.path("links")) {
            appendItem(
                    text,
                    "edge",
                    link.<ObjectNode>deepCopy()
                            .put("source", numbers.get(link.path("source").asText()))
                            .put("target", numbers.get(link.path("target").asText())));
        }
        return text.append("]\n").toString();
    }

    private static void appendItem(StringBuilder text, String kind, JsonNode item) {
        text.append("  ").append(kind).append(" [\n");
        item.fields()
                .forEachRemaining(field -> text.append("    ")
                        .append(field.getKey())
                        .append(' ')
                        .append(gmlValue(field.getValue()))
                        .append('\n'));
        text.append("  ]\n");
    }

    /** GML is ASCII, with entities for all else. */
    private static String gmlValue(JsonNode value) {
        return value.isNumber()
                ? value.decimalValue().toPlainString()
                : (value.isTextual() ? value.asText() : value.toString())
                        .codePoints()
                        .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\'' || c == '&'
                                ? "&#" + c + ";"
                                : Character.toString(c))
                        .collect(joining("", "\"", "\""));
    }
}
