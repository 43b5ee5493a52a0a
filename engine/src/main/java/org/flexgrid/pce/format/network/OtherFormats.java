package org.flexgrid.pce.format.network;

import java.util.Map;
import java.util.regex.Pattern;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/** Knows the formats that users bring and that are not read, so that an error can name them. */
final class OtherFormats {
    private static final String FROM_NETWORKX = ", which is not read. Save it as node-link JSON, GraphML or GML.";
    private static final int HEAD = 2000;
    private static final Map<Pattern, String> BY_START = Map.of(
            Pattern.compile("(?is)\\s*(<\\?xml[^>]*>\\s*)?<gexf"), "GEXF",
            Pattern.compile("(?i)\\s*\\*(network|vertices) "), "Pajek's format",
            Pattern.compile("(\\s*+(#|//).*+)*+\\s*(strict\\s+)?(di)?graph\\b[^\\[{\\n]*\\{"), "Graphviz's DOT",
            Pattern.compile(">>(graph|sparse)6<<"), "graph6 or sparse6",
            Pattern.compile("LEDA\\.GRAPH"), "LEDA's format",
            Pattern.compile("#.*\\R# GMT "), "an adjacency list");

    private OtherFormats() {}

    static void refuse(Source source) {
        if (source.isZip() || source.isOldWorkbook()) {
            throw source.error(
                    0,
                    "this is a workbook or an archive, which is not read as a network. If it is GNPy's workbook, convert it with"
                            + " gnpy-transmission-example WORKBOOK --save-network network.json. Else unpack it, or save its links as CSV.");
        }
        String head = source.text().substring(0, Math.min(HEAD, source.text().length()));
        BY_START.forEach((start, name) -> {
            if (start.matcher(head).lookingAt()) {
                throw source.error(1, "this is " + name + FROM_NETWORKX);
            }
        });
    }

    static void refuse(Element json) {
        if (json.find("elements").filter(Element::isObject).isPresent()) {
            throw json.error("this is Cytoscape's JSON" + FROM_NETWORKX);
        }
        if (json.find("links", "edges", "elements").isEmpty()) {
            if (json.find("adjacency", "children").isPresent()) {
                throw json.error("this is NetworkX's JSON of an adjacency list or a tree" + FROM_NETWORKX);
            }
            if (json.find("path-request", "services", "equipment", "Edfa").isPresent()) {
                throw json.error("this holds GNPy's service requests or equipment, not its topology.");
            }
        }
    }
}
