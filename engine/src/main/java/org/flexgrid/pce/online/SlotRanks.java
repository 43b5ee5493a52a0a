package org.flexgrid.pce.online;

import java.util.stream.IntStream;
import org.flexgrid.pce.transmission.Profile;

/** The order in which policies fill the slots: from the bottom of the profile's first band, wherever that lies, and then the other bands. */
public final class SlotRanks {
    private SlotRanks() {}

    /** By slot, the share of all bands' slots that come before it. */
    public static double[] of(Profile profile) {
        double[] ranks = new double[profile.band().slots()];
        int[] inOrder = profile.bands().stream()
                .flatMapToInt(band -> profile.band().slotsOf(band.range()).stream())
                .toArray();
        IntStream.range(0, inOrder.length).forEach(rank -> ranks[inOrder[rank]] = (double) rank / inOrder.length);
        return ranks;
    }
}
