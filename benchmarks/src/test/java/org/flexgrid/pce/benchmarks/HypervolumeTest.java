package org.flexgrid.pce.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.flexgrid.pce.plan.TradeOff;
import org.junit.jupiter.api.Test;

class HypervolumeTest {
    @Test
    void overlappingBoxesCountOnce() {
        TradeOff left = new TradeOff(0, 10, 0, false);
        TradeOff right = new TradeOff(10, 0, 10, false);
        Hypervolume volume = new Hypervolume(List.of(left, right));
        assertThat(volume.of(List.of(left))).isCloseTo(11 * 1 * 11 / 1331.0, within(1e-9));
        assertThat(volume.of(List.of(left, right))).isCloseTo((121 + 11 - 1) / 1331.0, within(1e-9));
    }
}
