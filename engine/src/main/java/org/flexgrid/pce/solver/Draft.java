package org.flexgrid.pce.solver;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Leg;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Where the demands of an instance are placed so far, each on a {@link RouteSet}. Not thread-safe. */
final class Draft {
    final Instance instance;
    private final int guardSlots;
    private final Spectrum spectrum;
    private final int[] freePorts;
    private final @Nullable Place[] places;

    /** A route set with its legs' first slots. */
    static final class Place {
        final RouteSet set;
        final int[] firsts;
        /** The highest slot, plus one. */
        final int top;

        Place(RouteSet set, int[] firsts) {
            this.set = set;
            this.firsts = firsts;
            int highest = 0;
            for (int leg = 0; leg < firsts.length; leg++) {
                highest = Math.max(highest, firsts[leg] + set.legs().get(leg).slots());
            }
            this.top = highest;
        }
    }

    Draft(Instance instance) {
        this.instance = instance;
        this.guardSlots = instance.problem().profile().guardSlots();
        this.spectrum = instance.guardedSpectrum().copy();
        this.freePorts = instance.freePorts().clone();
        this.places = new Place[instance.size()];
    }

    Draft(Instance instance, SpectrumAssignment assignment) {
        this(instance);
        for (int demand = 0; demand < places.length; demand++) {
            if (assignment.isPlaced(demand)) {
                Candidate chosen = assignment.chosen(demand);
                Leg leg = new Leg(instance.demand(demand), chosen.route(), chosen.signal());
                put(demand, new Place(new RouteSet(List.of(leg)), new int[] {assignment.firstSlot(demand)}));
            }
        }
    }

    Draft copy() {
        Draft copy = new Draft(instance);
        placed().forEach(demand -> copy.put(demand, place(demand)));
        return copy;
    }

    boolean isPlaced(int demand) {
        return places[demand] != null;
    }

    IntStream placed() {
        return IntStream.range(0, places.length).filter(this::isPlaced);
    }

    /** Of a demand that is placed. */
    Place place(int demand) {
        return requireNonNull(places[demand]);
    }

    /** The caller has made sure of the room and the ports. */
    void put(int demand, Place place) {
        places[demand] = place;
        place.set.takePorts(freePorts, 1);
        for (int i = 0; i < place.firsts.length; i++) {
            Leg leg = place.set.legs().get(i);
            spectrum.occupy(leg.route().litFibres(), place.firsts[i], leg.slots() + guardSlots);
        }
    }

    void remove(int demand) {
        Place place = place(demand);
        places[demand] = null;
        place.set.takePorts(freePorts, -1);
        for (int i = 0; i < place.firsts.length; i++) {
            Leg leg = place.set.legs().get(i);
            spectrum.release(leg.route().litFibres(), place.firsts[i], leg.slots() + guardSlots);
        }
    }

    /** Each leg on its lowest free slots; empty where one has none, or ports are lacking. */
    Optional<Place> firstFit(RouteSet set) {
        int[] firsts = new int[set.legs().size()];
        for (int i = 0; i < firsts.length; i++) {
            Leg leg = set.legs().get(i);
            firsts[i] = leg.firstFit(spectrum);
            if (firsts[i] == Spectrum.NO_FIT) {
                return Optional.empty();
            }
        }
        return set.hasPorts(freePorts) ? Optional.of(new Place(set, firsts)) : Optional.empty();
    }

    /** Takes the first route set with room that ends within the limit, or else the one that ends lowest. */
    void add(int demand, int limit) {
        Place lowest = null;
        for (RouteSet set : instance.routeSets(demand)) {
            Place place = lowest == null || lowest.top > limit ? firstFit(set).orElse(null) : null;
            lowest = place != null && (lowest == null || place.top < lowest.top) ? place : lowest;
        }
        if (lowest != null) {
            put(demand, lowest);
        }
    }

    /** Adds each of these demands that still fits on one of its candidates. */
    void fillOnCandidates(int[] demands) {
        int limit = instance.problem().objective() == Objective.SERVED ? Integer.MAX_VALUE : 0;
        Arrays.stream(demands).filter(demand -> !isPlaced(demand)).forEach(demand -> add(demand, limit));
    }

    /** Adds each of these demands that still fits: on its candidates or, while there is time, on any routes. */
    void fill(int[] demands, Run run) {
        fillOnCandidates(demands);
        for (int demand : demands) {
            if (!isPlaced(demand)
                    && !run.isOver()
                    && !instance.routeSets(demand).isEmpty()
                    && Math.min(freePorts[instance.source(demand)], freePorts[instance.target(demand)])
                            >= instance.demand(demand).protection().routes()) {
                instance.routeSetFinder()
                        .anyWithRoom(instance.demand(demand), spectrum, freePorts)
                        .flatMap(this::firstFit)
                        .ifPresent(place -> put(demand, place));
            }
        }
    }

    boolean hasPorts(RouteSet set) {
        return set.hasPorts(freePorts);
    }

    Totals totals() {
        int served = (int) placed().count();
        return new Totals(
                served,
                places.length - served,
                placed().mapToDouble(demand -> instance.demand(demand).gbps().orElse(0))
                        .sum(),
                placed().map(demand -> place(demand).top).max().orElse(0),
                placed().mapToLong(demand -> place(demand).set.slotLinks()).sum());
    }

    /** The objective's terms, the weightiest first. Lower is better. */
    double[] score() {
        Totals totals = totals();
        int regenerators =
                placed().map(demand -> place(demand).set.regenerators()).sum();
        return instance.problem().objective() == Objective.SERVED
                ? new double[] {
                    -Math.rint(1e6 * placed().mapToDouble(instance::worth).sum()), regenerators, totals.slotLinks()
                }
                : new double[] {totals.blocked(), regenerators, totals.spectrumSlots(), totals.slotLinks()};
    }

    List<Lightpath> lightpaths(int demand) {
        Place place = place(demand);
        return IntStream.range(0, place.firsts.length)
                .mapToObj(leg -> place.set
                        .legs()
                        .get(leg)
                        .at(place.firsts[leg], instance.problem().profile()))
                .collect(toList());
    }

    Diagnosis diagnosis() {
        return new Diagnosis(
                instance.problem(), instance.routeSetFinder(), spectrum, freePorts, !instance.isCompound());
    }
}
