package org.flexgrid.pce.spectrum;

import java.util.BitSet;
import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.jspecify.annotations.Nullable;

/** The slots of 12.5 GHz that a fibre offers. All conversion between slot ranges and (n, m) is here, in integers. */
public final class Band {
    /** 51.2 THz: more than the O to L bands together. */
    public static final int MAX_SLOTS = 4096;

    /** The lower edge, in steps of 6.25 GHz from 193.1 THz. */
    private final int edge;

    private final int slots;

    public Band(double lowestTHz, int slots) {
        long offsetMHz = Math.round(lowestTHz * 1e6) - Channel.ANCHOR_MHZ;
        if (!(lowestTHz >= 150 && lowestTHz <= 250) || offsetMHz % (2 * Channel.STEP_MHZ) != 0) {
            throw new InputException(
                    "lowestTHz is " + lowestTHz + "; it must be 193.1 plus a multiple of 0.0125, from 150 to 250.");
        }
        if (slots < 1 || slots > MAX_SLOTS) {
            throw new InputException("slots is " + slots + "; a band has 1 to " + MAX_SLOTS + ".");
        }
        this.edge = (int) (offsetMHz / Channel.STEP_MHZ);
        this.slots = slots;
    }

    public int slots() {
        return slots;
    }

    public double lowestTHz() {
        return (Channel.ANCHOR_MHZ + edge * Channel.STEP_MHZ) / 1e6;
    }

    public double highestTHz() {
        return (Channel.ANCHOR_MHZ + highEdge() * Channel.STEP_MHZ) / 1e6;
    }

    /** With {@link #highEdge}, in steps of n. */
    public int lowEdge() {
        return edge;
    }

    public int highEdge() {
        return edge + 2 * slots;
    }

    public double centreTHz() {
        return channel(0, slots).frequencyTHz();
    }

    /** Its slots that lie wholly between these edges, which are in steps of n. */
    public Optional<Band> within(int lowN, int highN) {
        return ofEdges(Math.max(lowN, edge), Math.min(highN, highEdge()));
    }

    /** The whole slots between two frequencies. */
    public static Optional<Band> between(double lowTHz, double highTHz) {
        return ofEdges((int) Math.ceil(Channel.stepsTo(lowTHz)), (int) Math.floor(Channel.stepsTo(highTHz)));
    }

    private static Optional<Band> ofEdges(int lowN, int highN) {
        int low = lowN + Math.floorMod(lowN, 2);
        return highN - low < 2
                ? Optional.empty()
                : Optional.of(new Band((Channel.ANCHOR_MHZ + low * Channel.STEP_MHZ) / 1e6, (highN - low) / 2));
    }

    /** The two, with all that lies between them. */
    public Band joinedWith(Band other) {
        return ofEdges(Math.min(edge, other.edge), Math.max(highEdge(), other.highEdge()))
                .orElseThrow();
    }

    /** Those of its slots that the other has too. */
    public BitSet slotsOf(Band other) {
        return touchedSlots(other.channel(0, other.slots));
    }

    public Channel channel(int firstSlot, int width) {
        return new Channel(edge + 2 * firstSlot + width, width);
    }

    /** The lowest slot that the channel touches, which may lie outside the band. */
    public int firstSlot(Channel channel) {
        return Math.floorDiv(channel.n() - channel.m() - edge, 2);
    }

    /** Whether the channel lies inside the band, with its edges on slot edges. */
    public boolean holds(Channel channel) {
        int first = firstSlot(channel);
        return first >= 0
                && channel.m() <= slots - first
                && channel(first, channel.m()).equals(channel);
    }

    public void requireHolds(Channel channel) {
        if (!holds(channel)) {
            throw new InputException("the signal " + channel + " must lie on whole slots of the band, which is "
                    + channel(0, slots) + ".");
        }
    }

    /** The slots of the band that the channel covers, in whole or in part. */
    public BitSet touchedSlots(Channel channel) {
        int first = Math.max(0, firstSlot(channel));
        int end = Math.min(slots, Math.floorDiv(channel.n() + channel.m() - edge + 1, 2));
        BitSet touched = new BitSet();
        touched.set(first, Math.max(first, end));
        return touched;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Band && edge == ((Band) other).edge && slots == ((Band) other).slots;
    }

    @Override
    public int hashCode() {
        return 31 * edge + slots;
    }
}
