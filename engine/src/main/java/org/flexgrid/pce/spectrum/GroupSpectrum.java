package org.flexgrid.pce.spectrum;

import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which slots each add/drop group adds and drops, and how many of its ports are free. A group has two <i>sides</i>, and each takes a
 * slot once, as a fibre does. This is OpenROADM's {@code wavelength-duplication} of {@code one-per-srg}. Not thread-safe.
 */
public final class GroupSpectrum {
    /** What {@link #bestOption} gives where none has room. */
    public static final int NO_OPTION = -1;

    private static final int[] NO_SIDES = {};

    /** By node, the index of its {@link GroupChoice#NO_GROUP}, which its groups follow. */
    private final int[] offsets;

    /** By index: the side that adds, the side that drops, and both. */
    private final int[][][] sides;

    private final int[] freePorts;
    private final Spectrum used;
    private final long[] ofOption;
    private final long[] ofAny;

    /** {@code ports} gives their number by node and group. */
    public GroupSpectrum(int[][] ports, int slots) {
        offsets = new int[ports.length + 1];
        Arrays.setAll(offsets, node -> node == 0 ? 0 : offsets[node - 1] + ports[node - 1].length);
        freePorts = Stream.of(ports).flatMapToInt(Arrays::stream).toArray();
        sides = new int[freePorts.length][][];
        Arrays.setAll(sides, index -> new int[][] {{2 * index}, {2 * index + 1}, {2 * index, 2 * index + 1}});
        used = new Spectrum(2 * freePorts.length, slots);
        ofOption = new long[(slots + 63) / 64];
        ofAny = ofOption.clone();
    }

    private GroupSpectrum(GroupSpectrum other) {
        offsets = other.offsets;
        sides = other.sides;
        freePorts = other.freePorts.clone();
        used = other.used.copy();
        ofOption = other.ofOption.clone();
        ofAny = ofOption.clone();
    }

    public GroupSpectrum copy() {
        return new GroupSpectrum(this);
    }

    void resetTo(GroupSpectrum other) {
        System.arraycopy(other.freePorts, 0, freePorts, 0, freePorts.length);
        used.resetTo(other.used);
    }

    public int freePorts(int node, int group) {
        return freePorts[offsets[node] + group];
    }

    /** A negative count gives ports back. */
    public void takePorts(int node, int group, int count) {
        freePorts[offsets[node] + group] -= count;
    }

    /** The sides of all groups are numbered from 0 to below this. */
    public int sideCount() {
        return 2 * freePorts.length;
    }

    /** Those on which the option takes slots. The array is shared: do not change it. */
    public int[] sides(GroupChoice end, int option) {
        return sides(end.node(), end.group(option), end.adds, end.drops);
    }

    private int[] sides(int node, int group, boolean adds, boolean drops) {
        return group == GroupChoice.NO_GROUP
                ? NO_SIDES
                : sides[offsets[node] + group][adds && drops ? 2 : drops ? 1 : 0];
    }

    public BitSet usedSlots(int side) {
        return used.usedSlots(side);
    }

    /** The slots that a group adds, or else those that it drops. */
    public BitSet usedSlots(int node, int group, boolean adds) {
        return used.usedSlots(2 * (offsets[node] + group) + (adds ? 0 : 1));
    }

    /** Takes no port. Slots beyond the band are passed over. */
    public void mark(int node, int group, boolean adds, boolean drops, BitSet slots) {
        slots.get(0, used.slots()).stream().forEach(slot -> used.occupy(sides(node, group, adds, drops), slot, 1));
    }

    public boolean hasPort(GroupChoice end, int option) {
        return !end.takesPort(option) || freePorts(end.node(), end.group(option)) > 0;
    }

    /** Whether the option has a port, and these slots free. */
    public boolean fits(GroupChoice end, int option, int firstSlot, int slots) {
        boolean fits = hasPort(end, option) && firstSlot + slots <= used.slots();
        for (int side : sides(end, option)) {
            fits = fits && used.usedCount(side, firstSlot, slots) == 0;
        }
        return fits;
    }

    public boolean fits(EndGroups ends, int firstSlot) {
        return bestOption(ends.source(), firstSlot, ends.slots()) != NO_OPTION
                && bestOption(ends.target(), firstSlot, ends.slots()) != NO_OPTION;
    }

    /** Of the options that fit, the one of the highest {@link #preference}. */
    public int bestOption(GroupChoice end, int firstSlot, int slots) {
        int best = NO_OPTION;
        for (int option = 0; option < end.options(); option++) {
            if ((best == NO_OPTION || preference(end, option) > preference(end, best))
                    && fits(end, option, firstSlot, slots)) {
                best = option;
            }
        }
        return best;
    }

    /** The options that have a port, the most preferred first. */
    public int[] optionsWithPorts(GroupChoice end) {
        return IntStream.range(0, end.options())
                .filter(option -> hasPort(end, option))
                .boxed()
                .sorted(comparingInt(option -> -preference(end, option)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A held port comes first. Groups are filled evenly, so that each stays a choice, and contentionless ports are kept to the last. */
    private int preference(GroupChoice end, int option) {
        if (!end.takesPort(option)) {
            return Integer.MAX_VALUE;
        }
        return end.group(option) == GroupChoice.NO_GROUP ? 0 : freePorts(end.node(), end.group(option));
    }

    /** The best option at each end. The caller has made sure that both {@linkplain #fits(EndGroups, int) fit}. */
    public EndGroups choose(EndGroups ends, int firstSlot) {
        return ends.isChosen()
                ? ends
                : ends.only(
                        bestOption(ends.source(), firstSlot, ends.slots()),
                        bestOption(ends.target(), firstSlot, ends.slots()));
    }

    /** Clears each first slot, in the caller's words, at which no option fits. */
    public void keepFitting(GroupChoice end, int slots, long[] starts) {
        Arrays.fill(ofAny, 0);
        for (int option = 0; option < end.options(); option++) {
            if (hasPort(end, option)) {
                used.freeStarts(sides(end, option), slots, Starts.ANY, ofOption);
                for (int word = 0; word < ofAny.length; word++) {
                    ofAny[word] |= ofOption[word];
                }
            }
        }
        for (int word = 0; word < starts.length; word++) {
            starts[word] &= word < ofAny.length ? ofAny[word] : 0;
        }
    }

    /** Every first slot at which some option fits. */
    public BitSet freeStarts(GroupChoice end, int slots) {
        long[] starts = new long[ofAny.length];
        Arrays.fill(starts, -1L);
        keepFitting(end, slots, starts);
        return BitSet.valueOf(starts);
    }

    /** Takes the slots and the ports of groups that are chosen. */
    public void occupy(EndGroups ends, int firstSlot) {
        used.occupy(book(ends.source(), 1), firstSlot, ends.slots());
        used.occupy(book(ends.target(), 1), firstSlot, ends.slots());
    }

    public void release(EndGroups ends, int firstSlot) {
        used.release(book(ends.source(), -1), firstSlot, ends.slots());
        used.release(book(ends.target(), -1), firstSlot, ends.slots());
    }

    /** Counts the end's port, and gives its sides. */
    private int[] book(GroupChoice end, int sign) {
        takePorts(end.node(), end.group(), end.takesPort(0) ? sign : 0);
        return sides(end, 0);
    }
}
