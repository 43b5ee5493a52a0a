package org.flexgrid.pce.format.network;

import java.util.Optional;
import org.flexgrid.pce.format.Element;

/** An entry of a file's list of links: one fibre, or both. Entries are told apart by identity. */
final class LinkEntry {
    static final String[] SOURCE_KEYS = {"source", "src", "from"};
    static final String[] TARGET_KEYS = {"target", "dst", "to"};

    /** Under this key, a reader gives two fibres one value where the file says that they are a pair. */
    static final String PAIR = "pair of fibres";

    final Element element;
    final String from;
    final String to;
    final Optional<String> id;
    final Optional<Double> km;

    /** Whether the file says that it is one fibre; empty where it does not say. */
    final Optional<Boolean> isDirected;

    LinkEntry(Element element, NodeReader nodes, Lengths lengths, Optional<Boolean> fileIsDirected) {
        this.element = element;
        this.from = nodes.cited(element.get(SOURCE_KEYS)).name();
        this.to = nodes.cited(element.get(TARGET_KEYS)).name();
        this.id = element.find("id").map(Element::name);
        this.km = lengths.km(element);
        this.isDirected = Attributes.flag(element, "directed", "oneway")
                .or(() -> Attributes.flag(element, "bidirectional").map(both -> !both))
                .or(() -> fileIsDirected);
    }

    Optional<String> statedPair() {
        return element.find(PAIR).map(Element::text);
    }

    /** Whether it says all that the other does, and no more. */
    boolean repeats(LinkEntry other) {
        return element.saysTheSameAs(other.element);
    }

    @Override
    public String toString() {
        return from + ">" + to;
    }
}
