package org.flexgrid.pce.app.report;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;

/** What one port can pass, what is lit on it, and what a new lightpath could have. Each list has the lowest range first. */
public final class PortSpectrum {
    private final Band band;
    private final BitSet supported;
    private final BitSet available;
    private final List<Channel> occupied;

    /** {@code held} is what other applications have, and {@code closed} all else that a new lightpath cannot have. */
    PortSpectrum(Band band, BitSet missing, Set<Channel> ours, BitSet held, BitSet closed) {
        this.band = band;
        supported = new BitSet();
        supported.set(0, band.slots());
        supported.andNot(missing);
        occupied = Stream.concat(ours.stream(), ranges(held).stream())
                .distinct()
                .sorted(comparingInt(Channel::n).thenComparingInt(Channel::m))
                .collect(toList());
        available = (BitSet) supported.clone();
        available.andNot(closed);
        occupied.forEach(channel -> available.andNot(band.touchedSlots(channel)));
    }

    private List<Channel> ranges(BitSet slots) {
        return SlotRange.runs(slots, band::channel);
    }

    public List<Channel> supported() {
        return ranges(supported);
    }

    public List<Channel> available() {
        return ranges(available);
    }

    /** One range for each of our lightpaths, and one for each run of slots that others have. */
    public List<Channel> occupied() {
        return occupied;
    }
}
