package org.flexgrid.pce.solver.search;

import java.util.stream.IntStream;

/** Looks for the place where a demand displaces the least weight. */
interface Scan {
    /** Offers places below {@code limit}, each at the weight that it displaces plus a charge for its route's cost. */
    void offer(int demand, int limit, BestPlace bestPlace);

    /** Hears that a demand has been placed or removed, or that its weight has changed. */
    void changed(int demand);

    /** The owner's weight; 0 for a free cell, and for an owner that has been paid for on the lane before. */
    static int displaced(int owner, int earlierOwner, int weight) {
        int difference = owner ^ earlierOwner;
        return weight & (((difference | -difference) & ~owner) >> 31);
    }

    /** A table by lane and cell, in which spectrum that was in use before cannot be displaced. */
    static int[][] outsiderWeights(ReducedInstance reduced) {
        int[][] table = new int[reduced.laneCount][reduced.cells];
        IntStream.range(0, reduced.laneCount)
                .forEach(lane -> reduced.taken.usedSlots(lane).stream()
                        .forEach(cell -> table[lane][cell] = BestPlace.FORBIDDEN));
        return table;
    }
}
