package org.flexgrid.pce.milp.grooming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.solver.ProtectionTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroomingTest {
    private final Network network = ProtectionTest.network("AB:100 BC:200 CD:100 DA:150 AC:300");

    private Grooming solve(Protection protection, Groomer.Method method) {
        return new Groomer(network, new Fibres(1000, 10, 4), Duration.ofMinutes(5), note -> {})
                .solve(
                        Stream.of(Demand.ofRate("x", "A", "C", 20), Demand.ofRate("y", "B", "D", 40))
                                .map(demand -> demand.with(protection))
                                .toList(),
                        method);
    }

    @Test
    void theSmallModelHasTheOptimumOfThePapersAndTheHeuristicIsNoBetter() {
        Protection squeezed = Protection.squeezed(0, 0.5, Disjoint.LINK);
        double optimum = solve(squeezed, Groomer.Method.DIRECT).use();

        assertThat(solve(squeezed, Groomer.Method.FULL).use()).isCloseTo(optimum, within(1e-7));
        assertThat(solve(squeezed, Groomer.Method.TWO_STEP).use()).isGreaterThan(optimum - 1e-7);
        assertThat(optimum)
                .isStrictlyBetween(
                        solve(Protection.NONE, Groomer.Method.DIRECT).use(),
                        solve(Protection.dedicated(Disjoint.LINK), Groomer.Method.DIRECT)
                                .use());
    }

    @ParameterizedTest
    @CsvSource({"0.4, 1.2", "0.5, 1.4", "0.6, 1.6", "0.7, 1.8", "0.8, 2.0", "0.9, 2.2"})
    void tableTwoOfThePaper(double beta, double onTheDirectLink) {
        Network triangle = ProtectionTest.network("AB:100 AC:100 CB:100");
        Demand demand = new Demand("x", "A", "B", OptionalDouble.of(2), OptionalInt.empty(), Direction.ONE_WAY)
                .with(Protection.squeezed(0.2, beta, Disjoint.LINK));
        for (Groomer.Method method : Groomer.Method.values()) {
            Map<Integer, Double> onFibres = new HashMap<>();
            new Groomer(triangle, new Fibres(7.5, 0.25, 4), Duration.ofMinutes(5), note -> {})
                    .solve(List.of(demand), method)
                    .lightpaths()
                    .values()
                    .forEach(fibres -> fibres.forEach((fibre, gbps) -> onFibres.merge(fibre, gbps, Double::sum)));
            assertThat(onFibres).containsOnlyKeys(0, 2, 4);
            assertThat(onFibres.get(0)).isCloseTo(onTheDirectLink, within(1e-6));
            assertThat(onFibres.get(2)).isCloseTo(2.4 - onTheDirectLink, within(1e-6));
        }
    }
}
