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

/** Reads SNDlib's native text and its XML. Neither has lengths, or says whether its links are directed. */
final class SndlibReader {
    private static final Pattern SECTION = Pattern.compile("([A-Z_]+)\\s*\\(\\s*(\\)?)", Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_TYPE = Pattern.compile("(?i)^\\s*\\?SNDlib.*type:\\s*(model|solution)");
    private static final int LONGEST_LINE = 100_000;

    /** The figures of a link's line, under their names in the XML. Modules follow them. */
    private static final List<String> LINK_FIGURES =
            List.of("preInstalledModule", "preInstalledModule", "routingCost", "setupCost", "additionalModules");

    private static final String HOP_LIMITS =
            "The hop limits of its demands (maxPathLength) are not used. To limit a route, use include, exclude or maxKm.";
    private static final String PATHS =
            "The admissible paths of its demands are not used. To limit a route, use include, exclude or maxKm.";

    private SndlibReader() {}

    static NetworkFile readText(Source source, ReadOptions options) {
        Matcher otherType = OTHER_TYPE.matcher(source.text());
        if (otherType.lookingAt()) {
            throw source.error(1, "this is an SNDlib " + otherType.group(1) + ", not a network.");
        }
        NodeLink graph = new NodeLink(source.at(1), options);
        String section = "";
        long number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            Element at = source.at(++number);
            String line = Element.clean(lines.next().replaceFirst("^\\?.*|#.*", ""));
            Matcher heading = SECTION.matcher(line);
            if (section.isEmpty() && heading.matches()) {
                section = heading.group(2).isEmpty() ? heading.group(1).toUpperCase(Locale.ROOT) : "";
            } else if (line.equals(")")) {
                section = section.equals("ADMISSIBLE_PATHS") ? section : "";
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
        return graph.read();
    }

    private static void readLine(String section, String[] words, Element at, NodeLink graph) {
        switch (section) {
            case "NODES":
                graph.node(
                        at,
                        words.length > 1 ? fields(words, at, "id", "longitude", "latitude") : fields(words, at, "id"));
                break;
            case "LINKS":
                graph.link(at, fields(words, at, "id", "source", "target"));
                IntStream.range(3, words.length)
                        .filter(i -> !words[i].matches("[0.]+"))
                        .forEach(i -> graph.notes.unused(
                                "its links", LINK_FIGURES.get(Math.min(i - 3, LINK_FIGURES.size() - 1))));
                break;
            case "DEMANDS":
                addDemand(
                        at.object(
                                "the demand",
                                words.length > 5
                                        ? fields(
                                                words,
                                                at,
                                                "id",
                                                "source",
                                                "target",
                                                "routingUnit",
                                                "demandValue",
                                                "maxPathLength")
                                        : fields(words, at, "id", "source", "target", "routingUnit", "demandValue")),
                        graph);
                break;
            case "ADMISSIBLE_PATHS":
                graph.demandNotes.add(PATHS);
                break;
            case "META":
                if (words.length > 2) {
                    addMeta(at.value(words[0], words[2]), graph);
                }
                break;
            default:
                graph.notes.unused("the file", section);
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

    private static void addMeta(Element field, NodeLink graph) {
        if (field.key().equalsIgnoreCase("unit")) {
            graph.attribute(field.as(CarriedDemands.UNIT));
        } else {
            graph.demandNotes.unused("its meta section", field.key());
        }
    }

    private static void addDemand(Element demand, NodeLink graph) {
        graph.demand(demand, NodeLink.take(demand, "id", "source", "target", "gbps=demandValue"));
        if (demand.find("maxPathLength")
                .filter(limit -> !limit.text().equalsIgnoreCase("UNLIMITED"))
                .isPresent()) {
            graph.demandNotes.add(HOP_LIMITS);
        }
        if (!demand.below("admissiblePaths", "admissiblePath").isEmpty()) {
            graph.demandNotes.add(PATHS);
        }
        // A routing unit of 1 is the default.
        graph.demandNotes.unusedBesides(
                demand.keeping(field ->
                        !field.key().equals("routingUnit") || !field.text().equals("1")),
                "its demands",
                "id source target demandValue maxPathLength admissiblePaths");
    }

    static NetworkFile readXml(Element root, ReadOptions options) {
        NodeLink graph = new NodeLink(root, options);
        Element structure = root.get("networkStructure");
        graph.notes.unusedBesides(root, "the file", "version schemaLocation meta networkStructure demands");
        boolean isDrawing = structure.below("nodes", "coordinatesType").stream()
                .anyMatch(type -> type.text().equals("pixel"));
        if (isDrawing) {
            graph.notes.add("Its coordinates are pixels, so they are not used.");
        }
        for (Element node : structure.below("nodes", "node")) {
            List<Element> fields = NodeLink.take(node, "id");
            node.below("coordinates").stream()
                    .filter(point -> !isDrawing)
                    .forEach(point -> fields.addAll(NodeLink.take(point, "longitude=x", "latitude=y")));
            graph.node(node, fields);
            graph.notes.unusedBesides(node, "its nodes", "id coordinates");
        }
        structure.below("links", "link").forEach(link -> graph.link(link, link.fields()));
        root.below("demands", "demand").forEach(demand -> addDemand(demand, graph));
        root.below("meta").stream()
                .filter(Element::isObject)
                .forEach(meta -> meta.fields().forEach(field -> addMeta(field, graph)));
        return graph.read();
    }
}
