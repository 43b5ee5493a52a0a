package org.flexgrid.pce.online;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.flexgrid.pce.spectrum.Spectrum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteSampleTest {
    private static final int FIBRES = 6;
    private static final int ROUTES = 70;

    private static int[] fibres(Random random) {
        return random.ints(0, FIBRES).distinct().limit(1 + random.nextInt(3)).toArray();
    }

    @ParameterizedTest
    @CsvSource({"10, 3", "64, 4", "130, 9", "320, 32", "640, 64"})
    void theLossIsWhatALightpathTakesFromAllRoutes(int slots, int widest) {
        Random random = new Random(slots);
        Spectrum spectrum = new Spectrum(FIBRES, slots);
        RouteSample sample = new RouteSample(FIBRES, slots, ROUTES, left -> left > slots / 2 ? 0 : 1000 / (1 + left));
        int[][] routes = new int[ROUTES][];
        int[] widths = new int[ROUTES];
        long total = 0;
        for (int round = 0; round < 300; round++) {
            routes[round % ROUTES] = fibres(random);
            widths[round % ROUTES] = 1 + random.nextInt(widest);
            sample.set(round % ROUTES, routes[round % ROUTES], widths[round % ROUTES]);
            int[] lit = fibres(random);
            int width = 1 + random.nextInt(round % 10 == 0 ? slots / 3 : widest);
            int first = random.nextInt(slots - width + 1);
            spectrum.release(lit, first, width);
            Spectrum after = spectrum.copy();
            after.occupy(lit, first, width);
            long loss = 0;
            for (int route = 0; route <= Math.min(round, ROUTES - 1); route++) {
                int left = spectrum.freeStarts(routes[route], widths[route]).cardinality();
                loss += left > slots / 2
                        ? 0
                        : (left - after.freeStarts(routes[route], widths[route]).cardinality()) * (1000L / (1 + left));
            }

            sample.follow(spectrum);
            // What was assessed before must leave no trace.
            for (int earlier = random.nextInt(4); earlier > 0; earlier--) {
                sample.assess(fibres(random), 1 + random.nextInt(widest));
            }
            sample.assess(lit, width);

            assertThat(sample.loss(first)).isEqualTo(loss);
            total += loss;
            if (random.nextInt(3) == 0) {
                spectrum.occupy(lit, first, width);
            }
        }
        assertThat(total).isPositive();
    }
}
