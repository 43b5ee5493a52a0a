package org.flexgrid.pce.milp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The engine's bound is that of the linear program over all routes, which OR-Tools solves here in its form with a flow on each fibre. */
class BoundAgainstGlopTest {
    private static final int SLOTS = 60;

    private static Problem problem(int seed, Objective objective) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder();
        for (int link = 0; link < 20; link++) {
            builder.link("n" + link % 12, "n" + (link + 1 + (link < 12 ? 0 : random.nextInt(10))) % 12, 1);
        }
        List<Demand> demands = IntStream.range(0, 150)
                .mapToObj(number -> new Demand(
                        "d" + number,
                        "n" + number % 12,
                        "n" + (number + 1 + random.nextInt(11)) % 12,
                        OptionalDouble.of(1 + random.nextInt(400)),
                        OptionalInt.of(1 + random.nextInt(14)),
                        seed % 2 == 0 && number % 3 == 0 ? Direction.ONE_WAY : Direction.BOTH))
                .toList();
        return new Problem(builder.build(), new Profile(new Band(193.1, SLOTS), 0, 0, List.of()), demands)
                .withObjective(objective);
    }

    private static double linearProgram(Problem problem) {
        OrTools.load();
        Network network = problem.network();
        boolean serving = problem.objective() == Objective.SERVED;
        MPSolver solver = MPSolver.createSolver("GLOP");
        MPVariable slots = solver.makeNumVar(0, serving ? SLOTS : MPSolver.infinity(), "");
        solver.objective().setCoefficient(slots, serving ? 0 : -1);
        solver.objective().setMaximization();
        List<MPConstraint> loads = Stream.generate(() -> solver.makeConstraint(-MPSolver.infinity(), 0))
                .limit(network.fibreCount())
                .toList();
        loads.forEach(load -> load.setCoefficient(slots, -1));
        for (Demand demand : problem.demands()) {
            MPVariable served = solver.makeNumVar(serving ? 0 : 1, 1, "");
            solver.objective().setCoefficient(served, serving ? problem.worth(demand) : 0);
            List<MPConstraint> nodes = Stream.generate(() -> solver.makeConstraint(0, 0))
                    .limit(network.nodeCount())
                    .toList();
            nodes.get(network.node(demand.source())).setCoefficient(served, -1);
            nodes.get(network.node(demand.target())).setCoefficient(served, 1);
            for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
                MPVariable flow = solver.makeNumVar(0, 1, "");
                nodes.get(network.from(fibre)).setCoefficient(flow, 1);
                nodes.get(network.to(fibre)).setCoefficient(flow, -1);
                loads.get(fibre).setCoefficient(flow, demand.slots().orElseThrow());
                if (demand.direction() == Direction.BOTH) {
                    loads.get(Network.reverse(fibre))
                            .setCoefficient(flow, demand.slots().orElseThrow());
                }
            }
        }
        assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        return Math.abs(solver.objective().value());
    }

    @ParameterizedTest
    @EnumSource
    void itIsNeverTighterAndHardlyLooser(Objective objective) {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = problem(seed, objective);
            double optimum = linearProgram(problem);

            double bound = Planner.plan(
                            problem, new Run(Solvers.settings("msf").k(1).build()))
                    .summary()
                    .bound()
                    .orElseThrow();

            if (objective == Objective.SERVED) {
                assertThat(bound).as("seed %d", seed).isBetween(Math.floor(optimum - 1e-6), optimum * 1.0002);
            } else {
                assertThat(bound).as("seed %d", seed).isEqualTo(Math.ceil(optimum - 1e-6));
            }
        }
    }
}
