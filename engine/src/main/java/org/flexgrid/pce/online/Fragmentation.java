package org.flexgrid.pce.online;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/** How the free slots of a network lie. Each figure is over the fibres that exist, and each of their bands counts by itself. */
public final class Fragmentation {
    private final IntSummaryStatistics widestRuns = new IntSummaryStatistics();
    private final DoubleSummaryStatistics scattered = new DoubleSummaryStatistics();

    public Fragmentation(Network network, Profile profile, Spectrum spectrum) {
        IntStream.range(0, network.fibreCount()).filter(network::exists).forEach(fibre -> {
            int free = spectrum.slots() - spectrum.usedCount(fibre);
            int[] widest = widestRuns(network, profile, spectrum, fibre).toArray();
            Arrays.stream(widest).forEach(widestRuns);
            scattered.accept(
                    free == 0
                            ? 0
                            : Math.max(0, 1 - (double) Arrays.stream(widest).sum() / free));
        });
    }

    /** One for each band that the fibre has. */
    static IntStream widestRuns(Network network, Profile profile, Spectrum spectrum, int fibre) {
        return profile.bands().stream()
                .filter(band -> !band.lacking(network).get(fibre))
                .mapToInt(band -> profile.widestFreeRun(band, spectrum, new int[] {fibre}));
    }

    /** The mean share of a fibre's free slots that lie outside its widest free runs. */
    public double share() {
        return scattered.getAverage();
    }

    public double meanWidestRun() {
        return widestRuns.getAverage();
    }

    /** That of the worst fibre. */
    public int leastWidestRun() {
        return widestRuns.getCount() == 0 ? 0 : widestRuns.getMin();
    }
}
