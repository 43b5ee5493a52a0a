package org.flexgrid.pce.online;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.spectrum.EndGroups;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.Starts;

/** Moves a few lightpaths out of the way of a request that would be blocked. Each move is valid by itself, in order. */
public final class RoomMaker {
    public static final int MOST_MOVES = 5;
    private static final int MOST_PLACES_TRIED = 60;

    /** At each end of the request. */
    private static final int MOST_GROUPS_TRIED = 4;

    private final Policy policy;

    /** The policy finds the new places. */
    public RoomMaker(Policy policy) {
        this.policy = policy;
    }

    private static final class Place {
        final Candidate candidate;
        final int first;
        final List<Allocation> inTheWay;

        Place(Candidate candidate, int first, List<Allocation> inTheWay) {
            this.candidate = candidate;
            this.first = first;
            this.inTheWay = inTheWay;
        }
    }

    /**
     * Gives the request a place, and the allocations that were moved for it, in order. They and the spectrum are changed, but
     * the request's own slots are left free. Gives none, and changes nothing, where no room can be made.
     */
    public List<Allocation> makeRoom(Spectrum spectrum, Allocation request, List<? extends Allocation> movable) {
        List<Place> places = new ArrayList<>();
        for (Candidate candidate : request.candidates()) {
            inEachGroup(candidate, spectrum).forEach(inGroups -> addPlaces(inGroups, movable, spectrum, places));
        }
        places.sort(comparingInt((Place place) -> place.inTheWay.size())
                .thenComparingInt(place -> place.candidate.width(spectrum) * place.candidate.litFibres().length));
        for (Place place : places.subList(0, Math.min(places.size(), MOST_PLACES_TRIED))) {
            if (clear(spectrum, place)) {
                request.take(place.candidate, place.first);
                return place.inTheWay;
            }
        }
        return List.of();
    }

    private static List<Candidate> inEachGroup(Candidate candidate, Spectrum spectrum) {
        if (!candidate.hasGroups()) {
            return List.of(candidate);
        }
        EndGroups ends = candidate.groups().orElseThrow();
        return worthTrying(ends.source(), spectrum)
                .flatMap(source -> worthTrying(ends.target(), spectrum).map(target -> candidate.in(source, target)))
                .collect(toList());
    }

    private static Stream<GroupChoice> worthTrying(GroupChoice end, Spectrum spectrum) {
        return Arrays.stream(spectrum.groups().optionsWithPorts(end))
                .limit(MOST_GROUPS_TRIED)
                .mapToObj(end::only);
    }

    /** A lightpath that moves keeps its ports, and so its add/drop groups. */
    private static Allocation onItsPorts(Allocation allocation) {
        Candidate old = allocation.chosen();
        Demand demand = allocation.demand();
        return !old.hasGroups()
                ? new Allocation(demand, allocation.candidates())
                : new Allocation(
                        demand.with(demand.constraints().inGroups(old.groupLimits())),
                        Stream.of(allocation.candidates())
                                .map(other -> other.in(old.groups()))
                                .toArray(Candidate[]::new));
    }

    /** One place for each set of lightpaths that can be in the way on this route. */
    private static void addPlaces(
            Candidate candidate, List<? extends Allocation> movable, Spectrum spectrum, List<Place> places) {
        int slots = spectrum.slots();
        BitSet route = new BitSet();
        Arrays.stream(candidate.litFibres()).forEach(route::set);
        List<Allocation> met = movable.stream()
                .filter(allocation ->
                        Arrays.stream(allocation.chosen().litFibres()).anyMatch(route::get)
                                || candidate.contendsWith(allocation.chosen()))
                .collect(toList());
        int width = candidate.width(spectrum);
        BitSet firsts = new BitSet();
        firsts.set(0);
        met.forEach(allocation ->
                firsts.set(allocation.firstSlot() + allocation.chosen().width(spectrum)));
        Starts starts = candidate.signal().starts();
        (starts.isAny() ? firsts.stream() : IntStream.range(0, slots).filter(starts::allows))
                .filter(first -> first + width <= slots)
                .forEach(first -> {
                    List<Allocation> inTheWay = new ArrayList<>();
                    for (Allocation allocation : met) {
                        if (allocation.firstSlot() < first + width
                                && first
                                        < allocation.firstSlot()
                                                + allocation.chosen().width(spectrum)) {
                            inTheWay.add(allocation);
                        }
                    }
                    if (!inTheWay.isEmpty() && inTheWay.size() <= MOST_MOVES) {
                        places.add(new Place(candidate, first, inTheWay));
                    }
                });
    }

    private boolean clear(Spectrum spectrum, Place place) {
        Spectrum trial = spectrum.copy();
        List<Allocation> moved = new ArrayList<>();
        for (Allocation allocation : place.inTheWay) {
            allocation.chosen().release(trial, allocation.firstSlot());
            Spectrum withPlaceKept = trial.copy();
            place.candidate.occupy(withPlaceKept, place.first);
            Allocation elsewhere = onItsPorts(allocation);
            if (!policy.choose(withPlaceKept, elsewhere)) {
                return false;
            }
            elsewhere.take(elsewhere.chosen().in(allocation.chosen().groups()), elsewhere.firstSlot());
            elsewhere.chosen().occupy(trial, elsewhere.firstSlot());
            moved.add(elsewhere);
        }
        // Spectrum that cannot be moved may be in the way too.
        if (!place.candidate.isFree(trial, place.first)) {
            return false;
        }
        for (int i = 0; i < moved.size(); i++) {
            place.inTheWay.get(i).take(moved.get(i).chosen(), moved.get(i).firstSlot());
        }
        spectrum.resetTo(trial);
        return true;
    }
}
