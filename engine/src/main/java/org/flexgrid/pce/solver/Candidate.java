package org.flexgrid.pce.solver;

import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Signal;

/** A route that a demand could take, with the signal that it would send. */
public final class Candidate {
    private final Route route;
    private final Signal signal;

    Candidate(Route route, Signal signal) {
        this.route = route;
        this.signal = signal;
    }

    public Route route() {
        return route;
    }

    public Signal signal() {
        return signal;
    }

    public int slots() {
        return signal.slots();
    }
}
