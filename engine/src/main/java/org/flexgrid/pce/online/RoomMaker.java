package org.flexgrid.pce.online;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.spectrum.Starts;

/** Moves a few lightpaths out of the way of a request that would be blocked. Each move is valid by itself, in order. */
public final class RoomMaker {
    public static final int MOST_MOVES = 5;
    private static final int MOST_PLACES_TRIED = 60;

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
            addPlaces(candidate, movable, spectrum, places);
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

    /** One place for each set of lightpaths that can be in the way on this route. */
    private static void addPlaces(
            Candidate candidate, List<? extends Allocation> movable, Spectrum spectrum, List<Place> places) {
        int slots = spectrum.slots();
        BitSet route = new BitSet();
        Arrays.stream(candidate.litFibres()).forEach(route::set);
        List<Allocation> met = movable.stream()
                .filter(allocation ->
                        Arrays.stream(allocation.chosen().litFibres()).anyMatch(route::get))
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
            Allocation elsewhere = new Allocation(allocation.demand(), allocation.candidates());
            if (!policy.choose(withPlaceKept, elsewhere)) {
                return false;
            }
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
