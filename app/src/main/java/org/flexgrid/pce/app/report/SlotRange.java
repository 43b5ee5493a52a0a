package org.flexgrid.pce.app.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Adjacent slots of a fibre that have one use. */
public final class SlotRange {
    private final int firstSlot;
    private final int slots;
    private final Use use;
    private final Optional<String> connection;

    SlotRange(int firstSlot, int slots, Use use, Optional<String> connection) {
        this.firstSlot = firstSlot;
        this.slots = slots;
        this.use = use;
        this.connection = connection;
    }

    public int firstSlot() {
        return firstSlot;
    }

    public int slots() {
        return slots;
    }

    public Use use() {
        return use;
    }

    /** Present where the use is {@code CONNECTION}. */
    public Optional<String> connection() {
        return connection;
    }

    /** Why slots cannot be had. */
    public enum Use {
        CONNECTION,
        /** Another application holds them, or has a rule on them. */
        FOREIGN,
        RESERVED,
        /** A port's driver or configuration leaves them out. */
        NOT_OFFERED
    }

    static List<SlotRange> of(BitSet slots, Use use, Optional<String> connection) {
        return runs(slots, (first, count) -> new SlotRange(first, count, use, connection));
    }

    /** For each run of adjacent slots, what is made of its first slot and its width. */
    static <T> List<T> runs(BitSet slots, BiFunction<Integer, Integer, T> maker) {
        List<T> runs = new ArrayList<>();
        for (int first = slots.nextSetBit(0); first >= 0; first = slots.nextSetBit(slots.nextClearBit(first))) {
            runs.add(maker.apply(first, slots.nextClearBit(first) - first));
        }
        return runs;
    }
}
