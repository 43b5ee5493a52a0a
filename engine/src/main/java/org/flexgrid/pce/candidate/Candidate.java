package org.flexgrid.pce.candidate;

import static java.util.stream.Collectors.toMap;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.GroupLimit;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.Starts;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;
import org.jspecify.annotations.Nullable;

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

    /** Null where neither end can lie in an add/drop group. */
    private final @Nullable EndGroups groups;

    public Candidate(Demand share, Route route, Signal signal) {
        this(share, route, signal, route.litFibres(), groupsOf(share, route, signal));
    }

    private Candidate(Demand share, Route route, Signal signal, int[] litFibres, @Nullable EndGroups groups) {
        this.groups = groups;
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

    private static @Nullable EndGroups groupsOf(Demand share, Route route, Signal signal) {
        Network network = route.network();
        if (network.nodes().get(route.source()).addDropGroups().isEmpty()
                && network.nodes().get(route.target()).addDropGroups().isEmpty()) {
            return null;
        }
        return new EndGroups(
                share.groups(network, route.source(), true),
                share.groups(network, route.target(), false),
                signal.slots());
    }

    /** The route and the signal that one of the demand's lightpaths has, in its band and on the ports that it holds. */
    public static Candidate of(Demand demand, Lightpath lightpath, Problem problem) {
        Route route = lightpath.routeIn(problem.network());
        Profile profile = problem.profile();
        Optional<Mode> mode = lightpath.mode().flatMap(profile::mode);
        Demand share = demand.sized(lightpath.gbps().isPresent() ? lightpath.gbps() : demand.gbps(), demand.slots());
        Starts starts = profile.bandOf(lightpath.channel())
                .map(band -> share.starts(route, profile, band, mode, lightpath.slots()))
                .orElse(Starts.NONE);
        Candidate any = new Candidate(demand, route, new Signal(mode, lightpath.slots(), starts));
        return any.groups == null
                ? any
                : any.in(
                        any.groups.source().holding(lightpath.sourceGroup()),
                        any.groups.target().holding(lightpath.targetGroup()));
    }

    /** Empty where neither end can lie in an add/drop group. */
    public Optional<EndGroups> groups() {
        return Optional.ofNullable(groups);
    }

    public boolean hasGroups() {
        return groups != null;
    }

    /** With its ends in these add/drop groups. */
    public Candidate in(GroupChoice atSource, GroupChoice atTarget) {
        return new Candidate(share, route, signal, litFibres, new EndGroups(atSource, atTarget, slots));
    }

    /** With the groups of another that has the same ends, if there are any. */
    public Candidate in(Optional<EndGroups> others) {
        return others.map(ends -> in(ends.source(), ends.target())).orElse(this);
    }

    /** With its add/drop groups chosen, for a slot at which it fits. Only then can it occupy slots. */
    public Candidate chooseGroups(Spectrum spectrum, int firstSlot) {
        return groups == null || groups.isChosen()
                ? this
                : new Candidate(
                        share, route, signal, litFibres, spectrum.groups().choose(groups, firstSlot));
    }

    /** Whether it has an end in one add/drop group with this end. All groups are chosen. */
    public boolean contendsWith(GroupChoice end) {
        return groups != null && groups.contendsWith(end);
    }

    /** Whether the two must keep apart in an add/drop group. All groups are chosen. */
    public boolean contendsWith(Candidate other) {
        return groups != null && (other.contendsWith(groups.source()) || other.contendsWith(groups.target()));
    }

    /** By node, what holds a demand between its ends to the groups that are chosen for it. */
    public Map<String, GroupLimit> groupLimits() {
        return groups().stream()
                .flatMap(ends -> ends.both().stream())
                .collect(toMap(end -> route.network().name(end.node()), GroupLimit::of));
    }

    /** A copy that reads its fibres from an equal array, so that a caller can keep those close together in memory. */
    public Candidate reading(int[] sameFibres) {
        return new Candidate(share, route, signal, sameFibres, groups);
    }

    /** The part of the demand that it carries. Its ends are those of the whole demand. */
    public Demand share() {
        return share;
    }

    public Route route() {
        return route;
    }

    /** Whether the other has its route, its width and its choice of slots. */
    public boolean liesLike(Candidate other) {
        return slots == other.slots && starts.equals(other.starts) && route.equals(other.route);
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
        return groups == null
                ? spectrum.firstFit(litFibres, width(spectrum), starts)
                : spectrum.firstFit(litFibres, width(spectrum), starts, groups);
    }

    /** Marks every slot at which it fits, in the caller's words. */
    public void freeStarts(Spectrum spectrum, long[] into) {
        spectrum.freeStarts(litFibres, width(spectrum), starts, into);
        if (groups != null) {
            spectrum.keepFitting(groups, into);
        }
    }

    /** Every slot at which it fits. */
    public BitSet freeStarts(Spectrum spectrum) {
        long[] words = new long[(spectrum.slots() + 63) / 64];
        freeStarts(spectrum, words);
        return BitSet.valueOf(words);
    }

    public boolean isFree(Spectrum spectrum, int firstSlot) {
        return spectrum.isFree(litFibres, firstSlot, width(spectrum))
                && (groups == null || spectrum.groups().fits(groups, firstSlot));
    }

    public void occupy(Spectrum spectrum, int firstSlot) {
        spectrum.occupy(litFibres, firstSlot, width(spectrum));
        occupyGroups(spectrum, firstSlot);
    }

    /** As {@link #occupy}, but for the fibres. */
    public void occupyGroups(Spectrum spectrum, int firstSlot) {
        if (groups != null) {
            spectrum.groups().occupy(groups, firstSlot);
        }
    }

    public void release(Spectrum spectrum, int firstSlot) {
        spectrum.release(litFibres, firstSlot, width(spectrum));
        if (groups != null) {
            spectrum.groups().release(groups, firstSlot);
        }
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
        Lightpath lightpath = Lightpath.of(share, route, signal, firstSlot, profile);
        return groups == null
                ? lightpath
                : lightpath.inGroups(groups.source().group(), groups.target().group());
    }
}
