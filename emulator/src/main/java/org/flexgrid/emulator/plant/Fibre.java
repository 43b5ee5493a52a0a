package org.flexgrid.emulator.plant;

import java.util.List;
import org.onosproject.net.ConnectPoint;

/** One direction of a link, from a line port to a line port. */
public final class Fibre {
    private final String linkId;
    private final ConnectPoint from;
    private final ConnectPoint to;
    private final double lengthKm;
    private final List<String> riskGroups;
    private volatile boolean cut;

    Fibre(String linkId, ConnectPoint from, ConnectPoint to, double lengthKm, List<String> riskGroups) {
        this.riskGroups = riskGroups;
        this.linkId = linkId;
        this.from = from;
        this.to = to;
        this.lengthKm = lengthKm;
    }

    public String linkId() {
        return linkId;
    }

    public ConnectPoint from() {
        return from;
    }

    public ConnectPoint to() {
        return to;
    }

    public double lengthKm() {
        return lengthKm;
    }

    public List<String> riskGroups() {
        return riskGroups;
    }

    public boolean isCut() {
        return cut;
    }

    public void setCut(boolean value) {
        cut = value;
    }
}
