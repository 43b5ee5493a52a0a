package org.flexgrid.pce.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Other names by which a file knows nodes, links and the equipment along fibres. Immutable. */
public final class Aliases {
    private final Map<String, String> nodes;
    private final Map<String, Integer> links;
    private final Map<String, Integer> fibres;

    Aliases(Map<String, String> nodes, Map<String, Integer> links, Map<String, Integer> fibres) {
        this.nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
        this.links = Map.copyOf(links);
        this.fibres = Collections.unmodifiableMap(new LinkedHashMap<>(fibres));
    }

    /** By alias, the node's name. */
    public Map<String, String> nodes() {
        return nodes;
    }

    /** By the name of an element, such as an amplifier, the fibre that it lies on. */
    public Map<String, Integer> elements() {
        return fibres;
    }

    /** The link whose way back has this id, or on which this element lies. */
    Optional<Integer> link(String alias) {
        return Optional.ofNullable(links.get(alias))
                .or(() -> Optional.ofNullable(fibres.get(alias)).map(Network::linkOf));
    }
}
