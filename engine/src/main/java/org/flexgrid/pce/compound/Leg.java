package org.flexgrid.pce.compound;

import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Signal;

/** One lightpath of a {@link RouteSet}, before it has slots. */
public final class Leg {
    private final Demand share;
    private final Route route;
    private final Signal signal;

    public Leg(Demand share, Route route, Signal signal) {
        this.share = share;
        this.route = route;
        this.signal = signal;
    }

    /** The part of the demand that it carries. */
    public Demand share() {
        return share;
    }

    public Route route() {
        return route;
    }

    public int slots() {
        return signal.slots();
    }

    public Lightpath at(int firstSlot, Band band) {
        return Lightpath.of(share, route, signal, firstSlot, band);
    }
}
