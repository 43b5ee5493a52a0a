package org.flexgrid.pce.simulation;

import org.flexgrid.pce.network.Network;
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

    /** A fibre's fragmentation is the share of its free slots that lie outside its widest free run. */
    void sample(Network network, Spectrum spectrum) {
        int fibres = 0;
        double used = 0;
        double scattered = 0;
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            if (network.exists(fibre)) {
                int free = spectrum.slots() - spectrum.usedCount(fibre);
                fibres++;
                used += 1 - (double) free / spectrum.slots();
                scattered += free == 0 ? 0 : 1 - (double) spectrum.widestFreeRun(new int[] {fibre}) / free;
            }
        }
        samples++;
        utilisation += used / Math.max(1, fibres);
        fragmentation += scattered / Math.max(1, fibres);
    }
}
