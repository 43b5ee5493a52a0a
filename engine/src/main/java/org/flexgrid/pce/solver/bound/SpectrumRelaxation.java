package org.flexgrid.pce.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Spectrum;

/** A plan's slots must offer, at their prices, at least what the demands' cheapest routes cost. */
final class SpectrumRelaxation extends Relaxation {
    /** For each fibre, the slots in use. Those above the band count as free, so that the bound can exceed it. */
    private final BitSet[] used;

    private final int usedUpTo;
    private double highest;
    private double cost;

    SpectrumRelaxation(CheapestRoutes routes, Spectrum spectrum, int fibreCount) {
        super(routes, new double[fibreCount], 1);
        this.used = IntStream.range(0, fibreCount).mapToObj(spectrum::usedSlots).toArray(BitSet[]::new);
        this.usedUpTo = Arrays.stream(used).mapToInt(BitSet::length).max().orElse(0);
    }

    /** In slots, guard included, and not rounded. */
    double bound() {
        return highest;
    }

    @Override
    boolean evaluate() {
        cost = 0;
        routes.route(
                prices,
                (need, price) -> {
                    cost += price;
                    return true;
                },
                load);
        double needed = slotsThatPay();
        boolean better = needed > highest;
        if (better) {
            highest = needed;
            Arrays.setAll(
                    capacities,
                    fibre -> highest - used[fibre].get(0, (int) highest).cardinality());
        }
        return better;
    }

    private double slotsThatPay() {
        double slotPrice = Arrays.stream(prices).sum();
        double[] lost = new double[usedUpTo];
        for (int fibre = 0; fibre < used.length; fibre++) {
            for (int slot = used[fibre].nextSetBit(0); slot >= 0; slot = used[fibre].nextSetBit(slot + 1)) {
                lost[slot] += prices[fibre];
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

    /** The search is guided by the prices, so they are refined even when the rounded bound is final. */
    @Override
    boolean isTight(double[] meanLoad) {
        return fits(meanLoad);
    }
}
