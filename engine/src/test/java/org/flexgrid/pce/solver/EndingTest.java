package org.flexgrid.pce.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Ending;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Profile;
import org.junit.jupiter.api.Test;

class EndingTest {
    /** Any two of its three demands share a link, so no plan reaches the bound of 2 slots. */
    private final Problem star = new Problem(
                    ProtectionTest.network("AX BX CX"),
                    new Profile(new Band(193.1, 8), 0, 0, List.of()),
                    Stream.of("AB", "BC", "CA")
                            .map(ends -> new Demand(
                                    ends,
                                    ends.substring(0, 1),
                                    ends.substring(1),
                                    OptionalDouble.empty(),
                                    OptionalInt.of(1),
                                    Direction.BOTH))
                            .toList())
            .withObjective(Objective.SPECTRUM);

    private Plan plan(Settings.Builder settings) {
        return Planner.plan(star, new Run(settings.threads(1).build()));
    }

    @Test
    void theDefaultBudgetEndsEarlyWhereNothingImproves() {
        List<Progress> steps = new ArrayList<>();

        Plan plan = Planner.plan(star, new Run(Solvers.settings().threads(1).build(), steps::add));

        assertThat(plan.value()).isEqualTo(3);
        assertThat(steps).hasSizeBetween(60, 150);
        assertThat(PlanText.of(plan)).contains("The search ended because it had found nothing better for long.");
        assertThat(PlanFormat.read(Source.of("plan.json", PlanFormat.text(plan)))
                        .summary()
                        .ending())
                .hasValue(Ending.STALLED);
    }

    @Test
    void aBudgetThatIsGivenIsUsedUp() {
        assertThat(plan(Solvers.settings().steps(40)).summary().ending()).hasValue(Ending.STEPS);
        assertThat(plan(Solvers.settings().timeLimit(Duration.ofMillis(200)))
                        .summary()
                        .ending())
                .hasValue(Ending.TIME_LIMIT);
    }

    @Test
    void aCancelledSearchSaysSo() {
        Run run = new Run(Solvers.settings().build());
        run.cancel();

        assertThat(PlanFormat.write(Planner.plan(star, run))
                        .at("/summary/ended")
                        .asText())
                .isEqualTo("cancelled");
    }

    @Test
    void aGreedySolverMakesNoSearch() {
        assertThat(PlanFormat.write(plan(Solvers.settings("msf")))
                        .get("summary")
                        .has("ended"))
                .isFalse();
    }
}
