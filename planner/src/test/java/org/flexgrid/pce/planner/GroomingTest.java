package org.flexgrid.pce.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.stream.Stream;
import org.flexgrid.pce.milp.grooming.Fibres;
import org.flexgrid.pce.milp.grooming.Groomer;
import org.flexgrid.pce.milp.grooming.Grooming;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Protection;
import org.junit.jupiter.api.Test;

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
}
