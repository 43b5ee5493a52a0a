package org.flexgrid.pce.solver.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Numbers the pairs of lanes that a lightpath can hold one after the other, or side by side for its two ways. Thread-safe. */
final class Turns {
    private final Map<Long, Integer> numbers = new ConcurrentHashMap<>();
    private final AtomicInteger count = new AtomicInteger();

    /**
     * The turns of a route with these lanes, of which the first {@code hops} lead to its target. Each lane but the first is paired with an
     * earlier one. The turns of the way back come after those.
     */
    int[] of(int[] lanes, int hops) {
        int[] turns = new int[lanes.length - 1 + Math.max(0, lanes.length - hops - 1)];
        for (int i = 1; i < lanes.length; i++) {
            turns[i - 1] = number(lanes[i], lanes[earlier(i, hops)]);
            if (i > hops) {
                turns[lanes.length + i - hops - 2] = number(lanes[i], lanes[i - 1]);
            }
        }
        return turns;
    }

    /** The place in a route's lanes of the one that is paired with this. A lane of the way back is paired with its twin. */
    static int earlier(int place, int hops) {
        return place < hops ? place - 1 : place - hops;
    }

    private int number(int one, int other) {
        return numbers.computeIfAbsent(
                (long) Math.min(one, other) * Integer.MAX_VALUE + Math.max(one, other), key -> count.getAndIncrement());
    }
}
