package org.flexgrid.pce.routing;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.junit.jupiter.api.Test;

class UnorderedWaypointsTest {
    private static final int NODES = 8;

    /** The least length of all loopless routes to node 1 that take what is left. */
    private static double bruteForce(Network network, List<Integer> passed, Set<Integer> nodes, Set<Integer> links) {
        int here = passed.get(passed.size() - 1);
        if (here == 1) {
            return passed.containsAll(nodes) && links.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        }
        return Arrays.stream(network.fibresFrom(here))
                .filter(fibre -> !passed.contains(network.to(fibre)))
                .mapToDouble(fibre -> network.lengthKm(fibre)
                        + bruteForce(
                                network,
                                Stream.concat(passed.stream(), Stream.of(network.to(fibre)))
                                        .toList(),
                                nodes,
                                links.stream()
                                        .filter(link -> link != Network.linkOf(fibre))
                                        .collect(toSet())))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Network randomNetwork(Random random, int nodes, int links) {
        Network.Builder builder = Network.builder();
        IntStream.range(0, nodes)
                .forEach(node -> builder.node(new Node("n" + node, Optional.empty(), OptionalInt.empty())));
        for (int link = 0; link < links; link++) {
            int[] ends = random.ints(0, nodes).distinct().limit(2).toArray();
            double km = 1 + random.nextInt(100);
            builder.link(Optional.of("l" + link), "n" + ends[0], "n" + ends[1], km, OptionalDouble.of(km));
        }
        return builder.build();
    }

    @Test
    void itFindsTheShortestRouteWheneverThereIsOne() {
        int found = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            Network network = randomNetwork(random, NODES, 15);
            Set<Integer> links = random.ints(random.nextInt(4), 0, network.linkCount())
                    .boxed()
                    .collect(toSet());
            Set<Integer> nodes = random.ints(random.nextInt(6 - links.size()), 0, NODES)
                    .boxed()
                    .collect(toSet());
            double[] costs = IntStream.range(0, network.fibreCount())
                    .mapToDouble(network::lengthKm)
                    .toArray();

            Optional<Route> route = UnorderedWaypoints.find(network, Direction.BOTH, costs, 0, 1, nodes, links);

            assertThat(route.map(Route::lengthKm).orElse(Double.POSITIVE_INFINITY))
                    .as("seed %d", seed)
                    .isEqualTo(bruteForce(network, List.of(0), nodes, links));
            route.ifPresent(some -> assertThat(some.linkIds())
                    .containsAll(links.stream().map(network::linkId).toList()));
            found += route.isPresent() ? 1 : 0;
        }
        assertThat(found).isBetween(200, 550);
    }

    @Test
    void itFindsAWholeRouteFromItsNodes() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Network network = randomNetwork(random, 40, 60);
            double[] costs = IntStream.range(0, network.fibreCount())
                    .mapToDouble(network::lengthKm)
                    .toArray();
            for (Route given : new Router(network)
                    .shortest(0, 1, Direction.BOTH, RouteOrder.HOPS, 60).stream()
                            .skip(59)
                            .toList()) {
                Set<Integer> nodes =
                        given.nodeNames().stream().map(network::node).collect(toSet());

                assertThat(UnorderedWaypoints.find(network, Direction.BOTH, costs, 0, 1, nodes, Set.of()))
                        .as("seed %d", seed)
                        .hasValueSatisfying(
                                route -> assertThat(route.nodeNames()).containsAll(given.nodeNames()));
            }
        }
    }
}
