package org.flexgrid.pce.format.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;

/** Reads NetworkX node-link JSON. Such files carry many attributes of other tools, so unknown keys are passed over. */
final class NodeLinkReader {
    private static final double MAX_LINK_KM = 100_000;

    private final Element root;
    private final Network.Builder builder = Network.builder();
    private final List<String> notes;
    private final NodeReader nodes;
    private final SortedMap<Integer, Element> unmeasured = new TreeMap<>();
    private int linkCount;
    private int estimatedLengths;
    private int plainLengths;

    NodeLinkReader(Element root, List<String> notes) {
        this.root = root;
        this.notes = new ArrayList<>(notes);
        this.nodes = new NodeReader(
                root.find("nodes")
                        .orElseThrow(() -> root.error(
                                "this JSON is no network: it has neither \"nodes\" nor GNPy's \"elements\"."))
                        .items(),
                builder,
                this.notes);
    }

    NetworkFile read() {
        if (root.find("links").isPresent() && root.find("edges").isPresent()) {
            throw root.get("edges").error("there are both \"links\" and \"edges\". Keep one.");
        }
        List<Element> links = root.get("links", "edges").items();

        if (root.find("directed").map(Element::flag).orElse(false)) {
            pairFibres(links);
        } else {
            links.forEach(link -> addLink(link, Optional.of(link)));
        }
        if (plainLengths > 0) {
            notes.add("The \"length\" of its links is taken to be in km.");
        }
        if (estimatedLengths > 0) {
            notes.add("No distance is given for " + Words.count(estimatedLengths, "link")
                    + ", so the great circle is used. Real fibre is longer.");
        }
        if (linkCount == 0) {
            notes.add("It has no links.");
        }
        return new NetworkFile(builder.build(), () -> CarriedDemands.read(root, nodes), notes, unmeasured);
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
                addLink(fibre, Optional.ofNullable(reverseOf.get(fibre)));
            }
        }
        int unpaired = fibres.size() - 2 * reverses.size();
        if (unpaired > 0) {
            notes.add("There is no way back for " + Words.count(unpaired, "fibre")
                    + ", which only one-way demands can use.");
        }
    }

    /** Where the network is not directed, a link is its own way back. A length that one way lacks is the other's. */
    private void addLink(Element link, Optional<Element> back) {
        if (linkCount == Limits.LINKS) {
            throw link.error(Limits.exceeded("links", Limits.LINKS));
        }
        Node from = end(link, "source");
        Node to = end(link, "target");
        Optional<Double> out = statedKm(link).or(() -> back.flatMap(this::statedKm));
        if (out.isEmpty() && from.position().isPresent() && to.position().isPresent()) {
            out = Optional.of(from.position().get().kmTo(to.position().get()));
            estimatedLengths++;
        } else if (out.isEmpty()) {
            unmeasured.put(linkCount, link);
        }
        double km = out.orElse(0.0);
        OptionalDouble backKm =
                back.stream().mapToDouble(fibre -> statedKm(fibre).orElse(km)).findFirst();
        Optional<String> id = id(link).or(() -> back.flatMap(NodeLinkReader::id));
        link.locate(() -> builder.link(id, from.name(), to.name(), km, backKm));
        builder.having(LinkFormat.read(link), back.map(LinkFormat::read).orElse(LinkTraits.NONE));
        linkCount++;
    }

    private static Optional<String> id(Element link) {
        return link.find("id").map(Element::name);
    }

    private Node end(Element link, String key) {
        return nodes.cited(link.get(key));
    }

    private Optional<Double> statedKm(Element link) {
        Optional<Element> given = link.find("distance", "dist", "km", "lengthKm", "length_km");
        plainLengths += given.isEmpty() && link.find("length").isPresent() ? 1 : 0;
        given = given.or(() -> link.find("length"));
        for (Element field : given.isPresent() ? List.<Element>of() : link.fields()) {
            if (field.key().toLowerCase(Locale.ROOT).matches(".*(dist|length|km).*|weight")) {
                throw field.error("the link " + end(link, "source").name() + "-"
                        + end(link, "target").name() + " has no \"distance\". If " + Words.quote(field.key())
                        + " is its length in km, rename it.");
            }
        }
        return given.map(length -> {
            if (length.number() < 0 || length.number() > MAX_LINK_KM) {
                throw length.invalid("a length in km, from 0 to " + Words.number(MAX_LINK_KM));
            }
            return length.number();
        });
    }
}
