package org.flexgrid.pce.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.ReachTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightpathTest {
    private final Network network = Network.builder()
            .link(Optional.empty(), "A", "B", 300, OptionalDouble.of(350))
            .link("B", "C", 200)
            .build();
    private final Profile profile =
            new Profile(new Band(193.1, 8), 0, 0, List.of(new Mode("only", 1000, 100, 1)), new ReachTable(40));

    @ParameterizedTest
    @CsvSource({
        "ONE_WAY, 0, false, 460",
        "BOTH, 0, false, 410",
        "BOTH, 10.5, false, 399",
        "BOTH, 0, true, 460",
        "BOTH, 900, false, 0"
    })
    void spareReachCountsTheLongerWayTheRoadmsAndTheAccessFibre(
            Direction direction, double accessKm, boolean isCut, double spareKm) {
        Demand demand = Demand.ofRate("d", "A", "C", 100);
        Route route = Route.through(network, List.of("A", "B", "C"), List.of(), direction);
        Lightpath lightpath =
                Lightpath.of(demand, route, demand.signal(route, profile).orElseThrow(), 0, profile);

        assertThat(lightpath.spareKm(isCut ? network.without(Set.of(0)) : network, profile, accessKm))
                .hasValue(spareKm);
    }
}
