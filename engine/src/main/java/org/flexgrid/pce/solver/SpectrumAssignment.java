package org.flexgrid.pce.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.plan.TradeOff;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Where the demands of an instance are placed so far. Placing and clearing allocate nothing. Not thread-safe. */
public final class SpectrumAssignment {
    private final Instance instance;
    private final int guardSlots;
    private final Spectrum spectrum;
    private final int[] freePorts;
    private final @Nullable Candidate[] chosen;
    private final int[] firstSlots;
    private List<TradeOff> front = List.of();
    private int served;
    private double worth;
    private int spectrumSlots;
    private long links;
    private long slotLinks;

    /** Nothing is placed. */
    public SpectrumAssignment(Instance instance) {
        this.instance = instance;
        this.guardSlots = instance.problem().profile().guardSlots();
        this.spectrum = instance.guardedSpectrum().copy();
        this.freePorts = instance.freePorts().clone();
        this.chosen = new Candidate[instance.size()];
        this.firstSlots = new int[instance.size()];
    }

    public void clear() {
        spectrum.resetTo(instance.guardedSpectrum());
        System.arraycopy(instance.freePorts(), 0, freePorts, 0, freePorts.length);
        Arrays.fill(chosen, null);
        served = 0;
        worth = 0;
        spectrumSlots = 0;
        links = 0;
        slotLinks = 0;
    }

    /** Whether both ends of the demand have an add/drop port to spare. */
    public boolean hasPorts(int demand) {
        return freePorts[instance.source(demand)] > 0 && freePorts[instance.target(demand)] > 0;
    }

    /** The lowest slot at which the candidate fits with its guard bands, or {@link Spectrum#NO_FIT}. */
    public int firstFit(Candidate candidate) {
        return spectrum.firstFit(
                candidate.route().litFibres(),
                candidate.slots() + guardSlots,
                candidate.signal().starts());
    }

    /** Every slot at which the candidate fits. */
    public BitSet freeStarts(Candidate candidate) {
        long[] words = new long[(spectrum.slots() + 63) / 64];
        spectrum.freeStarts(
                candidate.route().litFibres(),
                candidate.slots() + guardSlots,
                candidate.signal().starts(),
                words);
        return BitSet.valueOf(words);
    }

    /** Places the demand on the first of its candidates that has room, if any has. */
    public void placeOnFirstRoute(int demand) {
        for (Candidate candidate : instance.candidates(demand)) {
            if (placeFirstFit(demand, candidate)) {
                return;
            }
        }
    }

    /** Adds each demand that still fits. */
    public void fill() {
        IntStream.range(0, chosen.length)
                .filter(demand -> !isPlaced(demand) && hasPorts(demand))
                .forEach(this::placeOnFirstRoute);
    }

    /** As {@link #fill}, on any route, for the first few of these demands and while there is time. */
    void fillOnAnyRoute(IntPredicate wanted, Run run) {
        IntStream.range(0, chosen.length)
                .filter(demand -> !isPlaced(demand) && wanted.test(demand))
                .limit(Diagnosis.MOST_FULL_SEARCHES)
                .filter(demand -> hasPorts(demand) && !run.isOver())
                .forEach(demand -> instance.routeSetFinder()
                        .anyTransparent(instance.demand(demand), spectrum)
                        .map(set -> set.legs().get(0))
                        .ifPresent(leg -> placeFirstFit(demand, new Candidate(leg.route(), leg.signal()))));
    }

    public int firstSlot(int demand) {
        return firstSlots[demand];
    }

    /** Whether it is better in the objective, or as good on fewer slot-links. */
    public boolean beats(SpectrumAssignment other) {
        return Math.abs(cost() - other.cost()) > 1e-9 * Math.abs(cost())
                ? cost() < other.cost()
                : slotLinks < other.slotLinks;
    }

    /** The trade-offs among which a multi-objective solver chose this assignment. */
    public void setFront(List<TradeOff> tradeOffs) {
        front = List.copyOf(tradeOffs);
    }

    List<TradeOff> front() {
        return front;
    }

    /** Places the demand on the candidate's lowest free slots, if it has room and the demand has ports. */
    public boolean placeFirstFit(int demand, Candidate candidate) {
        int firstSlot = hasPorts(demand) ? firstFit(candidate) : Spectrum.NO_FIT;
        if (firstSlot != Spectrum.NO_FIT) {
            place(demand, candidate, firstSlot);
        }
        return firstSlot != Spectrum.NO_FIT;
    }

    /** The caller has made sure of the ports and the room. */
    public void place(int demand, Candidate candidate, int firstSlot) {
        spectrum.occupy(candidate.route().litFibres(), firstSlot, candidate.slots() + guardSlots);
        freePorts[instance.source(demand)]--;
        freePorts[instance.target(demand)]--;
        chosen[demand] = candidate;
        firstSlots[demand] = firstSlot;
        served++;
        worth += instance.worth(demand);
        spectrumSlots = Math.max(spectrumSlots, firstSlot + candidate.slots());
        links += candidate.route().hops();
        slotLinks += (long) candidate.slots() * candidate.route().hops();
    }

    public boolean isPlaced(int demand) {
        return chosen[demand] != null;
    }

    /** The candidate of a demand that is placed. */
    public Candidate chosen(int demand) {
        return requireNonNull(chosen[demand]);
    }

    /** The sum of the placed routes' hops. */
    public long links() {
        return links;
    }

    public long slotLinks() {
        return slotLinks;
    }

    /** The objective's main terms as one number, lower being better. Slot-links are not in it. */
    public double cost() {
        return instance.problem().objective() == Objective.SERVED
                ? -worth
                : (instance.size() - served) * (spectrum.slots() + 1.0) + spectrumSlots;
    }

    public Totals totals() {
        double gbps = IntStream.range(0, chosen.length)
                .filter(this::isPlaced)
                .mapToDouble(demand -> instance.demand(demand).gbps().orElse(0))
                .sum();
        return new Totals(served, instance.size() - served, gbps, spectrumSlots, slotLinks);
    }

    Lightpath lightpath(int demand) {
        Candidate candidate = chosen(demand);
        return Lightpath.of(
                instance.demand(demand),
                candidate.route(),
                candidate.signal(),
                firstSlots[demand],
                instance.problem().profile());
    }

    Diagnosis diagnosis() {
        return new Diagnosis(
                instance.problem(), instance.routeSetFinder(), spectrum, freePorts, !instance.isCompound());
    }
}
