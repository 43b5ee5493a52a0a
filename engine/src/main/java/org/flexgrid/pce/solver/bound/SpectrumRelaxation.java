package org.flexgrid.pce.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.flexgrid.pce.spectrum.Spectrum;

/** A plan's slots must offer, at their prices, at least what the demands' cheapest routes cost. */
final class SpectrumRelaxation extends Relaxation {
    /** The gaps at which it stops: where the rounded bound is final, and in any case. The search is guided by the prices. */
    private static final double LOOSE_TOLERANCE = 1e-3;

    private static final double TOLERANCE = 1e-5;
    private static final int BISECTIONS = 40;

    /** For each lane, the slots in use. Those above the band count as free, so that the bound can exceed it. */
    private final BitSet[] used;

    /** For each lane, how many of those lie below the bound. */
    private final int[] usedBelow;

    private final int usedUpTo;
    private double highest;

    SpectrumRelaxation(Lanes lanes, List<Need> needs, Pricing pricing, Spectrum guarded) {
        super(lanes, needs, pricing, new double[lanes.count]);
        this.used = lanes.usedSlots(guarded);
        this.usedBelow = new int[lanes.count];
        this.usedUpTo = Arrays.stream(used).mapToInt(BitSet::length).max().orElse(0);
    }

    /** In slots, guard included, and not rounded. */
    double bound() {
        return highest;
    }

    @Override
    int[] ports(Need need) {
        return new int[0];
    }

    @Override
    double[] usualPrices() {
        return DoubleStream.generate(() -> 1.0 / lanes.count).limit(lanes.count).toArray();
    }

    /** The highest slot is a variable too. It is at its best where the prices add up to 1. */
    @Override
    void adjustCapacities() {
        double low = 0;
        double high = 2 * fullest();
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            double sum = 0;
            for (int lane = 0; lane < lanes.count; lane++) {
                sum += routing.scarcity(lane, middle - usedBelow[lane]);
            }
            low = sum > 1 ? middle : low;
            high = sum > 1 ? high : middle;
        }
        for (int lane = 0; lane < lanes.count; lane++) {
            routing.capacities[lane] = high - usedBelow[lane];
            routing.reprice(lane);
        }
    }

    @Override
    double usualCapacity(int resource) {
        return Math.max(highest, fullest() / 2);
    }

    private double fullest() {
        double fullest = 0;
        for (int lane = 0; lane < lanes.count; lane++) {
            fullest = Math.max(fullest, routing.load[lane] + usedBelow[lane]);
        }
        return fullest;
    }

    @Override
    boolean takeBound(double[] prices, double[] least) {
        // A demand that no route can carry is in no plan.
        double needed = slotsThatPay(
                prices, Arrays.stream(least).filter(Double::isFinite).sum());
        boolean better = needed > highest;
        if (better) {
            highest = needed;
            Arrays.setAll(usedBelow, lane -> used[lane].get(0, (int) highest).cardinality());
        }
        return better;
    }

    private double slotsThatPay(double[] prices, double cost) {
        double slotPrice = Arrays.stream(prices).sum();
        double[] lost = new double[usedUpTo];
        for (int lane = 0; lane < used.length; lane++) {
            for (int slot = used[lane].nextSetBit(0); slot >= 0; slot = used[lane].nextSetBit(slot + 1)) {
                lost[slot] += prices[lane];
            }
        }
        // A hair less than the cost, so that rounding cannot push the bound past a run of slots that are all in use.
        double unpaid = cost * (1 - 1e-9);
        for (int slot = 0; slot < usedUpTo && unpaid > 0; slot++) {
            double offered = slotPrice - lost[slot];
            if (offered >= unpaid) {
                return slot + unpaid / offered;
            }
            unpaid -= Math.max(0, offered);
        }
        return unpaid > 0 ? usedUpTo + unpaid / slotPrice : 0;
    }

    @Override
    boolean isTight() {
        double fullest = fullest();
        return fullest <= highest * (1 + (fullest <= Math.ceil(highest) ? LOOSE_TOLERANCE : TOLERANCE));
    }
}
