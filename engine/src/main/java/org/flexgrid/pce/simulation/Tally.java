package org.flexgrid.pce.simulation;

import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Fragmentation;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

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

    /** {@code absentSlots} is the mean number on a fibre that lie outside its bands. */
    void sample(Network network, Profile profile, Spectrum spectrum, double absentSlots) {
        samples++;
        utilisation += (IntStream.range(0, network.fibreCount())
                                .filter(network::exists)
                                .map(spectrum::usedCount)
                                .average()
                                .orElse(0)
                        - absentSlots)
                / Math.max(1, spectrum.slots() - absentSlots);
        fragmentation += new Fragmentation(network, profile, spectrum).share();
    }
}
