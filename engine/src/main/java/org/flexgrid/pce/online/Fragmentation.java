package org.flexgrid.pce.online;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.spectrum.Spectrum;

/** How the free slots of a network lie. Each figure is over the fibres that exist. */
public final class Fragmentation {
    private final IntSummaryStatistics widestRuns = new IntSummaryStatistics();
    private final DoubleSummaryStatistics scattered = new DoubleSummaryStatistics();

    public Fragmentation(Network network, Spectrum spectrum) {
        IntStream.range(0, network.fibreCount()).filter(network::exists).forEach(fibre -> {
            int free = spectrum.slots() - spectrum.usedCount(fibre);
            int widest = spectrum.widestFreeRun(new int[] {fibre});
            widestRuns.accept(widest);
            scattered.accept(free == 0 ? 0 : 1 - (double) widest / free);
        });
    }

    /** The mean share of a fibre's free slots that lie outside its widest free run. */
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
