package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates, for all positions on a route at once, the weight that a lightpath would displace and the gaps that it would leave.
 *
 * <p>A place displaces the lightpaths that start below its end, less those that end at or below its start. So each lane has a row with
 * those two sums by cell, and each turn has one for the lightpaths that would be counted twice. A row holds the differences between
 * neighbouring cells, so that a change touches only a few words. A word holds four cells of 16 bits, a quarter of the band apart. All
 * arithmetic is linear, so carries between those cancel unless an estimate itself overflows. Not thread-safe.
 */
final class DisplacementTable {
    /** No estimate is higher. */
    static final int MOST = 0x7fff;

    static final int FIELDS = 4;

    /** A heavier lightpath counts as this, so that few estimates overflow. */
    private static final int HEAVIEST = 4000;

    private static final int FIELD_BITS = 16;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long SIGNS = ONES << 15;

    /** Field k of word i is the position i + k x this. */
    final int words;

    /** The widest route that it can sum. */
    final int widest;

    private final long gapCharge;

    /** A row has the sums by a place's end, and from here on those by its start. */
    private final int byStart;

    private final long[][] lanes;
    private final long[] none;
    private long[][] turns = new long[0][];

    /** Bars the places that end above the limit. */
    private final long[] barrier;

    /** How many fields start below the cell. */
    private final int[] fieldsBelowCell;

    private final long[] sums;
    private final long[] estimates;

    /** The change that is being made: what to add to which words of a row. */
    private final int[] changedWords = new int[32];

    private final long[] addends = new long[32];
    private int changes;
    private int limit;

    /** For places that end within {@code cells}. */
    DisplacementTable(int laneCount, int cells, int widest, int gapCharge) {
        this.gapCharge = gapCharge;
        words = (cells + FIELDS - 1) / FIELDS;
        this.widest = Math.min(cells, widest);
        byStart = words + this.widest;
        none = new long[byStart + words];
        lanes = new long[laneCount][none.length];
        barrier = none.clone();
        sums = none.clone();
        estimates = new long[words];
        fieldsBelowCell = IntStream.rangeClosed(0, cells + 1)
                .map(cell -> Math.min(FIELDS, (cell + words - 1) / words))
                .toArray();
        changedWords[1] = byStart;
        begin();
        addEdges(0, -1, 1);
        Stream.of(lanes).forEach(this::apply);
        limit = -1;
        setLimit(cells);
    }

    void setLimit(int cells) {
        if (cells == limit) {
            return;
        }
        begin();
        addEdges(-1, limit, -1);
        addEdges(-1, cells, 1);
        Stream.of(lanes).forEach(this::apply);
        begin();
        Arrays.fill(barrier, 0);
        addFrom(0, byStart, cells + 1, MOST + 1);
        apply(barrier);
        limit = cells;
    }

    /** Enters a lightpath, or with a sign of -1 takes it out. */
    void add(int[] itsLanes, int[] itsTurns, int first, int end, int weight, int sign) {
        int amount = sign * Math.min(HEAVIEST, weight);
        begin();
        addFrom(0, byStart, first + 1, amount);
        addFrom(byStart, words, end, -amount);
        for (int turn : itsTurns) {
            apply(ownRow(turn));
        }
        addEdges(end, first, sign);
        for (int lane : itsLanes) {
            apply(lanes[lane]);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private long[] ownRow(int turn) {
        if (turn >= turns.length) {
            int known = turns.length;
            turns = Arrays.copyOf(turns, 2 * turn + 1);
            Arrays.fill(turns, known, turns.length, none);
        }
        if (turns[turn] == none) {
            turns[turn] = none.clone();
        }
        return turns[turn];
    }

    /** A place that starts or ends at these cells leaves no gap there. -1 stands for no cell. */
    private void addEdges(int start, int end, int sign) {
        if (start >= 0) {
            addAt(byStart, words, start, -sign * gapCharge);
        }
        if (end >= 0) {
            addAt(0, byStart, end, -sign * gapCharge);
        }
    }

    private void addAt(int offset, int length, int cell, long amount) {
        addFrom(offset, length, cell, amount);
        addFrom(offset, length, cell + 1, -amount);
    }

    /** Notes that the amount is added at this cell and all above it, in one part of a row. */
    private void addFrom(int offset, int length, int cell, long amount) {
        int fieldsBelow = fieldsBelowCell[cell];
        addends[offset == 0 ? 0 : 1] += fieldsBelow < FIELDS ? amount * (ONES << (fieldsBelow * FIELD_BITS)) : 0;
        for (int field = fieldsBelow - 1; field >= 0 && cell - field * words < length; field--) {
            changedWords[changes] = offset + cell - field * words;
            addends[changes++] = amount << (field * FIELD_BITS);
        }
    }

    /** Starts a change. It always has the first word of each part. */
    private void begin() {
        addends[0] = 0;
        addends[1] = 0;
        changes = 2;
    }

    private void apply(long[] row) {
        for (int i = 0; i < changes; i++) {
            row[changedWords[i]] += addends[i];
        }
    }

    /** Works out the estimates for a route that is no wider than {@link #widest}. */
    void sum(CellRoute route) {
        System.arraycopy(lanes[route.lanes[0]], 0, sums, 0, sums.length);
        addRow(sums, barrier, none);
        for (int i = 1; i < route.lanes.length; i++) {
            addRow(sums, lanes[route.lanes[i]], route.turns[i - 1] < turns.length ? turns[route.turns[i - 1]] : none);
        }
        long running = 2 * gapCharge * route.lanes.length * ONES;
        for (int word = 0; word < route.width; word++) {
            running += sums[word];
        }
        for (int word = 0; word < words; word++) {
            running += sums[word + route.width] + sums[byStart + word];
            estimates[word] = running;
        }
    }

    /** It has no branch, so the JIT compiler turns it into vector code. */
    private static void addRow(long[] sums, long[] lane, long[] turn) {
        for (int word = 0; word < sums.length; word++) {
            sums[word] += lane[word] - turn[word];
        }
    }

    /** The first word from this one on that has an estimate of at most the ceiling, or else {@link #words}. */
    int nextWord(int from, int ceiling) {
        long bias = (MOST - Math.min(MOST, ceiling)) * ONES;
        int word = from;
        while (word < words && ((((estimates[word] & ~SIGNS) + bias) | estimates[word]) & SIGNS) == SIGNS) {
            word++;
        }
        return word;
    }

    /** At most the true cost, where that is at most {@link #MOST}. */
    int estimate(int word, int field) {
        return (char) (estimates[word] >>> (field * FIELD_BITS));
    }
}
