package org.flexgrid.pce.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Policies;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private final Network link = Network.builder().link("A", "B", 1).build();
    private final Network nsfnet = NetworkFile.read(Source.read(Path.of("../examples/nsfnet/network.json")))
            .network();

    private static Outcome run(Simulation simulation, int threads) {
        return simulation.run(6, 1, threads, share -> {});
    }

    private Simulation deepRmsa(PolicySettings policy) {
        return new Simulation(new Problem(nsfnet, Profiles.DEEPRMSA, List.of()), Traffic.deepRmsa(nsfnet), policy, 260)
                .counting(1000, 3000);
    }

    private static Traffic oneSlot(String target) {
        return Traffic.like(
                List.of(new Demand("d", "A", target, OptionalDouble.empty(), OptionalInt.of(1), Direction.BOTH)),
                Map.of());
    }

    @ParameterizedTest
    @CsvSource({
        "ksp-ff, 10, 1, 7",
        "ksp-ff, 100, 1, 100",
        "priced, 10, 1, 12",
        "ff-ksp, 10, 1, 7",
        "mscl, 10, 1, 7",
        "integral-ga, 5, 1, 3",
        "ksp-ff, 2, 16, 28"
    })
    void oneLinkBlocksAsErlangBSays(String policy, int slots, int sharing, double load) {
        double erlangB = 1;
        for (int servers = 1; servers <= slots * sharing; servers++) {
            erlangB = load * erlangB / (servers + load * erlangB);
        }
        Problem empty = new Problem(link, new Profile(new Band(193.1, slots), 0, 0, List.of()), List.of());
        Outcome outcome = run(
                new Simulation(
                                empty,
                                oneSlot("B"),
                                Policies.named(policy)
                                        .asPublished()
                                        .withOptions(Map.of("population", "2", "iterations", "0")),
                                load)
                        .counting(1000, 100_000)
                        .allowing(false, sharing),
                2);
        assertThat(outcome.blockingPercent()).isCloseTo(100 * erlangB, within(0.3));
        assertThat(outcome.intervalPercent()).isBetween(0.01, 0.6);
        if (sharing == 1) {
            assertThat(outcome.byName().get("utilisationPercent"))
                    .isCloseTo(100 * load * (1 - erlangB) / slots, within(3.0));
        }
    }

    @Test
    void eachBlockedRequestHasItsReason() {
        Network network = Network.builder()
                .node(new Node("A", Optional.empty(), OptionalInt.of(1)))
                .link("A", "B", 1)
                .link("X", "Y", 1)
                .build();
        Problem empty = new Problem(network, Profiles.COHERENT, List.of());
        assertThat(run(
                                new Simulation(
                                        empty,
                                        oneSlot("X"),
                                        Policies.named("ksp-ff").asPublished(),
                                        1),
                                1)
                        .blockedBy(BlockReason.NO_ROUTE))
                .isEqualTo(100);
        assertThat(run(
                                new Simulation(
                                        empty,
                                        oneSlot("B"),
                                        Policies.named("ksp-ff").asPublished(),
                                        1),
                                1)
                        .blockedBy(BlockReason.NO_PORT))
                .isCloseTo(50, within(1.0));
    }

    @Test
    void threadsDoNotChangeTheResult() {
        Simulation simulation = deepRmsa(Policies.named("ksp-ff").asPublished());
        assertThat(run(simulation, 3).blockingPercent())
                .isEqualTo(run(simulation, 1).blockingPercent())
                .isPositive();
    }

    @Test
    void pricesBlockLessThanFirstFitAndMovesLessStill() {
        PolicySettings priced = Policies.named("priced").asPublished().withK(10);
        double firstFit = run(
                        deepRmsa(
                                Policies.named("ksp-ff").asPublished().withK(10).withOrder(RouteOrder.HOPS)),
                        2)
                .blockingPercent();
        double plain = run(deepRmsa(priced), 2).blockingPercent();
        assertThat(plain).isLessThan(0.85 * firstFit);
        assertThat(run(deepRmsa(priced).allowing(true, 1), 2).blockingPercent()).isLessThan(0.7 * plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ff-ksp", "mscl"})
    void pricesBlockLessThanTheirRivalsOnOneSlotTraffic(String rival) {
        Problem empty = new Problem(nsfnet, new Profile(new Band(193.1, 40), 0, 0, List.of()), List.of());
        Traffic traffic = Traffic.like(
                IntStream.range(0, 14 * 14)
                        .filter(pair -> pair / 14 < pair % 14)
                        .mapToObj(pair -> new Demand(
                                "d",
                                nsfnet.name(pair / 14),
                                nsfnet.name(pair % 14),
                                OptionalDouble.empty(),
                                OptionalInt.of(1),
                                Direction.BOTH))
                        .toList(),
                Map.of());
        ToDoubleFunction<String> blocking = policy -> run(
                        new Simulation(
                                        empty,
                                        traffic,
                                        Policies.named(policy)
                                                .withFallback(false)
                                                .withK(10),
                                        265)
                                .counting(1000, 4000),
                        2)
                .blockingPercent();

        assertThat(blocking.applyAsDouble("priced")).isPositive().isLessThan(blocking.applyAsDouble(rival));
    }

    @Test
    void drawsFollowTheirWeights() {
        SplittableRandom random = new SplittableRandom(1);
        Draw draw = Draw.weighted(new double[] {1, 6, 3});
        assertThat(IntStream.range(0, 50_000)
                        .map(i -> draw.next(random))
                        .average()
                        .orElseThrow())
                .isCloseTo(1.2, within(0.01));
    }

    /** One route is the policy's, and the other is found only by falling back. Each takes one request at a time. */
    @ParameterizedTest
    @CsvSource({"false, 50", "true, 20"})
    void theFallbackOpensTheOtherRoutesAsItDoesInTheController(boolean fallback, double erlangB) {
        Network triangle = Network.builder()
                .link("A", "B", 1)
                .link("A", "C", 1)
                .link("C", "B", 1)
                .build();
        Problem empty = new Problem(triangle, new Profile(new Band(193.1, 1), 0, 0, List.of()), List.of());

        Outcome outcome = run(
                new Simulation(
                        empty, oneSlot("B"), Policies.named("ksp-ff").withK(1).withFallback(fallback), 1),
                1);

        assertThat(outcome.blockingPercent()).isCloseTo(erlangB, within(1.0));
    }
}
