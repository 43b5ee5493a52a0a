package org.flexgrid.pce.app.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.json.PlanJson;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one controller tells another arrives whole. */
class PlanAnswerTest {
    private static PlanAnswer sent(PlanAnswer answer) {
        return PlanAnswer.SERIALIZER.decode(PlanAnswer.SERIALIZER.encode(answer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "moea"})
    void aPlanWithProtectedAndBlockedDemandsReadsTheSameOnBothControllers(String solver) {
        Network network = Network.builder()
                .link("A", "B", 100)
                .link("B", "C", 100)
                .link("C", "A", 100)
                .build();
        List<Demand> demands = List.of(
                Demand.ofRate("ü", "A", "B", 100).with(Protection.dedicated(Disjoint.NODE)),
                Demand.ofRate("wide", "A", "C", 90_000),
                Demand.ofRate("plain", "B", "C", 100));
        Plan plan = Planner.plan(
                new Problem(network, Profiles.COHERENT, demands),
                new Run(Solvers.settings(solver).steps(2).build()));
        List<PlanReport> reports = List.of(
                new PlanReport(
                        "p1",
                        PlanReport.PlanState.DONE,
                        new PlanReport.PlanProgress(
                                100, Optional.of(plan.summary().totals()), OptionalDouble.of(200)),
                        List.of("A note."),
                        Optional.empty(),
                        Optional.of(plan)),
                new PlanReport(
                        "p2",
                        PlanReport.PlanState.FAILED,
                        new PlanReport.PlanProgress(0, Optional.empty(), OptionalDouble.empty()),
                        List.of(),
                        Optional.of("No."),
                        Optional.empty()));

        assertThat(PlanJson.of(sent(new PlanAnswer(reports)).reports()))
                .hasToString(PlanJson.of(reports).toString());
    }

    @Test
    void aRefusalIsThrownAgain() {
        PlanAnswer answer = sent(new PlanAnswer(RefusedException.conflict("STALE_PLAN", "Plan again.")));

        assertThat(answer.isNotFound()).isFalse();
        assertThatThrownBy(answer::reports)
                .hasMessage("Plan again.")
                .hasFieldOrPropertyWithValue("reason", "STALE_PLAN");
    }
}
