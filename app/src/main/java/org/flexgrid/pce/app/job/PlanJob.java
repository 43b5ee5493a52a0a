package org.flexgrid.pce.app.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.PlanFormat;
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
    private State state = State.QUEUED;
    private Optional<Run> run = Optional.empty();
    private Optional<Progress> progress = Optional.empty();
    private Optional<Plan> plan = Optional.empty();
    private Optional<String> failure = Optional.empty();

    enum State {
        QUEUED,
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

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
        if (state == State.QUEUED) {
            state = State.RUNNING;
            run = Optional.of(new Run(settings, this::report));
        }
        return run;
    }

    private synchronized void report(Progress latest) {
        progress = Optional.of(latest);
    }

    synchronized void finish(Plan result, Network network) {
        if (isActive()) {
            notes.addAll(ProtectionWarnings.of(network, result));
            state = State.DONE;
            plan = Optional.of(result);
        }
    }

    synchronized void fail(String message) {
        if (isActive()) {
            state = State.FAILED;
            failure = Optional.of(message);
        }
    }

    synchronized void cancel() {
        if (isActive()) {
            state = State.CANCELLED;
            run.ifPresent(Run::cancel);
        }
    }

    /** One that is still queued has nothing to keep. */
    synchronized void cutShort() {
        run.ifPresentOrElse(Run::cancel, this::cancel);
    }

    synchronized boolean isActive() {
        return state == State.QUEUED || state == State.RUNNING;
    }

    synchronized Plan requirePlan() {
        return plan.orElseThrow(() -> RefusedException.conflict(
                "NOT_DONE", "The plan " + id + " is " + state + "; only one that is DONE can be applied."));
    }

    /** Its state and figures, without the lightpaths. */
    synchronized ObjectNode brief() {
        ObjectNode json = Json.object().put("id", id).put("state", state.name());
        ObjectNode done = json.putObject("progress")
                .put(
                        "percent",
                        plan.isPresent()
                                ? 100
                                : (int) (100
                                        * progress.map(Progress::fractionDone).orElse(0.0)));
        plan.map(result -> result.summary().totals())
                .or(() -> progress.map(Progress::best))
                .ifPresent(best -> done.set("best", PlanFormat.write(best)));
        progress.ifPresent(latest -> done.set("bound", Json.number(Json.rounded(latest.bound()))));
        notes.forEach(note -> json.withArray("notes").add(note));
        failure.ifPresent(message -> json.put("message", message));
        return json;
    }

    /** Once it is done, this is a plan file too. */
    synchronized ObjectNode full() {
        ObjectNode json = brief();
        plan.map(PlanFormat::write).ifPresent(json::setAll);
        return json;
    }
}
