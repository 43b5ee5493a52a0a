package org.flexgrid.pce.online.priced;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.Policy;
import org.flexgrid.pce.online.PolicyType;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/**
 * Over all routes and both ends of every free run, takes the place that costs later requests the least: its slots at each
 * fibre's price, which rises as the fibre fills, plus charges for each gap that it leaves beside it, and for taking
 * slots that neighbouring fibres have free too.
 */
public final class PricedPolicy implements Policy {
    public static final PolicyType TYPE = PolicyType.onRoutes(
            "priced", 50, RouteOrder.HOPS, (network, profile, options, random) -> new PricedPolicy(network, profile));

    /** A slot of an empty fibre costs 1, and one of a full fibre this much more. */
    private static final double SCARCITY = 3;

    private static final double STEEPNESS = 3;
    /** By the gap's width, the last for all wider ones; in slots at the fibre's price. */
    private static final double[] GAP_CHARGES = {0, 1.6, 2.4, 2.9, 2.6, 2.2};
    /** For the top of the band. Packing from one end keeps the same slots free on neighbouring fibres. */
    private static final double HEIGHT_CHARGE = 6;

    /** For a slot that is free on all neighbouring fibres, where it could have carried light through. */
    private static final double THROUGH_CHARGE = 0.8;

    /** For each fibre, those from which light can enter it or to which it can go on. */
    private final int[][] neighbours;

    private final double[] priceByUse;
    private final long[] starts;

    /** By first slot. The profile's first band counts as the lowest, wherever it lies. */
    private final double[] heightCharges;

    private PricedPolicy(Network network, Profile profile) {
        int guardedSlots = profile.band().slots() + profile.guardSlots();
        heightCharges = new double[guardedSlots];
        int[] ranked = profile.bands().stream()
                .flatMapToInt(band -> profile.band().slotsOf(band.range()).stream())
                .toArray();
        IntStream.range(0, ranked.length)
                .forEach(rank ->
                        heightCharges[ranked[rank]] = HEIGHT_CHARGE * rank / (ranked.length + profile.guardSlots()));
        neighbours = IntStream.range(0, network.fibreCount())
                .mapToObj(fibre -> IntStream.concat(
                                Arrays.stream(network.fibresTo(network.from(fibre))),
                                Arrays.stream(network.fibresFrom(network.to(fibre))))
                        .filter(other -> other != Network.reverse(fibre))
                        .toArray())
                .toArray(int[][]::new);
        priceByUse = IntStream.rangeClosed(0, guardedSlots)
                .mapToDouble(used -> 1 + SCARCITY * Math.pow((double) used / guardedSlots, STEEPNESS))
                .toArray();
        starts = new long[(guardedSlots + 63) / 64];
    }

    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {

        double lowest = Double.POSITIVE_INFINITY;
        for (Candidate candidate : allocation.candidates()) {
            int[] fibres = candidate.litFibres();
            int width = candidate.width(spectrum);
            double rent = 0;
            for (int i = 0; i < fibres.length && rent < lowest; i++) {
                rent += width * priceByUse[spectrum.usedCount(fibres[i])];
            }
            if (rent < lowest) {
                candidate.freeStarts(spectrum, starts);
                lowest = tryEnds(spectrum, allocation, candidate, rent, lowest);
            }
        }
        return lowest < Double.POSITIVE_INFINITY;
    }

    /** How many of the slots are free on the fibre's mean neighbour. */
    private double freeOnNeighbours(Spectrum spectrum, int fibre, int first, int width) {
        int free = 0;
        for (int neighbour : neighbours[fibre]) {
            free += width - spectrum.usedCount(neighbour, first, width);
        }
        return (double) free / Math.max(1, neighbours[fibre].length);
    }

    /** Takes any end of a free run that costs less than the ceiling, and gives the lowest cost. */
    private double tryEnds(Spectrum spectrum, Allocation allocation, Candidate candidate, double rent, double ceiling) {
        int[] fibres = candidate.litFibres();
        int width = candidate.width(spectrum);
        int widest = GAP_CHARGES.length - 1;
        double lowest = ceiling;
        for (int word = 0; word < starts.length; word++) {
            long below = starts[word] << 1 | (word > 0 ? starts[word - 1] >>> 63 : 0);
            long above = starts[word] >>> 1 | (word + 1 < starts.length ? starts[word + 1] << 63 : 0);
            for (long ends = starts[word] & ~(below & above); ends != 0; ends &= ends - 1) {
                int first = word * 64 + Long.numberOfTrailingZeros(ends);
                double cost = rent + heightCharges[first];
                for (int i = 0; i < fibres.length && cost < lowest; i++) {
                    cost += priceByUse[spectrum.usedCount(fibres[i])]
                            * (GAP_CHARGES[spectrum.freeRun(fibres[i], first - 1, -1, widest)]
                                    + GAP_CHARGES[spectrum.freeRun(fibres[i], first + width, 1, widest)]);
                }
                for (int i = 0; i < fibres.length && cost < lowest; i++) {
                    cost += THROUGH_CHARGE
                            * priceByUse[spectrum.usedCount(fibres[i])]
                            * freeOnNeighbours(spectrum, fibres[i], first, width);
                }
                if (cost < lowest) {
                    lowest = cost;
                    allocation.take(candidate, first);
                }
            }
        }
        return lowest;
    }
}
