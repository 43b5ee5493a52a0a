package org.flexgrid.pce.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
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

    private static ChannelGrid widths(Double min, Double max, Double step) {
        Function<Double, OptionalDouble> stated = ghz -> ghz == null ? OptionalDouble.empty() : OptionalDouble.of(ghz);
        return new WidthLimits(stated.apply(min), stated.apply(max), stated.apply(step)).grid();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    37.5  | 4800  | 12.5  | 1 | 3 | only channels of 37.5 to 4800 GHz
    31.25 | 93.75 | 6.25  | 2 | 3 | only channels of 37.5 to 87.5 GHz
    50    | 50    | 50    | 3 | 4 | only channels of 50 GHz in steps of 50
          |       | 18.75 | 4 | 6 | only channels of a multiple of 37.5 GHz
          | 50    |       | 5 | 5 | only channels of at most 50 GHz
    6.25  |       | 3.125 | 1 | 1 | any channel
    """)
    void statedWidthsBecomeWholeSlots(Double min, Double max, Double step, int needed, int width, String text) {
        assertThat(widths(min, max, step).widened(needed)).isEqualTo(width);
        assertThat(widths(min, max, step)).hasToString(text);
    }

    @Test
    void widthsCombineWithEachOtherAndWithAFixedGrid() {
        ChannelGrid both = widths(null, 160.0, 25.0).and(widths(30.0, null, 37.5));

        assertThat(IntStream.rangeClosed(1, 30).filter(both::hasWidth)).containsExactly(6, 12);
        assertThat(both.has(new Channel(1, 6))).isTrue();
        assertThat(BOTH.and(widths(62.5, null, null))).hasToString("only channels of 100 GHz on the fixed grid");
        assertThat(BOTH.and(both)).hasToString("no channel");
        assertThat(widths(37.5, null, 37.5).widenedToEven(1)).isEqualTo(6);
    }
}
