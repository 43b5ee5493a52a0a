package org.flexgrid.pce.app.inventory;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Points;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** A link or a node that an operator has closed to new lightpaths. It goes by ports and device ids, which outlast a new name. Immutable. */
public final class Drain {
    private final Kind kind;
    private final String name;
    private final List<String> places;

    /** What is drained. */
    public enum Kind {
        LINK,
        NODE
    }

    /** {@code places} has a node's device id, or the ports at which a link's fibres start. */
    public Drain(Kind kind, String name, List<String> places) {
        this.kind = kind;
        this.name = name;
        this.places = places.stream().sorted().collect(toList());
    }

    /** By what a user has typed. */
    public static Drain of(Kind kind, String typed, OpticalTopology topology) {
        try {
            String name = kind == Kind.NODE
                    ? topology.directory().resolve(typed)
                    : topology.directory().resolveLink(typed);
            return new Drain(
                    kind,
                    name,
                    kind == Kind.NODE
                            ? List.of(topology.roadm(name).id().toString())
                            : requireNonNull(topology.links().get(name)).stream()
                                    .map(fibre -> Points.text(fibre.ends().src()))
                                    .collect(toList()));
        } catch (InputException e) {
            throw new RefusedException(RefusedException.Kind.NOT_FOUND, "NOT_FOUND", String.valueOf(e.getMessage()));
        }
    }

    public Kind kind() {
        return kind;
    }

    /** As it was when the drain began. */
    public String name() {
        return name;
    }

    public List<String> places() {
        return places;
    }

    public boolean covers(LinkKey fibre) {
        return kind == Kind.LINK
                ? places.contains(Points.text(fibre.src()))
                : covers(fibre.src().deviceId()) || covers(fibre.dst().deviceId());
    }

    public boolean covers(DeviceId device) {
        return places.contains(device.toString());
    }

    public boolean covers(Claim claim) {
        return claim.litFibres().stream().anyMatch(this::covers);
    }

    /** Whether both are of one link or one node. */
    public boolean isSameAs(Drain other) {
        return !Collections.disjoint(places, other.places);
    }

    @Override
    public String toString() {
        return "the " + Words.label(kind) + " " + name;
    }
}
