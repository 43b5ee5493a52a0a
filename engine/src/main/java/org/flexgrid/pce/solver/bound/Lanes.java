package org.flexgrid.pce.solver.bound;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Spectrum;

/** What has a capacity and a price: each fibre, or each link where all demands are two-way. The nodes' ports are numbered after those. */
final class Lanes {
    final Network network;
    final int count;
    private final boolean areLinks;

    Lanes(Network network, List<Need> needs) {
        this.network = network;
        this.areLinks = needs.stream().allMatch(need -> need.direction == Direction.BOTH);
        this.count = areLinks ? network.linkCount() : network.fibreCount();
    }

    int of(int fibre) {
        return areLinks ? Network.linkOf(fibre) : fibre;
    }

    /** Those that a route takes. */
    int[] of(int[] fibres, Direction direction) {
        int[] lanes = new int[takesTwo(direction) ? 2 * fibres.length : fibres.length];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = i < fibres.length ? of(fibres[i]) : Network.reverse(fibres[i - fibres.length]);
        }
        return lanes;
    }

    private boolean takesTwo(Direction direction) {
        return !areLinks && direction == Direction.BOTH;
    }

    /** A two-way route must reach its longer way, which is at least the mean of both. */
    double km(int fibre, Direction direction) {
        return direction == Direction.BOTH
                ? (network.lengthKm(fibre) + network.lengthKm(Network.reverse(fibre))) / 2
                : network.lengthKm(fibre);
    }

    int ports(int node) {
        return count + node;
    }

    /** By lane. A two-way lightpath needs its slots free both ways. */
    BitSet[] usedSlots(Spectrum spectrum) {
        BitSet[] used = Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
        IntStream.range(0, network.fibreCount()).forEach(fibre -> used[of(fibre)].or(spectrum.usedSlots(fibre)));
        return used;
    }

    /** By fibre, what a slot costs a lightpath that goes along it; infinite where none can. */
    double[] stepPrices(double[] prices, Direction direction) {
        return IntStream.range(0, network.fibreCount())
                .mapToDouble(fibre -> !network.carries(fibre, direction)
                        ? Double.POSITIVE_INFINITY
                        : prices[of(fibre)] + (takesTwo(direction) ? prices[Network.reverse(fibre)] : 0))
                .toArray();
    }

    /** By fibre. */
    double[] fibrePrices(double[] prices) {
        return IntStream.range(0, network.fibreCount())
                .mapToDouble(fibre -> prices[of(fibre)] / (areLinks ? 2 : 1))
                .toArray();
    }
}
