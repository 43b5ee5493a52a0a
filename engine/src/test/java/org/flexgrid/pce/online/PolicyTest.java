package org.flexgrid.pce.online;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolicyTest {
    private final Network network = NetworkFile.read(Source.read(Path.of("../examples/nsfnet/network.json")))
            .network();
    private final Profile profile = new Profile(new Band(193.1, 70), 1, 0, Profiles.COHERENT.modes());

    /** Requests come and go, with room made where need be; the checker sees the network after each. */
    @ParameterizedTest
    @MethodSource("org.flexgrid.pce.registry.Policies#names")
    void everyDecisionAndEveryMoveLeavesAValidNetwork(String name) {
        SplittableRandom random = new SplittableRandom(1);
        Problem empty = new Problem(network, profile, List.of());
        Policy policy =
                Policies.named(name).withOptions(Map.of("iterations", "5")).create(network, profile, random);
        Spectrum spectrum = empty.taken().spectrum().withGuard(1);
        List<Allocation> lit = new ArrayList<>();
        int moves = 0;
        for (int request = 0; request < 300; request++) {
            int[] ends = random.ints(0, network.nodeCount()).distinct().limit(2).toArray();
            Demand demand = Demand.ofRate(
                    "d" + request, network.name(ends[0]), network.name(ends[1]), 100 * (1 + random.nextInt(2)));
            Allocation allocation = new Allocation(
                    demand,
                    new RouteSetFinder(empty)
                            .transparent(demand, RouteOrder.HOPS, 4)
                            .toArray(new Candidate[0]));
            boolean placed = policy.choose(spectrum, allocation);
            int moved = placed
                    ? 0
                    : new RoomMaker(policy).makeRoom(spectrum, allocation, lit).size();
            assertThat(moved).isLessThanOrEqualTo(5);
            moves += moved;
            if (placed || moved > 0) {
                allocation.chosen().occupy(spectrum, allocation.firstSlot());
                lit.add(allocation);
            }
            if (lit.size() > 50) {
                Allocation gone = lit.remove(random.nextInt(lit.size()));
                gone.chosen().release(spectrum, gone.firstSlot());
            }
            assertThat(PlanChecker.faults(
                            new Problem(
                                    network,
                                    profile,
                                    lit.stream().map(Allocation::demand).toList()),
                            lit.stream()
                                    .map(each -> each.lightpaths(profile).get(0))
                                    .toList()))
                    .isEmpty();
            assertThat(IntStream.range(0, network.fibreCount())
                            .map(spectrum::usedCount)
                            .sum())
                    .isEqualTo(lit.stream()
                            .mapToInt(each -> each.chosen().width(spectrum)
                                    * each.chosen().litFibres().length)
                            .sum());
        }
        assertThat(moves).isPositive();
    }
}
