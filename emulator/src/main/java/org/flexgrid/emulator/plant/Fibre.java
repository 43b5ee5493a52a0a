package org.flexgrid.emulator.plant;

import java.util.Map;
import org.onosproject.net.ConnectPoint;

/** What ONOS calls a link: one direction, from a port to a port. */
public final class Fibre {
    private final String linkId;
    private final ConnectPoint from;
    private final ConnectPoint to;
    private final Map<String, String> annotations;
    private volatile boolean cut;

    Fibre(String linkId, ConnectPoint from, ConnectPoint to, Map<String, String> annotations) {
        this.linkId = linkId;
        this.from = from;
        this.to = to;
        this.annotations = annotations;
    }

    /** All that have one id are cut together. */
    public String linkId() {
        return linkId;
    }

    public ConnectPoint from() {
        return from;
    }

    public ConnectPoint to() {
        return to;
    }

    public Map<String, String> annotations() {
        return annotations;
    }

    public boolean isCut() {
        return cut;
    }

    public void setCut(boolean value) {
        cut = value;
    }
}
