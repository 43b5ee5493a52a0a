package org.flexgrid.pce.app.topology;

import java.util.OptionalDouble;
import org.flexgrid.pce.network.LinkTraits;
import org.onosproject.net.LinkKey;

/** What ONOS calls a link: one direction, from one ROADM's port to another's. */
public final class Fibre {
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

    public Fibre(LinkKey ends, boolean up, OptionalDouble lengthKm, LengthSource lengthSource, LinkTraits traits) {
        this.traits = traits;
        this.ends = ends;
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

    /** Those of its whole link. */
    public LinkTraits traits() {
        return traits;
    }

    /** With no length, no mode is known to reach across it. */
    boolean isUsable() {
        return up && lengthKm.isPresent();
    }
}
