package org.flexgrid.pce.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.Position;
import org.flexgrid.pce.plan.Demand;

/** Reads NetworkX node-link JSON. Such files carry many attributes of other tools, so unknown keys are passed over. */
final class NodeLinkReader {
    private static final double MAX_LINK_KM = 100_000;

    private final Element root;
    private final Network.Builder builder = Network.builder();
    private final Map<String, Node> nodeById = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private int estimatedLengths;

    NodeLinkReader(Element root) {
        this.root = root;
    }

    NetworkFile read() {
        readNodes(root.get("nodes").items());
        if (root.find("links").isPresent() && root.find("edges").isPresent()) {
            throw root.get("edges").error("there are both \"links\" and \"edges\". Keep one.");
        }
        List<Element> links = root.get("links", "edges").items();

        if (root.find("directed").map(Element::flag).orElse(false)) {
            pairFibres(links);
        } else {
            for (Element link : links) {
                double lengthKm = lengthKm(link);
                addLink(link, id(link), lengthKm, OptionalDouble.of(lengthKm));
                builder.having(LinkFormat.read(link));
            }
        }
        if (estimatedLengths > 0) {
            notes.add("No distance is given for " + Words.count(estimatedLengths, "link")
                    + ", so the great circle is used. Real fibre is longer.");
        }
        return new NetworkFile(builder.build(), readDemands(), notes);
    }

    private void readNodes(List<Element> nodes) {
        Set<String> names = new HashSet<>();
        for (Element entry : nodes) {

            String id = entry.get("id", "name").name();
            if (nodeById.containsKey(id)) {
                throw entry.error("two nodes have the id " + Words.quote(id) + ".");
            }
            String label = entry.get("name", "id").name();
            String name = Network.freshId(label, names);
            if (!name.equals(label)) {
                notes.add("The name " + Words.quote(label) + " is repeated, so node " + id + " is called "
                        + Words.quote(name) + ".");
            }
            Node plain = new Node(name, position(entry), entry.findInteger("addDropPorts", 0, 1_000_000))
                    .withRegenerators(
                            entry.findInteger("regenerators", 0, 1_000_000).orElse(0));
            double stepGHz = entry.findNumber("centerStepGHz", Element::number).orElse(plain.centerStepGHz());
            Node node = entry.locate(() -> plain.withCenterStepGHz(stepGHz));
            nodeById.put(id, node);
            builder.node(node);
        }
    }

    private static Optional<Position> position(Element node) {
        if (node.find("latitude", "longitude").isPresent()) {
            return Position.of(
                    node.get("latitude").number(), node.get("longitude").number());
        }
        return node.find("pos")
                .filter(Element::isArray)
                .map(Element::items)
                .filter(pair -> pair.size() == 2)
                .flatMap(pair -> Position.of(pair.get(1).number(), pair.get(0).number()));
    }

    /** Each fibre pairs with a reverse one: that with its id where there is one, else the first in the file. */
    private void pairFibres(List<Element> fibres) {
        Map<List<String>, Deque<Element>> waiting = new HashMap<>();
        Map<Element, Element> reverseOf = new HashMap<>();
        Set<Element> reverses = new HashSet<>();
        for (boolean byId : new boolean[] {true, false}) {
            for (Element fibre : fibres) {
                if (reverseOf.containsKey(fibre)
                        || reverses.contains(fibre)
                        || (byId && id(fibre).isEmpty())) {
                    continue;
                }
                String from = end(fibre, "source").name();
                String to = end(fibre, "target").name();
                String tag = byId ? id(fibre).orElseThrow() : "";
                Element first = waiting.computeIfAbsent(List.of(to, from, tag), key -> new ArrayDeque<>())
                        .poll();
                if (first == null) {
                    waiting.computeIfAbsent(List.of(from, to, tag), key -> new ArrayDeque<>())
                            .add(fibre);
                } else {
                    reverseOf.put(first, fibre);
                    reverses.add(fibre);
                }
            }
        }
        for (Element fibre : fibres) {
            if (!reverses.contains(fibre)) {
                Optional<Element> reverse = Optional.ofNullable(reverseOf.get(fibre));
                addLink(
                        fibre,
                        id(fibre).or(() -> reverse.flatMap(NodeLinkReader::id)),
                        lengthKm(fibre),
                        reverse.stream().mapToDouble(this::lengthKm).findFirst());
                builder.having(
                        LinkFormat.read(fibre), reverse.map(LinkFormat::read).orElse(LinkTraits.NONE));
            }
        }
        int unpaired = fibres.size() - 2 * reverses.size();
        if (unpaired > 0) {
            notes.add("There is no way back for " + Words.count(unpaired, "fibre")
                    + ", which only one-way demands can use.");
        }
    }

    private void addLink(Element link, Optional<String> id, double lengthKm, OptionalDouble backKm) {
        String from = end(link, "source").name();
        String to = end(link, "target").name();
        link.locate(() -> builder.link(id, from, to, lengthKm, backKm));
    }

    private static Optional<String> id(Element link) {
        return link.find("id").map(Element::name);
    }

    private Node end(Element link, String key) {
        return node(link.get(key), link.get(key).name());
    }

    private Node node(Element citing, String id) {
        Node node = nodeById.get(id);
        if (node == null) {
            throw citing.error("no node has the id " + Words.quote(id) + "." + Words.didYouMean(id, nodeById.keySet()));
        }
        return node;
    }

    private double lengthKm(Element link) {
        Optional<Element> given = link.find("distance", "dist");
        if (given.isPresent()) {
            double km = given.get().number();
            if (km < 0 || km > MAX_LINK_KM) {
                throw given.get().invalid("a length in km, from 0 to " + Words.number(MAX_LINK_KM));
            }
            return km;
        }
        Node from = end(link, "source");
        Node to = end(link, "target");
        String missing = "the link " + from.name() + "-" + to.name() + " has no \"distance\"";
        for (Element field : link.fields()) {
            if (field.key().toLowerCase(Locale.ROOT).matches(".*(dist|length|km).*|weight")) {
                throw field.error(missing + ". If " + Words.quote(field.key()) + " is its length in km, rename it.");
            }
        }
        if (from.position().isEmpty() || to.position().isEmpty()) {
            throw link.error(missing + ". Give it one in km, or give both nodes a latitude and a longitude.");
        }
        estimatedLengths++;
        return from.position().get().kmTo(to.position().get());
    }

    /** TopoHub's matrix: {@code graph.demands[source][target]}. */
    private List<Demand> readDemands() {
        List<Demand> demands = new ArrayList<>();
        Optional<Element> matrix = root.find("graph")
                .filter(Element::isObject)
                .flatMap(graph -> graph.find("demands"))
                .filter(Element::isObject);
        for (Element row : matrix.map(Element::fields).orElse(List.of())) {
            for (Element cell : row.fields()) {
                String source = node(row, row.key()).name();
                String target = node(cell, cell.key()).name();
                if (cell.number() != 0 && !source.equals(target)) {
                    demands.add(
                            Demand.ofRate("d" + (demands.size() + 1), source, target, cell.positive(Double.MAX_VALUE)));
                }
            }
        }
        return demands;
    }
}
