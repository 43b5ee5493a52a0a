package org.flexgrid.pce.simulation;

import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Fragmentation;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.spectrum.Spectrum;

/** The counts of one run. */
final class Tally {
    final long[] blocked = new long[BlockReason.values().length];
    long requests;
    double askedSize;
    double blockedSize;
    long moves;
    long samples;
    double utilisation;
    double fragmentation;

    void sample(Network network, Spectrum spectrum) {
        samples++;
        utilisation += IntStream.range(0, network.fibreCount())
                        .filter(network::exists)
                        .map(spectrum::usedCount)
                        .average()
                        .orElse(0)
                / spectrum.slots();
        fragmentation += new Fragmentation(network, spectrum).share();
    }
}
