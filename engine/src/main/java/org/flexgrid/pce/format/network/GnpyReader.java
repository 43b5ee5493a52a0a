package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;

/** Reads GNPy's topology. A node is a ROADM, and a fibre is the chain of elements between two. */
final class GnpyReader {
    private static final List<String> TYPES =
            List.of("Roadm", "Transceiver", "Fiber", "RamanFiber", "Fused", "Edfa", "Multiband_amplifier");

    /** GNPy's own design adds amplifiers to a longer fibre. */
    private static final double LONGEST_SPAN_KM = 150;

    private static final double ADDED_SPAN_KM = 100;
    private static final double USUAL_DB_PER_KM = 0.2;
    private static final double USUAL_FUSED_DB = 1;

    private final Map<String, Element> byUid = new LinkedHashMap<>();
    private final Map<String, List<String>> next = new HashMap<>();

    /** For each ROADM, its transceivers. A transceiver with no ROADM is a node itself. */
    private final Map<String, Set<String>> nodes = new LinkedHashMap<>();

    private final Set<String> passed = new HashSet<>();

    static NetworkFile read(Element root) {
        return new GnpyReader().translate(root);
    }

    private NetworkFile translate(Element root) {
        for (Element element : root.get("elements").items()) {
            if (TYPES.stream().noneMatch(element.get("type").text()::equalsIgnoreCase)) {
                throw element.get("type").invalid("one of " + String.join(", ", TYPES));
            }
            if (byUid.put(element.get("uid").text(), element) != null) {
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
                next.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
            }
        }
        Set<String> attached = nodes.values().stream().flatMap(Set::stream).collect(toSet());
        byUid.keySet().stream()
                .filter(uid -> is(uid, "Transceiver") && !attached.contains(uid))
                .forEach(uid -> nodes.put(uid, Set.of()));
        NodeLink graph = new NodeLink(root);
        nodes.forEach((uid, transceivers) -> addNode(element(uid), transceivers, graph));
        nodes.keySet().forEach(uid -> next.getOrDefault(uid, List.of()).forEach(first -> addFibre(uid, first, graph)));
        return graph.read(true);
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

    private static void addNode(Element node, Set<String> transceivers, NodeLink graph) {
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

    private void addFibre(String from, String first, NodeLink graph) {
        List<double[]> spans = new ArrayList<>();
        double[] span = new double[2];
        boolean isJoined = true;
        String at = first;
        while (!nodes.containsKey(at)) {
            Element element = element(at);
            List<String> onward = next.getOrDefault(at, List.of());
            if (onward.size() != 1 || !passed.add(at)) {
                throw element.error(
                        Words.quote(at)
                                + " must be connected to one element before it and one after it, on the way from a ROADM to a ROADM.");
            }
            boolean isFibre = is(at, "Fiber") || is(at, "RamanFiber");
            if (!is(at, "Fused") && span[0] > 0 && !(isFibre && isJoined)) {
                spans.add(span);
                span = new double[2];
            }
            isJoined = is(at, "Fused");
            double km = isFibre ? lengthKm(element.get("params")) : 0;
            span[0] += km;
            span[1] += isFibre
                    ? lossDb(element.get("params"), km)
                    : isJoined ? figure(element.below("params", "loss")).orElse(USUAL_FUSED_DB) : 0;
            at = onward.get(0);
        }
        spans.add(span);
        Element place = element(first);
        graph.link(
                place,
                List.of(
                        place.value("source", from),
                        place.value("target", at),
                        place.value(
                                "distance",
                                String.valueOf(spans.stream()
                                        .mapToDouble(each -> each[0])
                                        .sum())),
                        place.list(
                                "spans",
                                spans.stream()
                                        .flatMap(each -> amplified(each[0], each[1], place))
                                        .collect(toList()))));
    }

    private static Stream<Element> amplified(double km, double lossDb, Element place) {
        int count = (int) Math.ceil(km / (km > LONGEST_SPAN_KM ? ADDED_SPAN_KM : LONGEST_SPAN_KM));
        return Stream.generate(() -> place.object(
                        "a span",
                        List.of(
                                place.value("km", String.valueOf(km / count)),
                                place.value("lossDb", String.valueOf(lossDb / count)))))
                .limit(count);
    }

    private static double lengthKm(Element params) {
        String unit = params.find("length_units").map(Element::text).orElse("km");
        if (!unit.equals("km") && !unit.equals("m")) {
            throw params.get("length_units").invalid("km or m");
        }
        return unit.equals("m")
                ? params.get("length").within(0, 1e7) / 1000
                : params.get("length").within(0, 1e4);
    }

    /** A loss that varies with frequency counts at its worst. */
    private static double lossDb(Element params, double km) {
        return km
                        * figure(params.below("loss_coef").stream()
                                        .flatMap(loss ->
                                                loss.isObject() ? loss.get("value").parts().stream() : Stream.of(loss))
                                        .collect(toList()))
                                .orElse(USUAL_DB_PER_KM)
                + Stream.of("con_in", "con_out", "att_in")
                        .mapToDouble(key -> figure(params.below(key)).orElse(0))
                        .sum();
    }

    private static OptionalDouble figure(List<Element> values) {
        return values.stream().mapToDouble(Element::number).max();
    }
}
