package org.flexgrid.pce.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;

class SingleDemandPlannerTest {
    private final Network network = Network.builder()
            .link("A", "B", 100)
            .link("A", "C", 4000)
            .link("C", "B", 4000)
            .link("A", "D", 300)
            .link("D", "B", 300)
            .build();
    private final Occupancy taken = new Occupancy(network, Profiles.COHERENT);
    private final Demand rate = Demand.ofRate("d", "A", "B", 400);
    private final Demand width = new Demand("d", "A", "B", OptionalDouble.empty(), OptionalInt.of(4), Direction.BOTH);

    private Lightpath place(Demand demand, List<String> route, Optional<Channel> channel) throws BlockedException {
        Constraints fixed = Constraints.NONE.at(
                channel.stream().mapToInt(Profiles.COHERENT.band()::firstSlot).findFirst());
        Demand asked = demand.with(
                route.isEmpty() ? fixed : fixed.along(Route.through(network, route, List.of(), Direction.BOTH)));
        return new SingleDemandPlanner(
                        new Problem(new Router(network), Profiles.COHERENT, List.of(asked), taken),
                        Policies.named("ksp-ff"))
                .find()
                .get(0);
    }

    @Test
    void aFullWayBackSendsItRoundWithAWiderMode() throws BlockedException {
        taken.spectrum().occupy(1, 0, 380);
        Lightpath lightpath = place(rate, List.of(), Optional.empty());
        assertThat(lightpath.route()).containsExactly("A", "D", "B");
        assertThat(lightpath.slots()).isEqualTo(8);
    }

    @Test
    void aFixedChannelTakesTheFirstRouteOnWhichItIsFree() throws BlockedException {
        taken.spectrum().occupy(0, 7, 1);
        Lightpath lightpath = place(width, List.of(), Optional.of(new Channel(-272, 4)));
        assertThat(lightpath.route()).containsExactly("A", "D", "B");
        assertThat(lightpath.firstSlot()).isEqualTo(4);
    }

    @Test
    void aFixedRouteIsNeverTradedForAnother() {
        taken.spectrum().occupy(0, 0, 384);
        assertThatThrownBy(() -> place(rate, List.of("A", "B"), Optional.empty()))
                .hasMessageContaining("NO_SPECTRUM", "A > B");
        assertThatThrownBy(() -> place(rate, List.of("A", "C", "B"), Optional.empty()))
                .hasMessageContaining("OUT_OF_REACH", "8000 km");
    }
}
