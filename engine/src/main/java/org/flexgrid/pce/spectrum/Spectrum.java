package org.flexgrid.pce.spectrum;

import static java.util.Objects.requireNonNull;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which slots are in use on each fibre and in each add/drop group, one bit a slot. Searches allocate nothing. Not thread-safe, even to search. */
public final class Spectrum {
    /** What a search gives where nothing fits. */
    public static final int NO_FIT = -1;

    private final int fibreCount;
    private final int slots;
    private final int words;
    private final long[] used;
    private final long[] starts;

    /** Slots that no lightpath may use, but that a guard band may; null where there are none. Copies share it. */
    private long @Nullable [] closed;

    private boolean sharesClosed;

    private int guardSlots;

    /** Null where no node has add/drop groups, or they are not looked at. */
    private @Nullable GroupSpectrum groups;

    public Spectrum(int fibreCount, int slots) {
        this.fibreCount = fibreCount;
        this.slots = slots;
        this.words = (slots + 63) >>> 6;
        this.used = new long[fibreCount * words];
        this.starts = new long[words];
    }

    public int slots() {
        return slots;
    }

    /** From now on it has these add/drop groups, and changes them. */
    public void setGroups(GroupSpectrum own) {
        groups = own;
    }

    public boolean hasGroups() {
        return groups != null;
    }

    /** Of one that {@link #hasGroups}. */
    public GroupSpectrum groups() {
        return requireNonNull(groups);
    }

    public Spectrum copy() {
        Spectrum copy = new Spectrum(fibreCount, slots);
        copy.resetTo(this);
        copy.closed = closed;
        copy.sharesClosed = true;
        sharesClosed = true;
        copy.guardSlots = guardSlots;
        copy.groups = groups == null ? null : groups.copy();
        return copy;
    }

    /** Takes over the state of a spectrum of the same size. */
    public void resetTo(Spectrum other) {
        System.arraycopy(other.used, 0, used, 0, used.length);
        if (groups != null) {
            groups.resetTo(other.groups());
        }
    }

    /**
     * A copy in which the band and each range in use are {@code guardSlots} longer at the top. Lightpaths that are
     * widened alike and do not overlap there keep their guard bands here, and need none at the band's edges.
     */
    public Spectrum withGuard(int guard) {
        Spectrum guarded = empty(fibreCount, slots, guard);
        guarded.groups = groups == null ? null : groups.copy();
        for (int fibre = 0; fibre < fibreCount; fibre++) {
            BitSet shut = closedSlots(fibre);
            BitSet busy = usedSlots(fibre);
            busy.andNot(shut);
            for (int slot = busy.nextSetBit(0); slot >= 0; slot = busy.nextSetBit(slot + 1)) {
                guarded.occupy(fibre, slot, 1 + guard);
            }
            for (int first = shut.nextSetBit(0); first >= 0; first = shut.nextSetBit(shut.nextClearBit(first))) {
                int end = shut.nextClearBit(first);
                // The guard band of a lightpath below may reach into the range. One that fits in a guard band has no
                // slot left to mark.
                if (end - first > guard) {
                    guarded.occupy(fibre, first + guard, end - first - guard);
                } else {
                    guarded.markClosed(fibre, IntStream.range(first, end));
                }
            }
        }
        return guarded;
    }

    /** As {@link #withGuard} makes it from a spectrum with nothing in use. */
    public static Spectrum empty(int fibreCount, int slots, int guard) {
        Spectrum guarded = new Spectrum(fibreCount, slots + guard);
        guarded.guardSlots = guard;
        return guarded;
    }

    public int guardSlots() {
        return guardSlots;
    }

    /** Takes slots out of use. Like the band's edges, they need no guard band. Those beyond the band are passed over. */
    public void close(int fibre, BitSet range) {
        BitSet inBand = range.get(0, slots);
        if (!inBand.isEmpty()) {
            inBand.stream().forEach(slot -> occupy(fibre, slot, 1));
            markClosed(fibre, inBand.stream());
        }
    }

    private void markClosed(int fibre, IntStream range) {
        long[] marked = closed == null ? new long[used.length] : sharesClosed ? closed.clone() : closed;
        sharesClosed = false;
        range.forEach(slot -> marked[fibre * words + (slot >>> 6)] |= 1L << slot);
        closed = marked;
    }

    /** With guard bands, only those that {@link #usedSlots} cannot show. */
    public BitSet closedSlots(int fibre) {
        return closed == null ? new BitSet() : BitSet.valueOf(LongBuffer.wrap(closed, fibre * words, words));
    }

    /** As {@link #firstFit(int[], int)}, among these slots. */
    public int firstFit(int[] fibres, int width, Starts allowed) {
        if (allowed.isAny()) {
            return firstFit(fibres, width);
        }
        findStarts(fibres, width);
        keepOnly(allowed);
        return lowestStart();
    }

    /** As {@link #firstFit(int[], int, Starts)}, where an add/drop group at each end has room too. */
    public int firstFit(int[] fibres, int width, Starts allowed, EndGroups ends) {
        findStarts(fibres, width);
        keepOnly(allowed);
        keepFitting(ends, starts);
        return lowestStart();
    }

    /** Clears each first slot, in the caller's words, at which one of the ends has no group with room. */
    public void keepFitting(EndGroups ends, long[] among) {
        if (groups != null) {
            groups.keepFitting(ends.source(), ends.slots(), among);
            groups.keepFitting(ends.target(), ends.slots(), among);
        }
    }

    private void keepOnly(Starts allowed) {
        for (int word = 0; word < words && !allowed.isAny(); word++) {
            boolean isMet = word >= allowed.lowest() >>> 6 && word << 6 <= allowed.highest();
            starts[word] &= isMet ? mask(word, allowed.lowest(), allowed.highest() + 1) : 0;
            for (long left = allowed.isContiguous() ? 0 : starts[word]; left != 0; left &= left - 1) {
                starts[word] &=
                        allowed.allows((word << 6) + Long.numberOfTrailingZeros(left)) ? -1L : ~Long.lowestOneBit(left);
            }
        }
    }

    /** Hears of 64 slots of a fibre, from {@code 64 x word} on. */
    public interface WordListener {
        void changed(int fibre, int word, long usedBits);
    }

    /** Takes over the slots in use from a spectrum of the same size, and tells which have changed. */
    public void follow(Spectrum other, WordListener listener) {
        int at = 0;
        while (true) {
            int same = Arrays.mismatch(used, at, used.length, other.used, at, used.length);
            if (same < 0) {
                return;
            }
            at += same;
            used[at] = other.used[at];
            listener.changed(at / words, at % words, used[at]);
        }
    }

    public boolean isUsed(int fibre, int slot) {
        return (used[fibre * words + (slot >>> 6)] & (1L << slot)) != 0;
    }

    public BitSet usedSlots(int fibre) {
        return BitSet.valueOf(LongBuffer.wrap(used, fibre * words, words));
    }

    public void occupy(int fibre, int firstSlot, int width) {
        Objects.checkFromIndexSize(firstSlot, width, slots);
        int end = firstSlot + width;
        for (int word = firstSlot >>> 6; word << 6 < end; word++) {
            used[fibre * words + word] |= mask(word, firstSlot, end);
        }
    }

    public void occupy(int[] fibres, int firstSlot, int width) {
        Objects.checkFromIndexSize(firstSlot, width, slots);
        int end = firstSlot + width;
        for (int word = firstSlot >>> 6; word << 6 < end; word++) {
            long mask = mask(word, firstSlot, end);
            for (int fibre : fibres) {
                used[fibre * words + word] |= mask;
            }
        }
    }

    public void release(int[] fibres, int firstSlot, int width) {
        int end = firstSlot + width;
        for (int word = firstSlot >>> 6; word << 6 < end; word++) {
            long mask = mask(word, firstSlot, end);
            for (int fibre : fibres) {
                used[fibre * words + word] &= ~mask;
            }
        }
    }

    /** Whether the range lies in the band and is free on all the fibres. */
    public boolean isFree(int[] fibres, int firstSlot, int width) {
        return firstSlot >= 0 && freeStarts(fibres, width).get(firstSlot);
    }

    /** The lowest slot at which {@code width} slots are free on all the fibres, or {@link #NO_FIT}. */
    public int firstFit(int[] fibres, int width) {
        if (words == 2 && width <= 64 && (guardSlots == 0 || closed == null)) {
            return firstFitInTwoWords(fibres, width);
        }
        findStarts(fibres, width);
        return lowestStart();
    }

    private int lowestStart() {
        for (int word = 0; word < words; word++) {
            if (starts[word] != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(starts[word]);
            }
        }
        return NO_FIT;
    }

    /** The usual bands of 80 to 128 slots fit in two registers. */
    private int firstFitInTwoWords(int[] fibres, int width) {
        long low = -1L;
        long high = -1L >>> -slots;
        for (int fibre : fibres) {
            low &= ~used[2 * fibre];
            high &= ~used[2 * fibre + 1];
        }
        int run = 1;
        // Always at least four rounds, since a wrong guess at their number costs the processor more than idle ones.
        for (int round = 0; round < 4 || run < width; round++) {
            int shift = Math.min(run, width - run);
            low &= (low >>> shift) | (high << 1 << (63 - shift));
            high &= high >>> shift;
            run += shift;
        }
        int first = Long.numberOfTrailingZeros(low);
        first += (first >>> 6) * Long.numberOfTrailingZeros(high);
        return first < 128 ? first : NO_FIT;
    }

    public int usedCount(int fibre) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            count += Long.bitCount(used[fibre * words + word]);
        }
        return count;
    }

    /** How many slots of a range are in use. */
    public int usedCount(int fibre, int firstSlot, int width) {
        int count = 0;
        for (int word = firstSlot >>> 6; word << 6 < firstSlot + width; word++) {
            count += Long.bitCount(used[fibre * words + word] & mask(word, firstSlot, firstSlot + width));
        }
        return count;
    }

    /** How many slots are free from this one on, in steps of 1 or -1, counting to {@code most}. */
    public int freeRun(int fibre, int from, int step, int most) {
        int count = 0;
        for (int slot = from; count < most && slot >= 0 && slot < slots && !isUsed(fibre, slot); slot += step) {
            count++;
        }
        return count;
    }

    /** As {@link #freeStarts(int[], int)}, among these slots and into the caller's words. */
    public void freeStarts(int[] fibres, int width, Starts allowed, long[] into) {
        findStarts(fibres, width);
        keepOnly(allowed);
        System.arraycopy(starts, 0, into, 0, words);
    }

    /** Every slot at which {@code width} slots are free on all the fibres. */
    public BitSet freeStarts(int[] fibres, int width) {
        findStarts(fibres, width);
        return BitSet.valueOf(starts);
    }

    /** The length of the longest run of slots that are free on all the fibres. */
    public int widestFreeRun(int[] fibres) {
        return widestFreeRun(fibres, 0, slots);
    }

    /** As {@link #widestFreeRun(int[])}, from one slot up to another. */
    public int widestFreeRun(int[] fibres, int from, int to) {
        BitSet free = freeStarts(fibres, 1).get(from, to);
        int widest = 0;
        int first = free.nextSetBit(0);
        while (first >= 0) {
            int end = free.nextClearBit(first);
            widest = Math.max(widest, end - first);
            first = free.nextSetBit(end);
        }
        return widest;
    }

    private void findStarts(int[] fibres, int width) {
        for (int word = 0; word < words; word++) {
            long busy = 0;
            for (int fibre : fibres) {
                busy |= used[fibre * words + word];
            }
            starts[word] = ~busy;
        }
        starts[words - 1] &= -1L >>> -slots;
        // A bit that marks a free run of length r, ANDed with the bit s <= r above it, marks a run of r + s.
        int run = 1;
        while (run < width) {
            int shift = Math.min(Math.min(run, width - run), 63);
            for (int word = 0; word < words - 1; word++) {
                starts[word] &= (starts[word] >>> shift) | (starts[word + 1] << -shift);
            }
            starts[words - 1] &= starts[words - 1] >>> shift;
            run += shift;
        }
        if (guardSlots > 0 && closed != null) {
            for (int fibre : fibres) {
                closedSlots(fibre).stream()
                        .flatMap(slot -> IntStream.rangeClosed(Math.max(0, slot + 1 + guardSlots - width), slot))
                        .forEach(first -> starts[first >>> 6] &= ~(1L << first));
            }
        }
    }

    private static long mask(int word, int first, int end) {
        long fromFirst = word == first >>> 6 ? -1L << first : -1L;
        long beforeEnd = word == (end - 1) >>> 6 ? -1L >>> -end : -1L;
        return fromFirst & beforeEnd;
    }
}
