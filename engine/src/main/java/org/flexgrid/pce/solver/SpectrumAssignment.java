package org.flexgrid.pce.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.plan.TradeOff;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Where the demands of an instance are placed so far. A solver sees only demands of one lightpath, and placing or clearing those
 * allocates nothing. Not thread-safe.
 */
public final class SpectrumAssignment {
    final Instance instance;
    private final Spectrum spectrum;
    private final FreePorts freePorts;

    /** By demand, its first lightpath. */
    private final @Nullable Candidate[] chosen;

    private final int[] firstSlots;

    /** By demand, all its lightpaths. For one that a solver has placed, it is made on first use. */
    private final @Nullable Place[] places;

    private List<TradeOff> front = List.of();
    private int served;
    private long links;
    private long slotLinks;

    /** Nothing is placed. */
    public SpectrumAssignment(Instance instance) {
        this.instance = instance;
        this.spectrum = instance.guardedSpectrum().copy();
        this.freePorts = instance.freePorts().copy();
        this.chosen = new Candidate[instance.size()];
        this.firstSlots = new int[instance.size()];
        this.places = new Place[instance.size()];
    }

    SpectrumAssignment copy() {
        SpectrumAssignment copy = new SpectrumAssignment(instance);
        placed().forEach(demand -> copy.place(demand, placeOf(demand)));
        return copy;
    }

    public void clear() {
        spectrum.resetTo(instance.guardedSpectrum());
        freePorts.resetTo(instance.freePorts());
        Arrays.fill(chosen, null);
        Arrays.fill(places, null);
        served = 0;
        links = 0;
        slotLinks = 0;
    }

    /** Whether both ends of the demand have an add/drop port to spare. */
    public boolean hasPorts(int demand) {
        return freePorts.addDrop(instance.source(demand)) > 0 && freePorts.addDrop(instance.target(demand)) > 0;
    }

    boolean hasPorts(RouteSet set) {
        return set.hasPorts(freePorts);
    }

    /** The lowest slot at which the candidate fits with its guard bands, or {@link Spectrum#NO_FIT}. */
    public int firstFit(Candidate candidate) {
        return candidate.firstFit(spectrum);
    }

    /** Whether one of an end's options has a port and these slots free. */
    boolean fits(GroupChoice end, int option, int firstSlot, int slots) {
        return spectrum.groups().fits(end, option, firstSlot, slots);
    }

    Optional<Place> firstFit(RouteSet set) {
        return Place.firstFit(set, spectrum, freePorts);
    }

    /** Every slot at which the candidate fits. */
    public BitSet freeStarts(Candidate candidate) {
        return candidate.freeStarts(spectrum);
    }

    /** Places the demand on the first of its candidates that has room, if any has. */
    public void placeOnFirstRoute(int demand) {
        for (Candidate candidate : instance.candidates(demand)) {
            if (placeFirstFit(demand, candidate)) {
                return;
            }
        }
    }

    /** Places the demand on the candidate's lowest free slots, if it has room and the demand has ports. */
    public boolean placeFirstFit(int demand, Candidate candidate) {
        int firstSlot = hasPorts(demand) ? firstFit(candidate) : Spectrum.NO_FIT;
        if (firstSlot != Spectrum.NO_FIT) {
            place(demand, candidate, firstSlot);
        }
        return firstSlot != Spectrum.NO_FIT;
    }

    /** Takes the first route set with room that ends within the limit, or else the one that ends lowest. */
    void placeLow(int demand, int limit) {
        Place lowest = null;
        for (RouteSet set : instance.routeSets(demand)) {
            Place place = lowest == null || lowest.top > limit ? firstFit(set).orElse(null) : null;
            lowest = place != null && (lowest == null || place.top < lowest.top) ? place : lowest;
        }
        if (lowest != null) {
            place(demand, lowest);
        }
    }

    /** The caller has made sure of the ports and the room. It chooses the add/drop groups, unless the caller has. */
    public void place(int demand, Candidate candidate, int firstSlot) {
        Candidate inGroups = candidate.chooseGroups(spectrum, firstSlot);
        chosen[demand] = inGroups;
        firstSlots[demand] = firstSlot;
        served++;
        take(inGroups, firstSlot);
    }

    /** The caller has made sure of the ports and the room. */
    void place(int demand, Place place) {
        places[demand] = place;
        place(demand, place.set.legs().get(0), place.firstSlots[0]);
        for (int leg = 1; leg < place.firstSlots.length; leg++) {
            take(place.set.legs().get(leg), place.firstSlots[leg]);
        }
    }

    private void take(Candidate candidate, int firstSlot) {
        candidate.occupy(spectrum, firstSlot);
        count(candidate, 1);
    }

    void remove(int demand) {
        Place place = placeOf(demand);
        for (int leg = 0; leg < place.firstSlots.length; leg++) {
            place.set.legs().get(leg).release(spectrum, place.firstSlots[leg]);
            count(place.set.legs().get(leg), -1);
        }
        chosen[demand] = null;
        places[demand] = null;
        served--;
    }

    private void count(Candidate candidate, int sign) {
        candidate.takePorts(freePorts, sign);
        links += (long) sign * candidate.route().hops();
        slotLinks += (long) sign * candidate.slots() * candidate.route().hops();
    }

    /** Adds each demand that still fits on one of its candidates. */
    public void fill() {
        IntStream.range(0, chosen.length)
                .filter(demand -> !isPlaced(demand) && hasPorts(demand))
                .forEach(this::placeOnFirstRoute);
    }

    /** Adds each of these demands that still fits on one of its route sets. */
    void fillOnRouteSets(int[] demands) {
        int limit = instance.problem().objective() == Objective.SERVED ? Integer.MAX_VALUE : 0;
        Arrays.stream(demands).filter(demand -> !isPlaced(demand)).forEach(demand -> placeLow(demand, limit));
    }

    /** Adds each of these demands that still fits on any routes at all, while there is time. */
    void fillOnAnyRoutes(int[] demands, Run run) {
        for (int number : demands) {
            Demand demand = instance.demand(number);
            if (!isPlaced(number)
                    && !run.isOver()
                    && !instance.routeSets(number).isEmpty()
                    && Math.min(freePorts.addDrop(instance.source(number)), freePorts.addDrop(instance.target(number)))
                            >= demand.protection().routes()) {
                instance.routeSetFinder()
                        .anyWithRoom(demand, spectrum, freePorts)
                        .flatMap(this::firstFit)
                        .ifPresent(place -> place(number, place));
            }
        }
    }

    /** First on their route sets, and then on any routes. */
    void fill(int[] demands, Run run) {
        fillOnRouteSets(demands);
        fillOnAnyRoutes(demands, run);
    }

    public boolean isPlaced(int demand) {
        return chosen[demand] != null;
    }

    IntStream placed() {
        return IntStream.range(0, chosen.length).filter(this::isPlaced);
    }

    /** The candidate of a demand that is placed. */
    public Candidate chosen(int demand) {
        return requireNonNull(chosen[demand]);
    }

    public int firstSlot(int demand) {
        return firstSlots[demand];
    }

    /** Of a demand that is placed. */
    Place placeOf(int demand) {
        Place place = places[demand];
        if (place == null) {
            place = new Place(RouteSet.of(chosen(demand)), new int[] {firstSlots[demand]});
            places[demand] = place;
        }
        return place;
    }

    /** The trade-offs among which a multi-objective solver chose this assignment. */
    public void setFront(List<TradeOff> tradeOffs) {
        front = List.copyOf(tradeOffs);
    }

    List<TradeOff> front() {
        return front;
    }

    /** The sum of the placed routes' hops. */
    public long links() {
        return links;
    }

    public long slotLinks() {
        return slotLinks;
    }

    /** The highest slot in use, plus one. */
    private int spectrumSlots() {
        int top = 0;
        for (int demand = 0; demand < chosen.length; demand++) {
            Place place = places[demand];
            if (isPlaced(demand)) {
                top = Math.max(
                        top,
                        place != null
                                ? place.top
                                : firstSlots[demand] + chosen(demand).slots());
            }
        }
        return top;
    }

    private double worth() {
        double worth = 0;
        for (int demand = 0; demand < chosen.length; demand++) {
            worth += isPlaced(demand) ? instance.worth(demand) : 0;
        }
        return worth;
    }

    /** The objective's main terms as one number, lower being better. Slot-links are not in it. */
    public double cost() {
        return instance.problem().objective() == Objective.SERVED
                ? -worth()
                : (instance.size() - served) * (spectrum.slots() + 1.0) + spectrumSlots();
    }

    /** Whether it is better in the objective, or as good on fewer slot-links. */
    public boolean beats(SpectrumAssignment other) {
        return Arrays.compare(score(), other.score()) < 0;
    }

    /** The objective's terms, the weightiest first. Lower is better. */
    double[] score() {
        int regenerators = Arrays.stream(places)
                .mapToInt(place -> place == null ? 0 : place.set.regenerators())
                .sum();
        return instance.problem().objective() == Objective.SERVED
                ? new double[] {-Math.rint(1e6 * worth()), regenerators, slotLinks}
                : new double[] {instance.size() - served, regenerators, spectrumSlots(), slotLinks};
    }

    public Totals totals() {
        double gbps = placed().mapToDouble(
                        demand -> instance.demand(demand).gbps().orElse(0))
                .sum();
        return new Totals(served, instance.size() - served, gbps, spectrumSlots(), slotLinks);
    }

    Diagnosis diagnosis() {
        return new Diagnosis(
                instance.problem(), instance.routeSetFinder(), spectrum, freePorts, !instance.isCompound());
    }
}
