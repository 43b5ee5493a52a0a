package org.flexgrid.pce.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.flexgrid.pce.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateMixTest {
    @Test
    void eachRateOfARangeHasTheWeight() {
        assertThat(RateMix.read("--rates", List.of("2..4:3", "4", "12.5:0.5")))
                .isEqualTo(Map.of(2.0, 3.0, 3.0, 3.0, 4.0, 4.0, 12.5, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4..2", "1..", "..3", "1.5..3", "1..2..3", "1..5000", "0..2", "1..2:0"})
    void aBadRangeIsRefusedByName(String entry) {
        assertThatThrownBy(() -> RateMix.read("--rates", List.of(entry)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--rates");
    }
}
