package org.flexgrid.pce.candidate;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.GroupSpectrum;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Slots and add/drop groups for all lightpaths of a route set at once. They share no fibre, but may meet in a group, so that the lowest
 * slots of one can be the only slots of another. It is a depth-first search.
 */
public final class JointFit {
    /** Lightpaths that each have room nearly always fit together within a few tries, or never. */
    private static final int MOST_TRIES = 2000;

    private final RouteSet set;
    private final GroupSpectrum groups;
    private final Spectrum spectrum;
    private final ToIntFunction<Candidate> preferredSlot;
    private final List<Candidate> chosen = new ArrayList<>();
    private final int[] firstSlots;
    private int tries;

    private JointFit(RouteSet set, Spectrum spectrum, ToIntFunction<Candidate> preferredSlot) {
        this.set = set;
        this.spectrum = spectrum;
        this.groups = spectrum.groups();
        this.preferredSlot = preferredSlot;
        this.firstSlots = new int[set.legs().size()];
    }

    /** On the lowest slots that it finds. */
    public static Optional<JointFit> of(RouteSet set, Spectrum guarded) {
        return of(set, guarded, leg -> leg.firstFit(guarded));
    }

    /** Each lightpath first tries its preferred slot, which is one at which it fits, or {@link Spectrum#NO_FIT}. The spectrum ends as it was. */
    public static Optional<JointFit> of(RouteSet set, Spectrum guarded, ToIntFunction<Candidate> preferredSlot) {
        JointFit fit = new JointFit(set, guarded, preferredSlot);
        return fit.restHasRoom() && fit.placeNext() ? Optional.of(fit) : Optional.empty();
    }

    /** For a set whose lightpaths each have room. */
    static boolean exists(RouteSet set, Spectrum guarded) {
        return !set.hasGroups()
                || !guarded.hasGroups()
                || set.legs().size() == 1
                || of(set, guarded).isPresent();
    }

    /** With its groups chosen. */
    public RouteSet set() {
        return new RouteSet(chosen);
    }

    /** By lightpath. */
    public int[] firstSlots() {
        return firstSlots.clone();
    }

    private boolean restHasRoom() {
        return set.legs().stream().skip(chosen.size()).allMatch(leg -> leg.firstFit(spectrum) != Spectrum.NO_FIT);
    }

    private boolean placeNext() {
        if (chosen.size() == firstSlots.length) {
            return true;
        }
        Candidate leg = set.legs().get(chosen.size());
        int preferred = preferredSlot.applyAsInt(leg);
        if (preferred == Spectrum.NO_FIT) {
            return false;
        }
        return placeAt(leg, preferred)
                || (leg.hasGroups()
                        && leg.freeStarts(spectrum).stream()
                                .anyMatch(first -> first != preferred && placeAt(leg, first)));
    }

    private boolean placeAt(Candidate leg, int first) {
        if (!leg.hasGroups()) {
            return place(leg, first);
        }
        EndGroups ends = leg.groups().orElseThrow();
        List<GroupChoice> atTarget = options(ends.target(), first, leg.slots(), !leg.endsAtRegenerator());
        return options(ends.source(), first, leg.slots(), !leg.startsAtRegenerator()).stream()
                .anyMatch(source -> atTarget.stream().anyMatch(target -> place(leg.in(source, target), first)));
    }

    private boolean place(Candidate leg, int first) {
        if (++tries > MOST_TRIES) {
            return false;
        }
        firstSlots[chosen.size()] = first;
        chosen.add(leg);
        leg.occupy(spectrum, first);
        boolean found = restHasRoom() && placeNext();
        leg.release(spectrum, first);
        if (!found) {
            chosen.remove(chosen.size() - 1);
        }
        return found;
    }

    private List<GroupChoice> options(GroupChoice end, int first, int slots, boolean isDemandsEnd) {
        return Arrays.stream(groups.optionsWithPorts(end))
                .filter(option -> groups.fits(end, option, first, slots)
                        && (!isDemandsEnd || end.isContentionless() || isLeft(end, option)))
                .mapToObj(end::only)
                .collect(toList());
    }

    /** Each held port serves one route, and only the routes beyond those take free ports. */
    private boolean isLeft(GroupChoice end, int option) {
        Stream<GroupChoice> earlier = chosen.stream()
                .flatMap(leg -> leg.groups().stream())
                .flatMap(ends -> ends.both().stream())
                .filter(other -> other.node() == end.node());
        if (end.takesPort(option)) {
            return earlier.filter(other -> other.takesPort(0)).count() < set.routes() - end.heldPorts();
        }
        return earlier.filter(other -> !other.takesPort(0) && other.group() == end.group(option))
                        .count()
                < IntStream.range(0, end.heldPorts())
                        .filter(held -> end.group(held) == end.group(option))
                        .count();
    }
}
