package org.flexgrid.pce.format.network;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;

/** Reads lines of "u v km", which may follow a header, or the counts of nodes and links. */
final class EdgeListReader {
    private static final Pattern LENGTH_HEADING = Pattern.compile("(?i).*(km|dist|length|weight).*");
    private static final int LONGEST_LINE = 1000;

    private EdgeListReader() {}

    /** It is directed where every line has one the other way. */
    static NetworkFile read(Source source) {
        NodeLink graph = new NodeLink(source.at(1));
        List<Element> counts = new ArrayList<>();
        List<List<String>> ends = new ArrayList<>();
        Set<String> nodes = new HashSet<>();
        long number = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            Element at = source.at(++number);
            List<String> words = words(Element.clean(lines.next()), at);
            if (ends.isEmpty()
                    && counts.size() + words.size() <= 2
                    && words.stream().allMatch(word -> word.matches("\\d+"))) {
                words.forEach(word -> counts.add(at.value("the count", word)));
            } else if (!words.isEmpty() && words.size() != 3) {
                throw unknown(at, ends.isEmpty());
            } else if (!words.isEmpty()
                    && !(ends.isEmpty()
                            && LENGTH_HEADING.matcher(words.get(2)).matches()
                            && !Character.isDigit(words.get(2).charAt(0)))) {
                words.subList(0, 2).stream()
                        .filter(nodes::add)
                        .forEach(node -> graph.node(at, List.of(at.value("id", node))));
                graph.link(
                        at,
                        List.of(
                                at.value("source", words.get(0)),
                                at.value("target", words.get(1)),
                                at.value(
                                        "distance",
                                        words.get(2).replaceFirst("^(\\d+),(\\d{1,2}|\\d{4,})$", "$1.$2"))));
                ends.add(words.subList(0, 2));
            }
        }
        if (ends.isEmpty()) {
            throw unknown(source.at(0), true);
        }
        Set<List<String>> distinct = new HashSet<>(ends);
        boolean directed = distinct.stream().allMatch(pair -> distinct.contains(List.of(pair.get(1), pair.get(0))));
        if (counts.size() == 2
                && counts.get(1).number() != ends.size()
                && !(directed && 2 * counts.get(1).number() == ends.size())) {
            throw counts.get(1)
                    .error("it announces " + counts.get(1).text() + " links, and lists " + ends.size() + ".");
        }
        return graph.read(directed);
    }

    private static List<String> words(String line, Element at) {
        if (line.isEmpty() || line.startsWith("#") || line.startsWith("%")) {
            return List.of();
        }
        if (line.length() > LONGEST_LINE) {
            throw unknown(at, true);
        }
        List<List<String>> splits = Stream.of("\t", ";", ",", "\\s+")
                .map(separator -> Stream.of(line.split(separator))
                        .map(word -> Element.clean(word.replaceAll("^\\s*\"|\"\\s*$", "")))
                        .filter(word -> !word.isEmpty())
                        .collect(toList()))
                .collect(toList());
        return splits.stream().anyMatch(List::isEmpty)
                ? List.of()
                : splits.stream().filter(words -> words.size() == 3).findFirst().orElse(splits.get(3));
    }

    private static InputException unknown(Element at, boolean isFirst) {
        return at.error(
                isFirst
                        ? "this is no network in a known format: node-link JSON, SNDlib, GML, GraphML, GNPy, Net2Plan, or lines of \"source target km\"."
                        : "a line of an edge list has a source, a target and a length in km.");
    }
}
