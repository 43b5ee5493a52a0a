package org.flexgrid.pce.solver.ga;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theWheelGivesEachRankItsShare() {
        int[] wins = new int[4];
        IntStream.range(0, 100_000).forEach(spin -> wins[Roulette.spin(4, random)]++);
        IntStream.range(0, 4)
                .forEach(rank -> assertThat(wins[rank] / 100_000.0).isCloseTo((4 - rank) / 10.0, within(0.005)));
    }

    @Test
    void midpointTakesAHalfFromEachParent() {
        assertThat(Crossover.MIDPOINT.child(new int[] {1, 1, 1, 1, 1}, new int[] {2, 2, 2, 2, 2}, random))
                .containsExactly(1, 1, 2, 2, 2);
    }

    @Test
    void swapTakesOneGeneFromAnyPlace() {
        Set<String> children = IntStream.range(0, 100)
                .mapToObj(i -> Arrays.toString(Crossover.SWAP.child(new int[] {1, 1, 1}, new int[] {2, 2, 2}, random)))
                .collect(toSet());
        assertThat(children).containsExactlyInAnyOrder("[2, 1, 1]", "[1, 2, 1]", "[1, 1, 2]");
    }
}
