package org.flexgrid.pce.app.report;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.spectrum.Spectrum;

/** Who uses which slots of one fibre. */
public final class FibreSpectrum {
    private final String source;
    private final String target;
    private final List<SlotRange> ranges;
    private final int usedSlots;
    private final int widestFreeRun;

    FibreSpectrum(Fibre fibre, Snapshot snapshot, Map<String, BitSet> slotsByConnection) {
        source = snapshot.topology().name(fibre.ends().src().deviceId());
        target = snapshot.topology().name(fibre.ends().dst().deviceId());
        List<SlotRange> all = new ArrayList<>();
        slotsByConnection.forEach(
                (id, slots) -> all.addAll(SlotRange.of(slots, SlotRange.Use.CONNECTION, Optional.of(id))));
        all.addAll(SlotRange.of(snapshot.heldSlots(fibre.ends()), SlotRange.Use.FOREIGN, Optional.empty()));
        all.addAll(SlotRange.of(
                fibre.traits().reserved().get(0, snapshot.band().slots()), SlotRange.Use.RESERVED, Optional.empty()));
        all.addAll(SlotRange.of(snapshot.missingSlots(fibre), SlotRange.Use.NOT_OFFERED, Optional.empty()));
        all.sort(comparingInt(SlotRange::firstSlot));
        ranges = List.copyOf(all);
        Spectrum used = new Spectrum(1, snapshot.band().slots());
        ranges.forEach(range -> used.occupy(0, range.firstSlot(), range.slots()));
        usedSlots = used.usedCount(0);
        widestFreeRun = used.widestFreeRun(new int[] {0});
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    /** Lowest first. They may overlap. */
    public List<SlotRange> ranges() {
        return ranges;
    }

    public int usedSlots() {
        return usedSlots;
    }

    public int widestFreeRun() {
        return widestFreeRun;
    }
}
