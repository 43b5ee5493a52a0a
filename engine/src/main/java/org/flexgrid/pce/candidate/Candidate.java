package org.flexgrid.pce.candidate;

import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/**
 * A route with the signal that would be sent along it: a lightpath before it has slots. It carries a share of a demand, on all of a
 * route or on one segment between regenerators. Immutable.
 *
 * <p>Each spectrum that it is given has {@linkplain Spectrum#withGuard guard bands}.
 */
public final class Candidate {
    private final Demand share;
    private final Route route;
    private final Signal signal;

    // Copies, so that a search of the spectrum reads this object alone.
    private final int[] litFibres;
    private final int slots;
    private final Starts starts;
    private final int source;
    private final int target;

    private final boolean startsAtRegenerator;
    private final boolean endsAtRegenerator;

    public Candidate(Demand share, Route route, Signal signal) {
        this(share, route, signal, route.litFibres());
    }

    private Candidate(Demand share, Route route, Signal signal, int[] litFibres) {
        this.share = share;
        this.route = route;
        this.signal = signal;
        this.litFibres = litFibres;
        this.slots = signal.slots();
        this.starts = signal.starts();
        this.source = route.source();
        this.target = route.target();
        this.startsAtRegenerator = !route.network().name(source).equals(share.source());
        this.endsAtRegenerator = !route.network().name(target).equals(share.target());
    }

    /** The route and the signal that one of the demand's lightpaths has. */
    public static Candidate of(Demand demand, Lightpath lightpath, Problem problem) {
        Route route = lightpath.routeIn(problem.network());
        Profile profile = problem.profile();
        return new Candidate(
                demand,
                route,
                new Signal(
                        lightpath.mode().flatMap(profile::mode),
                        lightpath.slots(),
                        demand.starts(route, lightpath.slots(), profile.band())));
    }

    /** A copy that reads its fibres from an equal array, so that a caller can keep those close together in memory. */
    public Candidate reading(int[] sameFibres) {
        return new Candidate(share, route, signal, sameFibres);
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

    /** See {@link Route#litFibres}. */
    public int[] litFibres() {
        return litFibres;
    }

    /** Without the guard band. */
    public int slots() {
        return slots;
    }

    /** With the guard band. */
    public int width(Spectrum spectrum) {
        return slots + spectrum.guardSlots();
    }

    public boolean endsAtRegenerator() {
        return endsAtRegenerator;
    }

    boolean startsAtRegenerator() {
        return startsAtRegenerator;
    }

    /** Its lowest free slot, or {@link Spectrum#NO_FIT}. */
    public int firstFit(Spectrum spectrum) {
        return spectrum.firstFit(litFibres, width(spectrum), starts);
    }

    /** Marks every slot at which it fits, in the caller's words. */
    public void freeStarts(Spectrum spectrum, long[] into) {
        spectrum.freeStarts(litFibres, width(spectrum), starts, into);
    }

    public boolean isFree(Spectrum spectrum, int firstSlot) {
        return spectrum.isFree(litFibres, firstSlot, width(spectrum));
    }

    public void occupy(Spectrum spectrum, int firstSlot) {
        spectrum.occupy(litFibres, firstSlot, width(spectrum));
    }

    public void release(Spectrum spectrum, int firstSlot) {
        spectrum.release(litFibres, firstSlot, width(spectrum));
    }

    /** A regenerator counts for the segment that ends at it. A sign of -1 gives the ports back. */
    public void takePorts(FreePorts ports, int sign) {
        if (!startsAtRegenerator) {
            ports.takeAddDrop(source, sign);
        }
        if (endsAtRegenerator) {
            ports.takeRegenerators(target, sign);
        } else {
            ports.takeAddDrop(target, sign);
        }
    }

    public Lightpath at(int firstSlot, Profile profile) {
        return Lightpath.of(share, route, signal, firstSlot, profile);
    }
}
