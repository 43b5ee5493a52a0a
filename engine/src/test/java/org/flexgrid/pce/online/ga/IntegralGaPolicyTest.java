package org.flexgrid.pce.online.ga;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IntegralGaPolicyTest {
    @Test
    void aChromosomeLosesItsLoopsAndEndsAtTheTarget() {
        assertThat(IntegralGaPolicy.withoutLoops(new int[] {0, 3, 5, 3, 3, 4, 9, 7, 9}))
                .containsExactly(0, 3, 4, 9);
    }
}
