package org.flexgrid.pce.network;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a fibre of a link has besides its ends and length. Immutable. */
public final class LinkTraits {
    public static final LinkTraits NONE = new LinkTraits(List.of(), new BitSet(), List.of(), List.of(), List.of());

    private final List<String> riskGroups;
    private final BitSet reserved;
    private final List<Span> spans;
    private final List<String> bands;
    private final List<LineElement> line;

    private LinkTraits(
            Collection<String> riskGroups,
            BitSet reserved,
            List<Span> spans,
            List<String> bands,
            List<LineElement> line) {
        this.riskGroups = List.copyOf(new TreeSet<>(riskGroups));
        this.reserved = reserved;
        this.spans = List.copyOf(spans);
        this.bands = List.copyOf(bands);
        this.line = List.copyOf(line);
    }

    /** With these risk groups too. */
    public LinkTraits inRiskGroups(Collection<String> names) {
        return new LinkTraits(
                Stream.concat(riskGroups.stream(), names.stream()).collect(toList()), reserved, spans, bands, line);
    }

    /** With these slots reserved too. */
    public LinkTraits reserving(BitSet slots) {
        BitSet all = reserved();
        all.or(slots);
        return new LinkTraits(riskGroups, all, spans, bands, line);
    }

    public LinkTraits withSpans(List<Span> given) {
        return new LinkTraits(riskGroups, reserved, given, bands, line);
    }

    public LinkTraits withBands(List<String> names) {
        return new LinkTraits(riskGroups, reserved, spans, names, line);
    }

    public LinkTraits withLine(List<LineElement> elements) {
        return new LinkTraits(riskGroups, reserved, spans, bands, elements);
    }

    /** Links with a name in common fail together. */
    public List<String> riskGroups() {
        return riskGroups;
    }

    /** A copy of the slots that no lightpath may use. */
    public BitSet reserved() {
        return (BitSet) reserved.clone();
    }

    /** None where they are not known. */
    public List<Span> spans() {
        return spans;
    }

    /** The letters of the bands for which it is equipped; none where that is not stated. */
    public List<String> bands() {
        return bands;
    }

    /** What its light passes, in order; none where that is not known. The ROADMs at its ends may be among them. */
    public List<LineElement> line() {
        return line;
    }

    /** The length of the fibres in its {@link #line}. */
    public double lineKm() {
        return line.stream()
                .mapToDouble(element -> element.figure("length").orElse(0))
                .sum();
    }
}
