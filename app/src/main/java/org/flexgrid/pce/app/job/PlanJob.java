package org.flexgrid.pce.app.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.report.PlanReport.PlanState;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.ProtectionWarnings;
import org.flexgrid.pce.solver.Progress;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Settings;

/** A plan from the moment it is asked for. Thread-safe. */
final class PlanJob {
    private final String id;
    private final List<Request> requests;
    private final List<String> notes;
    private PlanState state = PlanState.QUEUED;
    private Optional<Run> run = Optional.empty();
    private Optional<Progress> progress = Optional.empty();
    private Optional<Plan> plan = Optional.empty();
    private Optional<String> failure = Optional.empty();

    PlanJob(String id, List<Request> requests, List<String> notes) {
        this.notes = new ArrayList<>(notes);
        this.id = id;
        this.requests = List.copyOf(requests);
    }

    String id() {
        return id;
    }

    List<Request> requests() {
        return requests;
    }

    /** Empty where it was cancelled in the queue. */
    synchronized Optional<Run> start(Settings settings) {
        if (state == PlanState.QUEUED) {
            state = PlanState.RUNNING;
            run = Optional.of(new Run(settings, this::advance));
        }
        return run;
    }

    private synchronized void advance(Progress latest) {
        progress = Optional.of(latest);
    }

    synchronized void finish(Plan result, Network network) {
        if (isActive()) {
            notes.addAll(ProtectionWarnings.of(network, result));
            state = PlanState.DONE;
            plan = Optional.of(result);
        }
    }

    synchronized void fail(String message) {
        if (isActive()) {
            state = PlanState.FAILED;
            failure = Optional.of(message);
        }
    }

    synchronized void cancel() {
        if (isActive()) {
            state = PlanState.CANCELLED;
            run.ifPresent(Run::cancel);
        }
    }

    /** One that is still queued has nothing to keep. */
    synchronized void cutShort() {
        run.ifPresentOrElse(Run::cancel, this::cancel);
    }

    synchronized boolean isActive() {
        return state.isActive();
    }

    synchronized Plan requirePlan() {
        return plan.orElseThrow(() -> RefusedException.conflict(
                "NOT_DONE", "The plan " + id + " is " + state + "; only one that is DONE can be applied."));
    }

    synchronized PlanReport report() {
        return new PlanReport(
                id,
                state,
                new PlanReport.PlanProgress(
                        plan.isPresent()
                                ? 100
                                : (int) (100
                                        * progress.map(Progress::fractionDone).orElse(0.0)),
                        plan.map(result -> result.summary().totals()).or(() -> progress.map(Progress::best)),
                        progress.stream().mapToDouble(Progress::bound).findFirst()),
                notes,
                failure,
                plan);
    }
}
