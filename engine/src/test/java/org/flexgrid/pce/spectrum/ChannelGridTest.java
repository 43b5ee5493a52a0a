package org.flexgrid.pce.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelGridTest {
    private static final ChannelGrid BOTH = ChannelGrid.fixed(List.of(100.0, 50.0));

    @ParameterizedTest
    @CsvSource({
        "8, 4, true",
        "-280, 4, true",
        "4, 4, false",
        "16, 8, true",
        "8, 8, false",
        "0, 6, false",
        "0, 12, false",
        "0, 2, false"
    })
    void aChannelIsAsWideAsItsSpacingAndCentredOnAMultipleOfIt(int n, int m, boolean onGrid) {
        assertThat(BOTH.has(new Channel(n, m))).isEqualTo(onGrid);
        assertThat(ChannelGrid.FLEXIBLE.has(new Channel(n, m))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "4, 4", "5, 8", "8, 8", "9, 9"})
    void aSignalTakesTheNarrowestChannelThatHoldsIt(int needed, int width) {
        assertThat(BOTH.widened(needed)).isEqualTo(width);
        assertThat(ChannelGrid.FLEXIBLE.widened(needed)).isEqualTo(needed);
    }

    @Test
    void twoGridsKeepWhatBothHave() {
        assertThat(ChannelGrid.FLEXIBLE.and(BOTH).and(ChannelGrid.fixed(List.of(25.0, 50.0))))
                .hasToString("only channels of 50 GHz on the fixed grid");
        assertThat(BOTH.and(ChannelGrid.fixed(List.of(25.0))).hasWidth(2)).isFalse();
    }

    @Test
    void aSpacingThatTheStandardLacksIsRefused() {
        assertThatThrownBy(() -> ChannelGrid.fixed(List.of(75.0))).hasMessageContaining("12.5, 25, 50 and 100");
    }
}
