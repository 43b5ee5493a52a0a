package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;

/** Reads GNPy's topology. A node is a ROADM, and a fibre is the chain of elements between two. */
final class GnpyReader {
    private static final List<String> TYPES =
            List.of("Roadm", "Transceiver", "Fiber", "RamanFiber", "Fused", "Edfa", "Multiband_amplifier");

    private static final int LISTED = 5;

    private final NodeLink graph;
    private final GnpyLine line;
    private final Map<String, Element> byUid = new LinkedHashMap<>();
    private final Map<String, Set<String>> next = new HashMap<>();

    /** For each ROADM, its transceivers. A transceiver with no ROADM is a node itself. */
    private final Map<String, Set<String>> nodes = new LinkedHashMap<>();

    private final Set<String> passed = new HashSet<>();

    private GnpyReader(NodeLink graph) {
        this.graph = graph;
        this.line = new GnpyLine(graph.notes);
    }

    static NetworkFile read(Element root, ReadOptions options) {
        return new GnpyReader(new NodeLink(root, options)).translate(root);
    }

    private NetworkFile translate(Element root) {
        for (Element element : root.get("elements").items()) {
            if (TYPES.stream().noneMatch(element.get("type").text()::equalsIgnoreCase)) {
                throw element.get("type").invalid("one of " + String.join(", ", TYPES));
            }
            Element earlier = byUid.put(element.get("uid").text(), element);
            if (earlier != null && !earlier.saysTheSameAs(element)) {
                throw element.error("two elements have the uid "
                        + Words.quote(element.get("uid").text()) + ".");
            }
        }
        byUid.keySet().stream().filter(uid -> is(uid, "Roadm")).forEach(uid -> nodes.put(uid, new TreeSet<>()));
        for (Element connection : root.get("connections").items()) {
            String from = uid(connection.get("from_node"));
            String to = uid(connection.get("to_node"));
            if (is(from, "Roadm") ? is(to, "Transceiver") : is(to, "Roadm") && is(from, "Transceiver")) {
                requireNonNull(nodes.get(is(from, "Roadm") ? from : to)).add(is(from, "Roadm") ? to : from);
            } else {
                next.computeIfAbsent(from, key -> new LinkedHashSet<>()).add(to);
            }
            graph.notes.unusedBesides(connection, "its connections", "from_node to_node");
        }
        Set<String> attached = nodes.values().stream().flatMap(Set::stream).collect(toSet());
        byUid.keySet().stream()
                .filter(uid -> is(uid, "Transceiver") && !attached.contains(uid))
                .forEach(uid -> nodes.put(uid, Set.of()));
        nodes.forEach((uid, transceivers) -> addNode(element(uid), transceivers));
        nodes.keySet().forEach(uid -> next.getOrDefault(uid, Set.of()).forEach(first -> addFibre(uid, first)));
        graph.directed(true);
        reportUnused(root, attached);
        return graph.read();
    }

    private void reportUnused(Element root, Set<String> attached) {
        graph.notes.unusedBesides(root, "the file", "elements connections network_name metadata");
        line.report();
        List<String> strays = new ArrayList<>();
        byUid.forEach((uid, element) -> {
            if (is(uid, "Transceiver")) {
                graph.notes.unusedBesides(
                        LineFormat.flat(element), "type " + element.get("type").text(), "uid type");
            }
            if (!nodes.containsKey(uid) && !attached.contains(uid) && !passed.contains(uid)) {
                strays.add(Words.quote(uid));
            }
        });
        if (!strays.isEmpty()) {
            graph.notes.add(
                    "An element that no ROADM sends light to is left out: " + Words.listed(strays, LISTED) + ".");
        }
    }

    private boolean isFibre(String uid) {
        return is(uid, "Fiber") || is(uid, "RamanFiber");
    }

    private String uid(Element cited) {
        if (!byUid.containsKey(cited.text())) {
            throw cited.error("no element has the uid " + Words.quote(cited.text()) + ".");
        }
        return cited.text();
    }

    private Element element(String uid) {
        return requireNonNull(byUid.get(uid));
    }

    private boolean is(String uid, String type) {
        return element(uid).get("type").text().equalsIgnoreCase(type);
    }

    private void addNode(Element node, Set<String> transceivers) {
        String uid = node.get("uid").text();
        List<Element> fields = new ArrayList<>(List.of(
                node.value("id", uid),
                node.value("name", uid.replaceFirst("(?i)^(roadm|trx) +(?=.)", "")),
                node.list(
                        "aliases",
                        Stream.concat(Stream.of(uid), transceivers.stream())
                                .map(alias -> node.value("alias", alias))
                                .collect(toList()))));
        node.below("metadata", "location")
                .forEach(place -> fields.addAll(NodeLink.take(place, "latitude", "longitude")));
        graph.node(node, fields);
    }

    private void addFibre(String from, String first) {
        Element place = element(first);
        GnpySpans spans = new GnpySpans(graph.notes);
        List<Element> uids = new ArrayList<>();
        List<Element> passedOn = new ArrayList<>();
        if (is(from, "Roadm")) {
            passedOn.add(line.roadm(element(from), first));
        }
        String at = first;
        while (!nodes.containsKey(at)) {
            Element element = element(at);
            Set<String> onward = next.getOrDefault(at, Set.of());
            if (onward.size() != 1 || !passed.add(at)) {
                throw element.error(
                        Words.quote(at)
                                + " must be connected to one element before it and one after it, on the way from a ROADM to a ROADM.");
            }
            if (isFibre(at)) {
                spans.addFibre(element.get("params"));
            } else if (is(at, "Fused")) {
                spans.addFused(element);
            } else {
                spans.addAmplifier();
            }
            uids.add(element.get("uid"));
            if (!is(at, "Transceiver")) {
                passedOn.add(line.element(element));
            }
            at = onward.iterator().next();
        }
        if (is(at, "Roadm")) {
            passedOn.add(line.element(element(at)));
        }
        List<Element> fields = new ArrayList<>(spans.finish(place));
        fields.add(place.list("line", passedOn));
        fields.addAll(List.of(place.value("source", from), place.value("target", at), place.list("elements", uids)));
        graph.link(place, fields);
    }
}
