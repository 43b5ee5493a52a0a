package org.flexgrid.emulator.plant;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.ChannelSpacing;
import org.onosproject.net.OchSignal;

/** A range of frequencies. The emulator does its own arithmetic, in MHz, so that it can witness the engine's. */
public final class Passband {
    private static final long ANCHOR_MHZ = 193_100_000;
    private static final long SLOT_MHZ = 12_500;

    private final long lowMHz;
    private final long highMHz;

    /** Where it has gaps, the ranges between them. */
    private final Optional<List<Passband>> parts;

    Passband(long lowMHz, long highMHz) {
        this(lowMHz, highMHz, Optional.empty());
    }

    private Passband(long lowMHz, long highMHz, Optional<List<Passband>> parts) {
        this.parts = parts;
        this.lowMHz = lowMHz;
        this.highMHz = highMHz;
    }

    public static Passband band(double lowestTHz, int slots) {
        long lowMHz = Math.round(lowestTHz * 1e6);
        if ((lowMHz - ANCHOR_MHZ) % SLOT_MHZ != 0) {
            throw new InputException("lowestTHz is " + lowestTHz + "; it must be 193.1 plus a multiple of 0.0125.");
        }
        return new Passband(lowMHz, lowMHz + slots * SLOT_MHZ);
    }

    static Passband of(OchSignal signal) {
        long centreMHz = signal.centralFrequency().asHz() / 1_000_000;
        long halfMHz = signal.slotWidth().asHz() / 2_000_000;
        return new Passband(centreMHz - halfMHz, centreMHz + halfMHz);
    }

    public long lowMHz() {
        return lowMHz;
    }

    public long highMHz() {
        return highMHz;
    }

    public int n() {
        return (int) ((lowMHz + highMHz - 2 * ANCHOR_MHZ) / SLOT_MHZ);
    }

    public int m() {
        return (int) ((highMHz - lowMHz) / SLOT_MHZ);
    }

    /** The 12.5 GHz slices that make it up, as ONOS tracks them. */
    public Set<OchSignal> slices() {
        return LongStream.iterate(lowMHz, low -> low < highMHz, low -> low + SLOT_MHZ)
                .mapToObj(low -> new Passband(low, low + SLOT_MHZ))
                .filter(this::contains)
                .map(slice -> OchSignal.newFlexGridSlot(slice.n()))
                .collect(toSet());
    }

    /** The channels of 50 GHz on the fixed grid that lie inside it. */
    Set<OchSignal> channels() {
        return IntStream.rangeClosed(Math.floorDiv(n() - m(), 8), Math.floorDiv(n() + m(), 8) + 1)
                .mapToObj(number -> OchSignal.newDwdmSlot(ChannelSpacing.CHL_50GHZ, number))
                .filter(channel -> contains(of(channel)))
                .collect(toSet());
    }

    /** Without its lowest slots. */
    Passband above(int slots) {
        return new Passband(Math.min(highMHz, lowMHz + slots * SLOT_MHZ), highMHz, parts);
    }

    /** It passes only what lies within one of these. */
    Passband cutTo(List<Passband> ranges) {
        return new Passband(lowMHz, highMHz, Optional.of(List.copyOf(ranges)));
    }

    boolean isOnFixedGrid(double spacingGHz) {
        long spacingMHz = Math.round(1000 * spacingGHz);
        return highMHz - lowMHz == spacingMHz && (lowMHz + spacingMHz / 2 - ANCHOR_MHZ) % spacingMHz == 0;
    }

    /** Whether its width is within the limits that the node states. */
    boolean hasWidthFor(Node node) {
        long widthMHz = highMHz - lowMHz;
        return widthMHz >= Math.round(1000 * node.minWidthGHz().orElse(0))
                && widthMHz <= Math.round(1000 * node.maxWidthGHz().orElse(Double.MAX_VALUE))
                && widthMHz % Math.round(1000 * node.widthStepGHz().orElse(0.001)) == 0;
    }

    boolean holdsCentreOf(Passband other) {
        return 2 * lowMHz <= other.lowMHz + other.highMHz && other.lowMHz + other.highMHz <= 2 * highMHz;
    }

    boolean overlaps(Passband other) {
        return lowMHz < other.highMHz && other.lowMHz < highMHz;
    }

    boolean contains(Passband other) {
        return lowMHz <= other.lowMHz
                && other.highMHz <= highMHz
                && (parts.isEmpty() || parts.get().stream().anyMatch(part -> part.contains(other)));
    }
}
