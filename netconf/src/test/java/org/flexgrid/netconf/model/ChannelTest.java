package org.flexgrid.netconf.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelTest {
    @ParameterizedTest
    @CsvSource({
        "0, 4, 193.075, 193.125",
        "-280, 4, 191.325, 191.375",
        "7, 3, 193.125, 193.1625",
        "1, 2, 193.09375, 193.11875"
    })
    void theEdgesAreThoseOfTheFlexibleGrid(int n, int m, BigDecimal low, BigDecimal high) {
        Channel read = Channel.betweenTHz(low, high);

        assertThat(read).isEqualTo(Channel.of(n, m));
        assertThat(new int[] {read.n(), read.m()}).containsExactly(n, m);
        assertThat(read.isOnGrid()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"193.08, 193.12, 0, 4", "193.12, 193.08, 0, 4", "191.3301, 191.3302, -283, 1", "193.1, 193.1, 1, 1"})
    void aRangeOffTheGridTakesEachSlotThatItTouches(BigDecimal one, BigDecimal other, int n, int m) {
        Channel read = Channel.betweenTHz(one, other);

        assertThat(read.isOnGrid()).isFalse();
        assertThat(read.inWholeSlots()).isEqualTo(Channel.of(n, m));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        8    | 4  |
        4    | 4  | takes only centre frequencies that are 50 GHz apart
        8    | 2  | takes only widths from 50 to 100 GHz, in steps of 25
        8    | 5  | takes only widths from 50 to 100 GHz, in steps of 25
        8    | 10 | takes only widths from 50 to 100 GHz, in steps of 25
        -288 | 4  | passes only 191.325 to 196.125 THz
        """)
    void aGridSaysWhatIsWrong(int n, int m, String objection) {
        Grid grid = new Grid(Channel.of(100, 384), 50_000, 25_000, 50_000, 100_000);

        assertThat(grid.objection(Channel.of(n, m)).orElse(null)).isEqualTo(objection);
    }
}
