package org.flexgrid.pce.app.inventory;

import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.topology.Frequencies;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.jspecify.annotations.Nullable;

/** What a port offers, and what other applications hold of it. Immutable. */
public final class PortState {
    /** A port that has not been read. */
    static final PortState UNKNOWN = new PortState(Set.of(), Set.of(), false);

    private final Set<Channel> offered;
    private final Set<Channel> held;
    private final boolean heldWhole;

    /** Each snapshot asks every port again. */
    private volatile Map.@Nullable Entry<Band, BitSet> lastMissing;

    public PortState(Set<Channel> offered, Set<Channel> held, boolean heldWhole) {
        this.offered = Set.copyOf(offered);
        this.held = Set.copyOf(held);
        this.heldWhole = heldWhole;
    }

    PortState offering(Set<Channel> slices) {
        return new PortState(slices, held, heldWhole);
    }

    public boolean offersSlices() {
        return !offered.isEmpty();
    }

    /** For a transceiver, the centres of the channels of 50 GHz that its driver has offered as these slices. */
    Frequencies centres() {
        IntSummaryStatistics slices = offered.stream().mapToInt(Channel::n).summaryStatistics();
        return offered.isEmpty() ? Frequencies.ALL : new Frequencies(slices.getMin() + 3, slices.getMax() - 3);
    }

    /** Whether someone else holds the port or any of its slices. */
    public boolean isHeld() {
        return heldWhole || !held.isEmpty();
    }

    /** The band's slots that the port does not offer. The caller must not change them. */
    public BitSet missingSlots(Band band) {
        Map.Entry<Band, BitSet> known = lastMissing;
        if (known != null && known.getKey().equals(band)) {
            return known.getValue();
        }
        BitSet missing = new BitSet();
        IntStream.range(0, band.slots())
                .filter(slot -> !offered.contains(band.channel(slot, 1)))
                .forEach(missing::set);
        lastMissing = Map.entry(band, missing);
        return missing;
    }

    /** The band's slots that someone else holds. */
    public BitSet heldSlots(Band band) {
        BitSet slots = new BitSet();
        held.forEach(slice -> slots.or(band.touchedSlots(slice)));
        return slots;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PortState
                && offered.equals(((PortState) other).offered)
                && held.equals(((PortState) other).held)
                && heldWhole == ((PortState) other).heldWhole;
    }

    @Override
    public int hashCode() {
        return Objects.hash(offered, held, heldWhole);
    }
}
