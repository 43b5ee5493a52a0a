package org.flexgrid.pce.network;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a fibre of a link has besides its ends and length. Immutable. */
public final class LinkTraits {
    public static final LinkTraits NONE = new LinkTraits(List.of(), new BitSet(), List.of());

    private final List<String> riskGroups;
    private final BitSet reserved;
    private final List<Span> spans;

    private LinkTraits(Collection<String> riskGroups, BitSet reserved, List<Span> spans) {
        this.riskGroups = List.copyOf(new TreeSet<>(riskGroups));
        this.reserved = reserved;
        this.spans = List.copyOf(spans);
    }

    /** With these risk groups too. */
    public LinkTraits inRiskGroups(Collection<String> names) {
        return new LinkTraits(Stream.concat(riskGroups.stream(), names.stream()).collect(toList()), reserved, spans);
    }

    /** With these slots reserved too. */
    public LinkTraits reserving(BitSet slots) {
        BitSet all = reserved();
        all.or(slots);
        return new LinkTraits(riskGroups, all, spans);
    }

    public LinkTraits withSpans(List<Span> given) {
        return new LinkTraits(riskGroups, reserved, given);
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
}
