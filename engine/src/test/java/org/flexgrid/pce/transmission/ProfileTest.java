package org.flexgrid.pce.transmission;

import static org.assertj.core.api.Assertions.assertThat;

import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @ParameterizedTest
    @CsvSource({
        "coherent, 400, 450, 400G-16QAM, 7",
        "coherent, 400, 451, 200G-16QAM, 8",
        "coherent, 400, 1400, 400G-QPSK, 12",
        "coherent, 100, 100, 100G-QPSK, 4",
        "coherent, 250, 5000, 100G-BPSK, 21",
        "ofdm, 1000, 250, 16QAM, 20",
        "ofdm, 112.5, 500, 8QAM, 3",
        "ofdm, 40, 9000, BPSK, 4",
        "deeprmsa, 100, 625, 16QAM, 3"
    })
    void theNarrowestModeInReachIsChosen(String profile, double gbps, double km, String mode, int slots) {
        Route route = new Route(Network.builder().link("A", "B", km).build(), new int[] {0}, Direction.BOTH);
        Signal signal = Demand.ofRate("d", "A", "B", gbps)
                .signal(route, Profiles.named(profile).orElseThrow())
                .orElseThrow();
        assertThat(signal.mode().orElseThrow().name()).isEqualTo(mode);
        assertThat(signal.slots()).isEqualTo(slots);
    }
}
