package org.flexgrid.pce.online.priced;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.Policy;
import org.flexgrid.pce.online.PolicyType;
import org.flexgrid.pce.online.RouteSample;
import org.flexgrid.pce.online.SlotRanks;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/**
 * Over several routes and both ends of every free run, takes the place that costs later requests the least. It pays for its slots at each
 * fibre's price, which rises as the fibre fills, and for each gap that it leaves beside it. Above all it pays for the placements that it
 * takes from the routes of recent lightpaths, the more the fewer they have left.
 */
public final class PricedPolicy implements Policy {
    public static final PolicyType TYPE = PolicyType.onRoutes(
            "priced", 50, RouteOrder.HOPS, (network, profile, options, random) -> new PricedPolicy(network, profile));

    /** A slot costs 1, plus this times the share of its fibre that is in use. */
    private static final double SCARCITY = 4;

    /** A fibre that is less full counts as this full, so that a quiet network gets no detours. */
    private static final double QUIET = 0.25;

    /** Slots outside the profile's first band cost so many times more, which leaves them to the routes that have no other band. */
    private static final double LATER_BAND = 2;

    /** It stops after this many routes that have room, or that are too long to win. */
    private static final int ROUTES_COMPARED = 8;

    private static final int MEMORY = 512;

    /** Once the memory is full, one lightpath in this many takes the place of the oldest. */
    private static final int RENEWAL = 4;

    /** A remembered route counts with this share of its width, since a gap that is nearly wide enough will soon be so. */
    private static final double WIDTH_SHARE = 0.7;

    /** A placement is worth SCALE / (the share of the band that its route has left + OFFSET) ^ STEEPNESS, less that for PLENTY. */
    private static final double WORTH_SCALE = 5;

    private static final double WORTH_OFFSET = 0.02;
    private static final double WORTH_STEEPNESS = 0.65;
    private static final double PLENTY = 0.8;

    /** Losses are whole numbers, so many to the cost of a slot. */
    private static final double LOSS_UNITS = 1000;

    /** For any gap, and on top for one that is too narrow for the lightpaths that it remembers. */
    private static final double GAP_CHARGE = 0.62;

    private static final double NARROW_GAP_CHARGE = 0.1;

    /** For the top of the band, where lightpaths are one slot wide. Packing from one end keeps the same slots free on neighbouring fibres. */
    private static final double HEIGHT_CHARGE = 1.8;

    /** Wider gaps count as this. */
    private static final int WIDEST_GAP = 5;

    private final RouteSample recent;
    private final int[] recentWidths = new int[MEMORY];
    private final double[] priceByUse;
    private final long[] starts;

    /** By hop of the route at hand. */
    private final double[] prices;

    private final double[] heights;
    private final BitSet firstBand;

    /** By the gap's width, in slots at the fibre's price. */
    private final double[] gapCharges = new double[WIDEST_GAP + 1];

    private double heightCharge;

    private long learned;
    private long chargesSetAt = -1;

    private PricedPolicy(Network network, Profile profile) {
        int slots = profile.band().slots() + profile.guardSlots();
        heights = SlotRanks.of(profile);
        firstBand = profile.band().slotsOf(profile.bands().get(0).range());
        priceByUse = IntStream.rangeClosed(0, slots)
                .mapToDouble(used -> 1 + SCARCITY * Math.max(QUIET, (double) used / slots))
                .toArray();
        recent = new RouteSample(network.fibreCount(), slots, MEMORY, left ->
                (int) (LOSS_UNITS * Math.max(0, worth((double) left / slots) - worth(PLENTY))));
        starts = new long[(slots + 63) / 64];
        prices = new double[2 * network.nodeCount()];
    }

    private double worth(double left) {
        return WORTH_SCALE / Math.pow(left + WORTH_OFFSET, WORTH_STEEPNESS);
    }

    @Override
    public int memory() {
        return MEMORY;
    }

    @Override
    public void learn(int[] litFibres, int width) {
        long late = learned - MEMORY;
        if (late < 0 || late % RENEWAL == 0) {
            int number = (int) (late < 0 ? learned : late / RENEWAL % MEMORY);
            recent.set(number, litFibres, (int) Math.ceil(WIDTH_SHARE * width - 1e-9));
            recentWidths[number] = width;
        }
        learned++;
    }

    /** Gaps and height matter only as far as lightpaths are wide. */
    private void setCharges(int[] widths) {
        double mean = Arrays.stream(widths).average().orElseThrow();
        heightCharge = HEIGHT_CHARGE * Math.sqrt(mean);
        for (int gap = 1; gap <= WIDEST_GAP; gap++) {
            int size = gap;
            double tooWide = gap < WIDEST_GAP
                    ? (double) Arrays.stream(widths)
                                    .filter(width -> width > size)
                                    .count()
                            / widths.length
                    : 0;
            gapCharges[gap] = GAP_CHARGE * (1 - 1 / mean) + NARROW_GAP_CHARGE * Math.sqrt(gap) * tooWide;
        }
        chargesSetAt = learned;
    }

    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {
        recent.follow(spectrum);
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0, compared = 0; compared < ROUTES_COMPARED; i++) {
            Candidate candidate = allocation.candidate(i);
            if (candidate == null) {
                break;
            }
            int[] fibres = candidate.litFibres();
            int width = candidate.width(spectrum);
            if (learned > Math.min(2 * chargesSetAt, chargesSetAt + MEMORY)) {
                setCharges(
                        learned == 0
                                ? new int[] {width}
                                : Arrays.copyOf(recentWidths, (int) Math.min(MEMORY, learned)));
            }
            candidate.freeStarts(spectrum, starts);
            if (hasStart()) {
                compared++;
                double rent = 0;
                for (int hop = 0; hop < fibres.length; hop++) {
                    prices[hop] = priceByUse[spectrum.usedCount(fibres[hop])];
                    rent += width * prices[hop];
                }
                rent *= firstBand.get(candidate.signal().starts().lowest()) ? 1 : LATER_BAND;
                lowest = rent < lowest ? tryEnds(spectrum, allocation, candidate, rent, lowest) : lowest;
            } else if (lowest <= priceByUse[0] * width * fibres.length) {
                compared++;
            }
        }
        return lowest < Double.POSITIVE_INFINITY;
    }

    private boolean hasStart() {
        long any = 0;
        for (long word : starts) {
            any |= word;
        }
        return any != 0;
    }

    /** Takes any end of a free run that costs less than the ceiling, and gives the lowest cost. */
    private double tryEnds(Spectrum spectrum, Allocation allocation, Candidate candidate, double rent, double ceiling) {
        int[] fibres = candidate.litFibres();
        int width = candidate.width(spectrum);
        double perLoss = 1 / (LOSS_UNITS * recent.routesPerFibre());
        recent.assess(fibres, width);
        double lowest = ceiling;
        for (int word = 0; word < starts.length; word++) {
            long below = starts[word] << 1 | (word > 0 ? starts[word - 1] >>> 63 : 0);
            long above = starts[word] >>> 1 | (word + 1 < starts.length ? starts[word + 1] << 63 : 0);
            for (long ends = starts[word] & ~(below & above); ends != 0; ends &= ends - 1) {
                int first = word * 64 + Long.numberOfTrailingZeros(ends);
                double cost = rent + heightCharge * heights[first] + perLoss * recent.loss(first);
                for (int hop = 0; hop < fibres.length && cost < lowest; hop++) {
                    cost += prices[hop]
                            * (gapCharges[spectrum.freeRun(fibres[hop], first - 1, -1, WIDEST_GAP)]
                                    + gapCharges[spectrum.freeRun(fibres[hop], first + width, 1, WIDEST_GAP)]);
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
