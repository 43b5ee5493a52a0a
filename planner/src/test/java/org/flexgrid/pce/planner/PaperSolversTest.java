package org.flexgrid.pce.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.network.NetworkFile;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.TradeOff;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperSolversTest {
    private static Plan plan(Problem problem, Settings.Builder settings) {
        return Planner.plan(problem, new Run(settings.build()));
    }

    @Test
    void ilsNeverFallsBelowFirstFitAndMostlyRisesAboveIt() {
        int gains = 0;
        for (int seed = 0; seed < 6; seed++) {
            Problem random = RandomProblems.of(seed, 6, 14);
            Problem problem = new Problem(
                    random.network(),
                    new Profile(new Band(193.1, 6), 1, 0, random.profile().modes()),
                    random.demands());
            double firstFit =
                    plan(problem, Settings.builder().solver("first-fit").k(3)).value();
            double improved = plan(problem, Settings.builder().solver("ils")).value();
            assertThat(improved).isGreaterThanOrEqualTo(firstFit);
            gains += improved > firstFit ? 1 : 0;
        }
        assertThat(gains).isGreaterThanOrEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ils", "exact"})
    void aModelThatIsTooLargeIsRefused(String solver) {
        assertThatThrownBy(() ->
                        plan(RandomProblems.of(1, 20, 600), Settings.builder().solver(solver)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Use the solver search");
    }

    @ParameterizedTest
    @CsvSource({"costliest, first", "costliest, random", "file, random"})
    void moeaReturnsAFrontWithItsPlanOnIt(String sequence, String fit) {
        Network network = NetworkFile.read(Source.read(Path.of("../examples/nsfnet/network.json")))
                .network();
        Problem problem = new Problem(
                network,
                Profiles.COHERENT,
                DemandFile.read(Source.read(Path.of("../examples/nsfnet/demands.csv")), network));
        Plan plan = plan(
                problem,
                Settings.builder()
                        .solver("moea")
                        .option("sequence", sequence)
                        .option("fit", fit)
                        .option("weights", "0,1,0")
                        .steps(40));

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
