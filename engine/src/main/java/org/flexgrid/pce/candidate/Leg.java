package org.flexgrid.pce.candidate;

import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/** One lightpath of a {@link RouteSet}, before it has slots: a share of the demand, on all of a route or on one segment. */
public final class Leg {
    private final Demand share;
    private final Route route;
    private final Signal signal;

    public Leg(Demand share, Route route, Signal signal) {
        this.share = share;
        this.route = route;
        this.signal = signal;
    }

    /** What a lightpath of the demand takes, as indices of {@link Occupancy#freePorts()}. A regenerator counts where light enters it. */
    public static int[] ports(Demand demand, Route route) {
        Network network = route.network();
        int last = network.name(route.target()).equals(demand.target())
                ? route.target()
                : Occupancy.regenerators(network, route.target());
        return network.name(route.source()).equals(demand.source())
                ? new int[] {last, route.source()}
                : new int[] {last};
    }

    /** The part of the demand that it carries. Its ends are those of the whole demand. */
    public Demand share() {
        return share;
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

    public boolean endsAtRegenerator() {
        return !route.network().name(route.target()).equals(share.target());
    }

    /** Its lowest free slot in a spectrum {@linkplain Spectrum#withGuard with guard bands}, or {@link Spectrum#NO_FIT}. */
    public int firstFit(Spectrum guarded) {
        return guarded.firstFit(route.litFibres(), slots() + guarded.guardSlots(), signal.starts());
    }

    public Lightpath at(int firstSlot, Profile profile) {
        return Lightpath.of(share, route, signal, firstSlot, profile);
    }
}
