package org.flexgrid.pce.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Starts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table against a count made cell by cell, on a line of lanes that lightpaths enter and leave at random. */
class DisplacementTableTest {
    private static final int LANES = 5;
    private static final int GAP = 7;
    private static final int WIDEST = 9;

    private final Turns turns = new Turns();
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(CellRoute route, int first, int weight) {
        int end() {
            return first + route.width;
        }

        boolean takes(int lane) {
            return Arrays.stream(route.lanes).anyMatch(own -> own == lane);
        }

        boolean meets(Entry other) {
            return first < other.end()
                    && other.first < end()
                    && Arrays.stream(other.route.lanes).anyMatch(this::takes);
        }
    }

    private CellRoute route(Random random, int limit) {
        int from = random.nextInt(LANES);
        int[] lanes =
                IntStream.rangeClosed(from, from + random.nextInt(LANES - from)).toArray();
        return new CellRoute(
                lanes,
                lanes,
                turns.of(lanes, lanes.length),
                1 + random.nextInt(Math.min(limit, WIDEST)),
                0,
                0,
                Starts.ANY);
    }

    private int cost(Entry place, int limit) {
        int cost = entries.stream().filter(place::meets).mapToInt(Entry::weight).sum();
        for (int lane : place.route.lanes) {
            cost += place.first == 0
                            || entries.stream().anyMatch(entry -> entry.takes(lane) && entry.end() == place.first)
                    ? 0
                    : GAP;
            cost += place.end() == limit
                            || entries.stream().anyMatch(entry -> entry.takes(lane) && entry.first == place.end())
                    ? 0
                    : GAP;
        }
        return cost;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 2", "16, 16", "37, 30", "130, 129"})
    void eachEstimateIsTheWeightDisplacedAndTheGapsLeft(int cells, int limit) {
        Random random = new Random(cells);
        DisplacementTable table = new DisplacementTable(LANES, cells, WIDEST, GAP);
        table.setLimit(limit);
        for (int round = 0; round < 200; round++) {
            CellRoute route = route(random, limit);
            table.sum(route);
            int ceiling = random.nextInt(3000);
            for (int word = 0; word < table.words; word++) {
                boolean hasCheap = false;
                for (int field = 0; field < DisplacementTable.FIELDS; field++) {
                    Entry place = new Entry(route, word + field * table.words, 0);
                    if (place.end() <= limit) {
                        assertThat(table.estimate(word, field)).isEqualTo(cost(place, limit));
                        hasCheap |= cost(place, limit) <= ceiling;
                    }
                }
                assertThat(table.nextWord(word, ceiling) == word).isEqualTo(hasCheap);
            }
            Entry added = new Entry(route, random.nextInt(limit - route.width + 1), 1 + random.nextInt(1500));
            entries.stream()
                    .filter(added::meets)
                    .forEach(old -> table.add(old.route.lanes, old.route.turns, old.first, old.end(), old.weight, -1));
            entries.removeIf(added::meets);
            entries.add(added);
            table.add(route.lanes, route.turns, added.first, added.end(), added.weight, 1);
        }
    }
}
