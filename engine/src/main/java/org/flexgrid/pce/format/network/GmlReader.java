package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/** Reads the Graph Modelling Language (Himsolt, 1997), as the Topology Zoo and NetworkX write it. */
final class GmlReader {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt);");
    private static final Map<String, String> NAMED = Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">");

    private final Source source;
    private final ReadOptions options;
    private final String text;
    private int at;
    private int line = 1;
    private int values;

    private GmlReader(Source source, ReadOptions options) {
        this.options = options;
        this.source = source;
        this.text = source.text();
    }

    static NetworkFile read(Source source, ReadOptions options) {
        Element file = source.at(1).object("the file", new GmlReader(source, options).pairs(0));
        Element root = file.get("graph");
        NodeLink graph = new NodeLink(root, options);
        graph.notes.unusedBesides(file, "the file", "graph Creator Version");
        for (Element field : root.fields()) {
            if (field.key().equalsIgnoreCase("node")) {
                addNode(field.keeping(GmlReader::isNoDrawing), graph);
            } else if (field.key().equalsIgnoreCase("edge")) {
                graph.link(field, field.keeping(GmlReader::isNoDrawing).fields());
            } else if (field.key().matches("(?i)nodes|links|edges|demands|graph")) {
                graph.notes.unused("the file", field.key());
            } else {
                graph.attribute(field);
            }
        }
        return graph.read();
    }

    private static boolean isNoDrawing(Element field) {
        return !field.key().matches("(?i)(label)?graphics");
    }

    /** yEd lists a group as a node. */
    private static void addNode(Element node, NodeLink graph) {
        if (Attributes.flag(node, "isGroup").orElse(false) && !graph.options.isFirstRelease()) {
            graph.notes.add(GraphMlReader.GROUPS);
        } else {
            graph.node(node, labelled(node.fields()));
        }
    }

    /** A graph tool's label is the node's name, where it has no other. */
    static List<Element> labelled(List<Element> fields) {
        boolean hasName = fields.stream().anyMatch(field -> field.key().equalsIgnoreCase("name") && !field.isBlank());
        return fields.stream()
                .filter(field -> !field.key().matches("(?i)name|label") || !field.isBlank())
                .map(field -> hasName || !field.key().equalsIgnoreCase("label")
                        ? field
                        : field.value("name", field.text().replaceAll("\\s*\\R\\s*", " ")))
                .collect(toList());
    }

    private List<Element> pairs(int depth) {
        List<Element> pairs = new ArrayList<>();
        for (String key = token(); !key.equals(depth == 0 ? "" : "]"); key = token()) {
            Element place = source.at(line);
            if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                throw place.error("malformed GML: "
                        + (key.isEmpty()
                                ? "a [ is not closed."
                                : "a key was expected, and there is " + Words.quote(key) + "."));
            }
            if (++values > Limits.VALUES || depth > Limits.NESTING) {
                throw place.error(
                        depth > Limits.NESTING
                                ? "the GML is nested more than " + Limits.NESTING + " deep."
                                : Limits.exceeded("values", Limits.VALUES));
            }
            String value = token();
            if (value.isEmpty() || value.equals("]")) {
                throw place.error("malformed GML: " + Words.quote(key) + " has no value.");
            }
            pairs.add(
                    value.equals("[")
                            ? place.object(key, pairs(depth + 1))
                            : place.value(key.intern(), value.startsWith("\"") ? unquoted(value) : value));
        }
        return pairs;
    }

    /** NetworkX's literal_stringizer puts Python's quotes inside GML's. */
    private String unquoted(String quoted) {
        int quotes = !options.isFirstRelease() && quoted.matches("\"'[^']*'\"") ? 2 : 1;
        return ENTITY.matcher(quoted.substring(quotes, quoted.length() - quotes))
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(1).startsWith("#")
                                ? Character.toString(Integer.parseInt(
                                        entity.group(1).replaceAll("[#x]", ""),
                                        entity.group(1).startsWith("#x") ? 16 : 10))
                                : NAMED.get(entity.group(1))));
    }

    /** Empty at the end. */
    private String token() {
        while (at < text.length() && (isSpace(text.charAt(at)) || text.charAt(at) == '#')) {
            advance(text.charAt(at) == '#' ? endOf(at, c -> c != '\n' && c != '\r') : at + 1);
        }
        int start = at;
        if (text.startsWith("\"", at)) {
            if (text.indexOf('"', at + 1) < 0) {
                throw source.error(line, "malformed GML: a string is not closed.");
            }
            advance(text.indexOf('"', at + 1) + 1);
        } else {
            advance(
                    text.startsWith("[", at) || text.startsWith("]", at)
                            ? at + 1
                            : endOf(at, c -> !isSpace(c) && "[]\"".indexOf(c) < 0));
        }
        return text.substring(start, at);
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || c == '\u00a0';
    }

    private int endOf(int from, IntPredicate inside) {
        int end = from;
        while (end < text.length() && inside.test(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private void advance(int to) {
        for (; at < to; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }
}
