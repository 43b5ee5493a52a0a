package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.inventory.Snapshot;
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
    private final List<Drain> drains;

    /** Only a link that is {@code UP} takes new routes. */
    public enum LinkState {
        UP,
        /** It passes light, but no reach can be judged on it. */
        UNKNOWN_LENGTH,
        /** It cannot be used for new routes, but may still carry light. */
        UNCONFIRMED,
        DOWN
    }

    static List<LinkReport> all(Snapshot snapshot, Evidence evidence) {
        return snapshot.topology().links().entrySet().stream()
                .map(link -> new LinkReport(link.getKey(), link.getValue(), snapshot, evidence))
                .collect(toList());
    }

    private LinkReport(String id, List<Fibre> fibres, Snapshot snapshot, Evidence evidence) {
        OpticalTopology topology = snapshot.topology();
        this.drains = snapshot.open().drains().stream()
                .filter(drain -> fibres.stream().map(Fibre::ends).anyMatch(drain::covers))
                .collect(toList());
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

    /** By an order that names it. */
    public boolean isDrained() {
        return drains.stream().anyMatch(drain -> drain.kind() == Drain.Kind.LINK);
    }

    /** Whether it is drained, or a node at one of its ends is. */
    public boolean isClosed() {
        return !drains.isEmpty();
    }
}
