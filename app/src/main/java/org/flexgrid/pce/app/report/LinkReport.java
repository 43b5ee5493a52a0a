package org.flexgrid.pce.app.report;

import java.util.List;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;

/** A link as users see it. */
public final class LinkReport {
    private final String id;
    private final String source;
    private final String target;
    private final List<Fibre> fibres;
    private final LinkState state;

    /** Only a link that is {@code UP} takes new routes. */
    public enum LinkState {
        UP,
        /** It passes light, but no reach can be judged on it. */
        UNKNOWN_LENGTH,
        /** It cannot be used for new routes, but may still carry light. */
        UNCONFIRMED,
        DOWN
    }

    LinkReport(String id, List<Fibre> fibres, OpticalTopology topology, Evidence evidence) {
        this.id = id;
        this.fibres = fibres;
        this.source = topology.name(fibres.get(0).ends().src().deviceId());
        this.target = topology.name(fibres.get(0).ends().dst().deviceId());
        if (fibres.stream().allMatch(Fibre::isUp)) {
            state = fibres.get(0).lengthKm().isEmpty() ? LinkState.UNKNOWN_LENGTH : LinkState.UP;
        } else {
            state = fibres.stream()
                            .flatMap(fibre -> fibre.links().stream())
                            .anyMatch(link -> evidence.light(link) == Evidence.Light.LOST)
                    ? LinkState.DOWN
                    : LinkState.UNCONFIRMED;
        }
    }

    public String id() {
        return id;
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    /** The one from its source, then any way back. */
    public List<Fibre> fibres() {
        return fibres;
    }

    public LinkState state() {
        return state;
    }
}
