package org.flexgrid.pce.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.flexgrid.pce.plan.Lightpath;

/** A lightpath of a plan: its route, mode and slots. Immutable. */
public final class Assignment {
    private final Lightpath lightpath;

    Assignment(Lightpath lightpath) {
        this.lightpath = lightpath;
    }

    public String demand() {
        return lightpath.demand();
    }

    /** The names of its nodes. */
    public List<String> route() {
        return lightpath.route();
    }

    /** Empty for a demand of a fixed width. */
    public Optional<String> mode() {
        return lightpath.mode();
    }

    /** The transceivers at each end; empty for a demand of a fixed width. */
    public OptionalInt carriers() {
        return lightpath.carriers();
    }

    /** Counts from 0. */
    public int firstSlot() {
        return lightpath.firstSlot();
    }

    /** Its centre is 193.1 THz + n x 6.25 GHz. */
    public int n() {
        return lightpath.channel().n();
    }

    /** Its width, in slots of 12.5 GHz. */
    public int m() {
        return lightpath.channel().m();
    }
}
