package org.flexgrid.pce.solver.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.TradeOff;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParetoSolverTest {
    @ParameterizedTest
    @CsvSource({"costliest, first", "costliest, random", "file, random"})
    void moeaReturnsAFrontWithItsPlanOnIt(String sequence, String fit) {
        Network network = NetworkFile.read(Source.read(Path.of("../examples/nsfnet/network.json")))
                .network();
        Problem problem = new Problem(
                network,
                Profiles.COHERENT,
                DemandFile.read(Source.read(Path.of("../examples/nsfnet/demands.csv")), network));
        Plan plan = Planner.plan(
                problem,
                new Run(Solvers.settings("moea")
                        .option("sequence", sequence)
                        .option("fit", fit)
                        .option("weights", "0,1,0")
                        .steps(40)
                        .build()));

        assertThat(plan.front())
                .hasSizeGreaterThan(1)
                .allMatch(point -> plan.front().stream()
                        .noneMatch(other -> other != point
                                && other.km() <= point.km()
                                && other.spectrumSlots() <= point.spectrumSlots()
                                && other.slotKm() <= point.slotKm()));
        TradeOff chosen =
                plan.front().stream().filter(TradeOff::isChosen).findFirst().orElseThrow();
        assertThat(chosen.km())
                .isCloseTo(
                        plan.lightpaths().stream()
                                .mapToDouble(path -> path.lengthKm().orElseThrow())
                                .sum(),
                        within(0.01));
        assertThat(chosen.spectrumSlots())
                .isEqualTo(plan.summary().totals().spectrumSlots())
                .isEqualTo(plan.front().stream()
                        .mapToInt(TradeOff::spectrumSlots)
                        .min()
                        .orElseThrow());
    }
}
