package org.flexgrid.pce.online;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.solver.ProtectionTest;
import org.flexgrid.pce.solver.RandomProblems;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoliciesTest {
    private static Demand demand(String source, String target, int slots) {
        return new Demand("d", source, target, OptionalDouble.empty(), OptionalInt.of(slots), Direction.BOTH);
    }

    private static Profile band(int slots) {
        return new Profile(new Band(193.1, slots), 0, 0, List.of());
    }

    private static int[] link(int link) {
        return new int[] {2 * link, 2 * link + 1};
    }

    private static String place(String policy, Network network, Profile profile, Occupancy taken, Demand demand)
            throws BlockedException {
        Lightpath lightpath = new SingleDemandPlanner(
                        new Problem(new Router(network), profile, List.of(demand), taken), Policies.named(policy))
                .find()
                .get(0);
        return String.join("", lightpath.route()) + " " + lightpath.firstSlot();
    }

    @ParameterizedTest
    @CsvSource({"ksp-ff, AB 2", "ff-ksp, ACB 0", "priced, AB 2"})
    void onlyTheLowestSlotIsWorthADetourToFfKsp(String policy, String expected) throws BlockedException {
        Network triangle = ProtectionTest.network("AB AC CB");
        Occupancy taken = new Occupancy(triangle, band(16));
        taken.spectrum().occupy(link(0), 0, 2);

        assertThat(place(policy, triangle, band(16), taken, demand("A", "B", 2)))
                .isEqualTo(expected);
    }

    /** Slot 2 is of no use from A to C, since the link B-C has it in use. */
    @ParameterizedTest
    @CsvSource({"ff-ksp, AB 0", "mscl, AB 2"})
    void msclTakesTheSlotThatThroughRoutesCannotUse(String policy, String expected) throws BlockedException {
        Network line = ProtectionTest.network("AB BC");
        Occupancy taken = new Occupancy(line, band(4));
        taken.spectrum().occupy(link(1), 2, 1);

        assertThat(place(policy, line, band(4), taken, demand("A", "B", 1))).isEqualTo(expected);
    }

    /** Slot 0 is the last on which A reaches C. */
    @ParameterizedTest
    @CsvSource({"false, AB 0", "true, AB 5"})
    void pricedSparesTheLastPlacementOfARouteThatIsInDemand(boolean isInDemand, String expected)
            throws BlockedException {
        Network line = ProtectionTest.network("AB BC");
        Occupancy taken = new Occupancy(line, band(8));
        taken.spectrum().occupy(link(1), 1, 7);
        taken.spectrum().occupy(link(0), 1, 4);
        taken.setLit((most, each) -> each.accept(isInDemand ? new int[] {0, 1, 2, 3} : link(1), 1));

        assertThat(place("priced", line, band(8), taken, demand("A", "B", 1))).isEqualTo(expected);
    }

    @Test
    void pricedKeepsToTheFirstBandWhereALaterOneIsOnlySomewhatNarrower() throws BlockedException {
        Demand demand = Demand.ofRate("d", "A", "B", 400);
        int tempted = 0;
        for (int km = 100; km < 4000; km += 20) {
            Network link = Network.builder()
                    .node(new Node("A", Optional.empty(), OptionalInt.empty()))
                    .node(new Node("B", Optional.empty(), OptionalInt.empty()))
                    .link("A", "B", km)
                    .build();
            List<Signal> signals = demand.signals(new Route(link, new int[] {0}, Direction.BOTH), Profiles.COHERENT_CL);
            if (signals.size() == 2
                    && signals.get(1).slots() < signals.get(0).slots()
                    && 2 * signals.get(1).slots() > signals.get(0).slots()) {
                tempted++;
                Problem problem = new Problem(link, Profiles.COHERENT_CL, List.of(demand));
                assertThat(new SingleDemandPlanner(problem, Policies.named("priced"))
                                .find()
                                .get(0)
                                .band())
                        .contains("C");
            }
        }
        assertThat(tempted).isPositive();
    }

    @Test
    void candidatesThatAreFoundLateAreThoseThatWouldBeFoundAtOnce() {
        int longLists = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = RandomProblems.of(seed, 24, 4);
            RouteSetFinder finder = new RouteSetFinder(problem);
            PolicySettings settings = Policies.named("priced").withK(60).withOrder(RouteOrder.values()[seed % 2]);
            for (Demand demand : problem.demands()) {
                CandidateList lazy = new CandidateList(demand, finder, settings);
                List<Candidate> all = finder.transparent(demand, settings.order(), settings.k());
                for (int i = 0; i < all.size(); i++) {
                    assertThat(lazy.get(i).liesLike(all.get(i))).isTrue();
                }
                assertThat(lazy.get(all.size())).isNull();
                longLists += all.size() > 24 ? 1 : 0;
            }
        }
        assertThat(longLists).isPositive();
    }
}
