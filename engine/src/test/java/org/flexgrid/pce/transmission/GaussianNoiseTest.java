package org.flexgrid.pce.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.LineSystem.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianNoiseTest {
    private static final List<Integer> SPAN_COUNTS = List.of(1, 2, 5, 10, 20);

    private static Route line(double... spansKm) {
        return new Route(
                Network.builder()
                        .link("A", "B", Arrays.stream(spansKm).sum())
                        .having(LinkTraits.NONE.withSpans(Arrays.stream(spansKm)
                                .mapToObj(km -> new Span(km, OptionalDouble.empty()))
                                .toList()))
                        .build(),
                new int[] {0},
                Direction.BOTH);
    }

    /** The expected figures are GNPy 2.12.1's for the centre channel, in the signal's bandwidth, after 1, 2, 5, 10 and 20 spans. */
    @ParameterizedTest
    @CsvSource({
        "80, 4, 32, 95, 0, 27.8544 24.8441 20.8647 17.8544 14.8441",
        "100, 4, 32, 95, 0, 25.9361 22.9258 18.9464 15.9361 12.9258",
        "80, 6, 64, 63, 3, 26.9562 23.9459 19.9665 16.9562 13.9459",
        "100, 6, 64, 63, 3, 25.3173 22.307 18.3276 15.3173 12.307"
    })
    void twentyLinesMatchGnpy(double spanKm, int slots, double baud, int channels, double dbm, String expected) {
        Mode mode = new Mode("m", 1, 100, slots, OptionalDouble.of(baud), OptionalDouble.of(10));
        LineSystem bare = LineSystem.USUAL
                .with(Figure.SPAN_KM, spanKm)
                .with(Figure.LAUNCH_DBM, dbm - 10 * Math.log10(baud / 32))
                .with(Figure.ROADM_OSNR_DB, 200)
                .with(Figure.TRANSCEIVER_OSNR_DB, 200);
        GaussianNoise model =
                new GaussianNoise(bare, new Band(193.7 - channels * slots * 0.00625, channels * slots), List.of(mode));

        for (int i = 0; i < SPAN_COUNTS.size(); i++) {
            Route route = new Route(
                    Network.builder()
                            .link("A", "B", SPAN_COUNTS.get(i) * spanKm)
                            .build(),
                    new int[] {0},
                    Direction.BOTH);

            assertThat(model.quality(mode, route, 0).orElseThrow().gsnrDb() - 10 * Math.log10(baud / 12.5))
                    .isCloseTo(Double.parseDouble(expected.split(" ")[i]), within(0.005));
        }
    }

    @Test
    void knownSpansAndAccessFibreCount() {
        TransmissionModel model = Profiles.COHERENT_GN.bands().get(0).model();
        Mode mode = Profiles.COHERENT_GN.modes().get(0);
        double even = model.quality(mode, line(80, 80), 0).orElseThrow().gsnrDb();

        assertThat(model.quality(mode, line(140, 20), 0).orElseThrow().gsnrDb()).isLessThan(even - 2);
        assertThat(model.quality(mode, line(80, 80), 30).orElseThrow().gsnrDb()).isLessThan(even);
    }

    @ParameterizedTest
    @CsvSource({"100G-QPSK, 2870, 2880", "200G-QPSK, 1430, 1440", "400G-16QAM, 710, 720"})
    void aBuiltInModeEndsAtItsLimitOfDispersion(String name, double withinKm, double beyondKm) {
        TransmissionModel model = Profiles.COHERENT_GN.bands().get(0).model();
        Mode mode = Profiles.COHERENT_GN.mode(name).orElseThrow();

        assertThat(model.quality(mode, line(withinKm), 0).orElseThrow().penaltyDb())
                .isCloseTo(1, within(0.02));
        assertThat(model.quality(mode, line(beyondKm), 0).orElseThrow().penaltyDb())
                .isInfinite();
    }

    @Test
    void aModeNeedsItsLimitAndTheMargin() {
        for (int spans = 1; spans < 80; spans++) {
            Route route = line(DoubleStream.generate(() -> 80).limit(spans).toArray());
            for (Mode mode : Profiles.COHERENT_GN.modes()) {
                TransmissionModel model = Profiles.COHERENT_GN.bands().get(0).model();
                boolean works = model.works(mode, route, 0);

                assertThat(works)
                        .isEqualTo(model.quality(mode, route, 0).orElseThrow().marginDb() >= 2);
                assertThat(!works || route.lengthKm() <= model.longestKm(mode, route.network()))
                        .isTrue();
            }
        }
    }
}
