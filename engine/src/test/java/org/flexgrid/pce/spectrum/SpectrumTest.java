package org.flexgrid.pce.spectrum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SpectrumTest {
    @Property(seed = "1", tries = 3000)
    void searchesAgreeWithAPlainScan(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 260) int slots,
            @ForAll @IntRange(min = 1, max = 140) int width) {
        Random random = new Random(seed);
        Spectrum spectrum = new Spectrum(3, slots);
        BitSet used = new BitSet();
        for (int i = random.nextInt(5); i > 0; i--) {
            int fibre = random.nextInt(3);
            int first = random.nextInt(slots);
            int length = 1 + random.nextInt(Math.min(70, slots - first));
            spectrum.occupy(fibre, first, length);
            if (fibre != 1) {
                used.set(first, first + length);
            }
        }
        int[] starts = IntStream.rangeClosed(0, slots - width)
                .filter(first -> used.get(first, first + width).isEmpty())
                .toArray();
        int[] fibres = {0, 2};
        assertThat(spectrum.freeStarts(fibres, width).stream().toArray()).isEqualTo(starts);
        assertThat(spectrum.firstFit(fibres, width)).isEqualTo(starts.length == 0 ? Spectrum.NO_FIT : starts[0]);
        assertThat(spectrum.usedCount(0, slots / 3, slots / 2 + 1))
                .isEqualTo(spectrum.usedSlots(0)
                        .get(slots / 3, slots / 3 + slots / 2 + 1)
                        .cardinality());
        assertThat(spectrum.widestFreeRun(fibres) >= width).isEqualTo(starts.length > 0);
    }
}
