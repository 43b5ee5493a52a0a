package org.flexgrid.pce.online;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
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
        final int choice;
        final int first;
        final List<Allocation> inTheWay;

        Place(int choice, int first, List<Allocation> inTheWay) {
            this.choice = choice;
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
        for (int choice = 0; choice < request.choices().widths.length; choice++) {
            addPlaces(request.choices(), choice, movable, spectrum.slots(), places);
        }
        places.sort(comparingInt((Place place) -> place.inTheWay.size())
                .thenComparingInt(place ->
                        request.choices().widths[place.choice] * request.choices().fibres[place.choice].length));
        for (Place place : places.subList(0, Math.min(places.size(), MOST_PLACES_TRIED))) {
            if (clear(spectrum, request.choices(), place)) {
                request.take(place.choice, place.first);
                return place.inTheWay;
            }
        }
        return List.of();
    }

    /** One place for each set of lightpaths that can be in the way on this route. */
    private static void addPlaces(
            Choices choices, int choice, List<? extends Allocation> movable, int slots, List<Place> places) {
        BitSet route = new BitSet();
        Arrays.stream(choices.fibres[choice]).forEach(route::set);
        List<Allocation> met = movable.stream()
                .filter(allocation -> Arrays.stream(allocation.fibres()).anyMatch(route::get))
                .collect(toList());
        int width = choices.widths[choice];
        BitSet firsts = new BitSet();
        firsts.set(0);
        met.forEach(allocation -> firsts.set(allocation.firstSlot() + allocation.width()));
        Starts starts = choices.starts[choice];
        (choices.startsAnywhere ? firsts.stream() : IntStream.range(0, slots).filter(starts::allows))
                .filter(first -> first + width <= slots)
                .forEach(first -> {
                    List<Allocation> inTheWay = new ArrayList<>();
                    for (Allocation allocation : met) {
                        if (allocation.firstSlot() < first + width
                                && first < allocation.firstSlot() + allocation.width()) {
                            inTheWay.add(allocation);
                        }
                    }
                    if (!inTheWay.isEmpty() && inTheWay.size() <= MOST_MOVES) {
                        places.add(new Place(choice, first, inTheWay));
                    }
                });
    }

    private boolean clear(Spectrum spectrum, Choices choices, Place place) {
        int[] fibres = choices.fibres[place.choice];
        int width = choices.widths[place.choice];
        Spectrum trial = spectrum.copy();
        List<Allocation> moved = new ArrayList<>();
        for (Allocation allocation : place.inTheWay) {
            trial.release(allocation.fibres(), allocation.firstSlot(), allocation.width());
            Spectrum withPlaceKept = trial.copy();
            withPlaceKept.occupy(fibres, place.first, width);
            Allocation elsewhere = new Allocation(allocation.demand(), allocation.choices());
            if (!policy.choose(withPlaceKept, elsewhere)) {
                return false;
            }
            trial.occupy(elsewhere.fibres(), elsewhere.firstSlot(), elsewhere.width());
            moved.add(elsewhere);
        }
        // Spectrum that cannot be moved may be in the way too.
        if (!trial.isFree(fibres, place.first, width)) {
            return false;
        }
        for (int i = 0; i < moved.size(); i++) {
            place.inTheWay
                    .get(i)
                    .take(
                            moved.get(i).route(),
                            moved.get(i).width(),
                            moved.get(i).firstSlot());
        }
        spectrum.resetTo(trial);
        return true;
    }
}
