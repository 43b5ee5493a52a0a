package org.flexgrid.pce.online;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

class DefragmenterTest {
    private final Network network = NetworkFile.read(Source.read(Path.of("../examples/nsfnet/network.json")))
            .network();

    @Property(seed = "1", tries = 25)
    void everyStepIsValidAndTheFreeRunsGrow(@ForAll long seed, @ForAll boolean guarded) {
        Random random = new Random(seed);
        Profile profile = new Profile(new Band(193.1, 100), guarded ? 1 : 0, 0, Profiles.COHERENT.modes());
        List<Demand> demands = IntStream.range(0, 80)
                .mapToObj(i -> {
                    int[] ends = random.ints(0, network.nodeCount())
                            .distinct()
                            .limit(2)
                            .toArray();
                    return Demand.ofRate("d" + i, network.name(ends[0]), network.name(ends[1]), 100)
                            .with(Constraints.NONE.at(
                                    i % 10 == 0 ? OptionalInt.of(random.nextInt(90)) : OptionalInt.empty()));
                })
                .toList();
        Problem problem = new Problem(network, profile, demands);
        List<Lightpath> lit = new ArrayList<>(
                Planner.plan(problem, new Run(Solvers.settings("first-fit").build()))
                        .lightpaths());
        lit.removeIf(lightpath -> random.nextBoolean());
        double before = meanWidestRun(problem, lit);

        for (Move move : Defragmenter.moves(problem, ServedDemand.all(demands, lit))) {
            lit.set(lit.indexOf(move.from()), move.to());
            assertThat(PlanChecker.faults(problem, lit)).isEmpty();
        }

        assertThat(meanWidestRun(problem, lit)).isGreaterThan(before);
    }

    private double meanWidestRun(Problem problem, List<Lightpath> lit) {
        Occupancy taken = problem.taken();
        taken.add(lit);
        return new Fragmentation(network, problem.profile(), taken.spectrum()).meanWidestRun();
    }
}
