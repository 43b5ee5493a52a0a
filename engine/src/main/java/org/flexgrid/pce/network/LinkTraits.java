package org.flexgrid.pce.network;

import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a link has besides its ends and lengths. Immutable. */
public final class LinkTraits {
    public static final LinkTraits NONE = new LinkTraits(List.of());

    private final List<String> riskGroups;

    public LinkTraits(Collection<String> riskGroups) {
        this.riskGroups = List.copyOf(new TreeSet<>(riskGroups));
    }

    /** Links with a name in common fail together. */
    public List<String> riskGroups() {
        return riskGroups;
    }

    public LinkTraits inRiskGroups(Collection<String> names) {
        return new LinkTraits(names);
    }

    /** For a link whose two fibres were described apart. */
    public LinkTraits and(LinkTraits other) {
        return new LinkTraits(
                Stream.concat(riskGroups.stream(), other.riskGroups.stream()).collect(toList()));
    }
}
