package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/** Reads SNDlib's native text and its XML. Neither has lengths. */
final class SndlibReader {
    private static final Pattern SECTION = Pattern.compile("([A-Z_]+)\\s*\\(\\s*(\\)?)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_LINE = 100_000;

    private SndlibReader() {}

    static NetworkFile readText(Source source) {
        NodeLink graph = new NodeLink(source.at(1));
        String section = "";
        long number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            Element at = source.at(++number);
            String line = Element.clean(lines.next().replaceFirst("^\\?.*|#.*", ""));
            Matcher heading = SECTION.matcher(line);
            if (section.isEmpty() && heading.matches()) {
                section = heading.group(2).isEmpty() ? heading.group(1).toUpperCase(Locale.ROOT) : "";
            } else if (line.equals(")") && !section.equals("ADMISSIBLE_PATHS")) {
                section = "";
            } else if (!line.isEmpty()) {
                if (section.isEmpty() || line.length() > LONGEST_LINE) {
                    throw at.error(Words.quote(line) + " is no line of a section such as NODES ( or LINKS (.");
                }
                readLine(section, line.split("[\\s()]+"), at, graph);
            }
        }
        if (List.of("NODES", "LINKS", "DEMANDS").contains(section)) {
            throw source.error(number, "the section " + section + " is not closed; the file may be cut short.");
        }
        return graph.read(false);
    }

    private static void readLine(String section, String[] words, Element at, NodeLink graph) {
        if (section.equals("NODES")) {
            graph.node(
                    at, words.length > 1 ? fields(words, at, "id", "longitude", "latitude") : fields(words, at, "id"));
        } else if (section.equals("LINKS")) {
            graph.link(at, fields(words, at, "id", "source", "target"));
        } else if (section.equals("DEMANDS")) {
            graph.demand(at, fields(words, at, "id", "source", "target", "routing unit", "gbps"));
        } else if (section.equals("META") && words.length > 2 && words[0].equalsIgnoreCase("unit")) {
            noteUnit(words[2], graph);
        }
    }

    private static List<Element> fields(String[] words, Element at, String... keys) {
        if (words.length < keys.length) {
            throw at.error("the line ends before its " + keys[words.length] + ".");
        }
        return IntStream.range(0, keys.length)
                .mapToObj(i -> at.value(keys[i], words[i]))
                .collect(toList());
    }

    private static void noteUnit(String unit, NodeLink graph) {
        if (unit.equalsIgnoreCase("MBITPERSEC")) {
            graph.note("Its demands are in Mb/s. To plan them, give --scale 0.001.");
        }
    }

    static NetworkFile readXml(Element root) {
        NodeLink graph = new NodeLink(root);
        Element structure = root.get("networkStructure");
        boolean isDrawing = structure.below("nodes", "coordinatesType").stream()
                .anyMatch(type -> type.text().equals("pixel"));
        for (Element node : structure.below("nodes", "node")) {
            List<Element> fields = NodeLink.take(node, "id");
            node.below("coordinates").stream()
                    .filter(point -> !isDrawing)
                    .forEach(point -> fields.addAll(NodeLink.take(point, "longitude=x", "latitude=y")));
            graph.node(node, fields);
        }
        structure
                .below("links", "link")
                .forEach(link -> graph.link(link, NodeLink.take(link, "id", "source", "target")));
        root.below("demands", "demand")
                .forEach(demand ->
                        graph.demand(demand, NodeLink.take(demand, "id", "source", "target", "gbps=demandValue")));
        root.below("meta", "unit").forEach(unit -> noteUnit(unit.text(), graph));
        return graph.read(false);
    }
}
