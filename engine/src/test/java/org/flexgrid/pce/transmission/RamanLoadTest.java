package org.flexgrid.pce.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RamanLoadTest {
    /** The figures are those of the paper's own program, for 192 carriers of 0 dBm over 80 km. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 2.222, 30.479",
        "0, 95, -0.126, 30.424",
        "1, 0, -0.360, 30.526",
        "1, 47, -1.522, 30.058",
        "1, 95, -2.708, 32.203"
    })
    void aFullLoadOfBothBandsMatchesTheClosedForm(int band, int carrier, double gainDb, double snrDb) {
        double beta3 = 0.153743;
        FibreType fibre = new FibreType(
                0.2, -23.56212 + 2 * Math.PI * beta3 * (FibreType.REFERENCE_THZ - 191.1125), beta3, 1.27, 0.028);
        List<Comb> combs = List.of(new Comb(186.125, 50, 96, 31.6, 1e-3), new Comb(191.35, 50, 96, 31.6, 1e-3));
        RamanLoad load = new RamanLoad(fibre, combs);

        assertThat(Decibels.of(load.gainOver(80).applyAsDouble(combs.get(band).centreTHz(carrier))))
                .isCloseTo(gainDb, within(0.002));
        assertThat(-Decibels.of(load.interference(combs.get(band), carrier))).isCloseTo(snrDb, within(0.002));
    }

    @Test
    void theDispersionAndItsSlopeGiveTheBetas() {
        assertThat(FibreType.beta2(17)).isCloseTo(-21.668, within(0.02));
        assertThat(FibreType.beta3(FibreType.beta2(17), 0.067)).isCloseTo(0.1445, within(0.0005));
    }

    private static double gsnrDb(int band, String... bands) {
        Network network = Network.builder()
                .link("A", "B", 1000)
                .having(LinkTraits.NONE.withBands(List.of(bands)))
                .build();
        return Profiles.COHERENT_CL
                .bands()
                .get(band)
                .model()
                .quality(Profiles.COHERENT_CL.modes().get(0), new Route(network, new int[] {0}, Direction.BOTH), 0)
                .orElseThrow()
                .gsnrDb();
    }

    @Test
    void aBandIsJudgedWithTheOtherFullOrEmptyWhicheverIsWorse() {
        assertThat(gsnrDb(0, "C", "L")).isLessThan(gsnrDb(0, "C") - 0.2);
        assertThat(gsnrDb(1, "C", "L")).isLessThanOrEqualTo(gsnrDb(1, "L"));
        assertThat(gsnrDb(0)).isEqualTo(gsnrDb(0, "C", "L"));
    }
}
