package org.flexgrid.pce.routing;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.transmission.ReachTable;

class RouterTest {
    @Property(seed = "1", tries = 150)
    void routesAgreeWithBruteForce(@ForAll long seed, @ForAll Direction direction, @ForAll RouteOrder order) {
        Network network = randomNetwork(new Random(seed));
        List<Route> all = new ArrayList<>();
        collect(network, direction, List.of(), 0, all);
        Comparator<Route> byKm = comparingDouble(Route::lengthKm);
        Comparator<Route> byHops = comparingInt(Route::hops);
        all.sort(order == RouteOrder.KM ? byKm.thenComparing(byHops) : byHops.thenComparing(byKm));
        Router router = new Router(network);

        List<Route> found = router.shortest(0, 1, direction, order, 6);

        assertThat(found).doesNotHaveDuplicates().isSubsetOf(all);
        assertThat(found.stream().map(RouterTest::size).toList())
                .isEqualTo(all.stream().limit(6).map(RouterTest::size).toList());
        assertThat(router.leastReach(
                                0,
                                1,
                                direction,
                                ReachTable.PLAIN.fibreWeights(network).get(0))
                        .map(Route::longestKm))
                .isEqualTo(all.stream().map(Route::longestKm).min(Double::compare));
    }

    private static String size(Route route) {
        return route.hops() + " hops, " + route.lengthKm() + " km";
    }

    /** With parallel links, unequal fibres and fibres that have no way back. */
    private static Network randomNetwork(Random random) {
        Network.Builder builder = Network.builder();
        IntStream.range(0, 6)
                .forEach(node -> builder.node(new Node("n" + node, Optional.empty(), OptionalInt.empty())));
        for (int link = 0; link < 11; link++) {
            int from = random.nextInt(6);
            builder.link(
                    Optional.empty(),
                    "n" + from,
                    "n" + (from + 1 + random.nextInt(5)) % 6,
                    10 * random.nextInt(8),
                    random.nextInt(6) == 0 ? OptionalDouble.empty() : OptionalDouble.of(10 * random.nextInt(8)));
        }
        return builder.build();
    }

    private static void collect(Network network, Direction direction, List<Integer> fibres, int node, List<Route> all) {
        if (node == 1) {
            all.add(new Route(
                    network, fibres.stream().mapToInt(Integer::intValue).toArray(), direction));
            return;
        }
        for (int fibre : network.fibresFrom(node)) {
            if (network.carries(fibre, direction)
                    && fibres.stream().noneMatch(passed -> network.from(passed) == network.to(fibre))) {
                collect(
                        network,
                        direction,
                        Stream.concat(fibres.stream(), Stream.of(fibre)).toList(),
                        network.to(fibre),
                        all);
            }
        }
    }
}
