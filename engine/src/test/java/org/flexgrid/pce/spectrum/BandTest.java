package org.flexgrid.pce.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.flexgrid.pce.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BandTest {
    private final Band band = new Band(191.325, 384);

    @ParameterizedTest
    @CsvSource({
        "191.325, 0, 4, -280, 191.35",
        "191.325, 4, 4, -272, 191.4",
        "191.325, 0, 7, -277, 191.36875",
        "191.5125, 0, 1, -253, 191.51875",
        "193.1, 0, 1, 1, 193.10625",
        "191.325, 380, 4, 480, 196.1"
    })
    void slotsBecomeTheChannelsOfG6941(double lowestTHz, int firstSlot, int slots, int n, double centreTHz) {
        Channel channel = new Band(lowestTHz, 384).channel(firstSlot, slots);
        assertThat(channel).isEqualTo(new Channel(n, slots));
        assertThat(channel.frequencyTHz()).isEqualTo(centreTHz);
    }

    @Property(seed = "1", tries = 300)
    void aChannelLeadsBackToItsSlots(
            @ForAll @IntRange(min = -400, max = 100) int edge,
            @ForAll @IntRange(max = 300) int first,
            @ForAll @IntRange(min = 1, max = 40) int width) {
        Band shifted = new Band(193.1 + edge * 0.0125, 384);
        Channel channel = shifted.channel(first, width);
        assertThat(channel.n()).isEqualTo(2 * edge + 2 * first + width);
        assertThat(shifted.firstSlot(channel)).isEqualTo(first);
        assertThat(channel.slices())
                .isEqualTo(IntStream.range(first, first + width)
                        .mapToObj(slot -> shifted.channel(slot, 1))
                        .toList());
    }

    @Test
    void aChannelOffTheSlotEdgesTouchesOneSlotMore() {
        assertThat(band.holds(new Channel(0, 3))).isFalse();
        assertThat(band.touchedSlots(new Channel(0, 3)).stream()).containsExactly(140, 141, 142, 143);
    }

    @ParameterizedTest
    @ValueSource(doubles = {191.33, 193.10625, 1.9, Double.NaN})
    void aBandOffTheGridIsRefused(double lowestTHz) {
        assertThatThrownBy(() -> new Band(lowestTHz, 8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lowestTHz");
    }
}
