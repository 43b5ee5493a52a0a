package org.flexgrid.pce.app.topology;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.LinkTraits;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.LinkKey;

/** One direction, from one ROADM's port to another's: what ONOS calls a link, or a chain of them through amplifiers. */
public final class Fibre {
    private final List<ConnectPoint> ports;
    private final LinkKey ends;
    private final boolean up;
    private final OptionalDouble lengthKm;
    private final LengthSource lengthSource;
    private final LinkTraits traits;

    /** Where a length comes from, best first. */
    public enum LengthSource {
        CONFIGURATION,
        ANNOTATION,
        COORDINATES,
        UNKNOWN
    }

    Fibre(List<ConnectPoint> ports, boolean up, OptionalDouble lengthKm, LengthSource lengthSource, LinkTraits traits) {
        this.traits = traits;
        this.ports = List.copyOf(ports);
        this.ends = LinkKey.linkKey(ports.get(0), ports.get(ports.size() - 1));
        this.up = up;
        this.lengthKm = lengthKm;
        this.lengthSource = lengthSource;
    }

    public LinkKey ends() {
        return ends;
    }

    public boolean isUp() {
        return up;
    }

    public OptionalDouble lengthKm() {
        return lengthKm;
    }

    public LengthSource lengthSource() {
        return lengthSource;
    }

    /** All that its light passes, in order. */
    public List<ConnectPoint> ports() {
        return ports;
    }

    /** ONOS's links that make it up. */
    public List<LinkKey> links() {
        return IntStream.range(0, ports.size() / 2)
                .mapToObj(i -> LinkKey.linkKey(ports.get(2 * i), ports.get(2 * i + 1)))
                .collect(toList());
    }

    public LinkTraits traits() {
        return traits;
    }

    /** With no length, no mode is known to reach across it. */
    boolean isUsable() {
        return up && lengthKm.isPresent();
    }
}
