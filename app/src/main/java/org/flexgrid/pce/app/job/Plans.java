package org.flexgrid.pce.app.job;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongSupplier;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Settings;
import org.onlab.util.Tools;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes batch plans one at a time, off the request's thread, and applies them. Plans live in this controller's memory. */
public final class Plans implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Plans.class);
    private static final int KEPT = 50;

    private final Inventory inventory;
    private final ConnectionStore store;
    private final Admission admission;
    private final Provisioner provisioner;
    private final LongSupplier numbers;
    private final Map<String, PlanJob> jobs = new LinkedHashMap<>();
    private final ExecutorService solver =
            Executors.newSingleThreadExecutor(Tools.groupedThreads("flexgrid", "planner", LOG));
    /** Held while a plan is applied, so that a repeated request waits for the first. */
    private final Object applying = new Object();

    /** {@code numbers} never repeats, so that an old id cannot name a new plan. */
    public Plans(
            Inventory inventory,
            ConnectionStore store,
            Admission admission,
            Provisioner provisioner,
            LongSupplier numbers) {
        this.inventory = inventory;
        this.store = store;
        this.admission = admission;
        this.provisioner = provisioner;
        this.numbers = numbers;
    }

    @Override
    public synchronized void close() {
        jobs.values().forEach(PlanJob::cancel);
        solver.shutdownNow();
    }

    public String newId() {
        String id = "p" + numbers.getAsLong();
        // The counter is in ONOS's storage, and may have gone backwards.
        while (has(id) || !store.ofPlan(id).isEmpty()) {
            id = "p" + numbers.getAsLong();
        }
        return id;
    }

    public PlanReport start(
            String id, List<Request> requests, Objective objective, Settings settings, List<String> notes) {
        requests.forEach(wanted -> admission.requireUnused(wanted.demand().id()));
        PlanJob job = keep(new PlanJob(id, requests, notes));
        solver.execute(() -> solve(job, objective, settings));
        return job.report().brief();
    }

    public PlanReport adopt(List<Request> requests, Plan offline) {
        Snapshot snapshot = inventory.snapshot();
        Plan plan = OfflinePlan.adapt(offline, demands(requests), snapshot);
        PlanJob job = keep(new PlanJob(newId(), requests, List.of()));
        job.finish(plan, snapshot.topology().network());
        return job.report().brief();
    }

    private static List<Demand> demands(List<Request> requests) {
        return requests.stream().map(Request::demand).collect(toList());
    }

    private synchronized PlanJob keep(PlanJob job) {
        if (jobs.size() >= KEPT) {
            jobs.remove(jobs.values().stream()
                    .filter(old -> !old.isActive())
                    .findFirst()
                    .orElseThrow(() -> new RefusedException(
                            RefusedException.Kind.UNAVAILABLE,
                            "BUSY",
                            KEPT + " plans are waiting already. Cancel one, or try again later."))
                    .id());
        }
        jobs.put(job.id(), job);
        return job;
    }

    /** The network is read when the job's turn comes, so that it sees what earlier plans have provisioned. */
    private void solve(PlanJob job, Objective objective, Settings settings) {
        try {
            Problem problem = new Placer(inventory.rereadHeld(), store.usage())
                    .batch(job.requests())
                    .withObjective(objective);
            job.start(settings).ifPresent(run -> job.finish(Planner.plan(problem, run), problem.network()));
        } catch (InterruptedException e) {
            job.cancel();
            Thread.currentThread().interrupt();
        } catch (InputException | RefusedException e) {
            job.fail(String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("The plan {} failed", job.id(), e);
            job.fail(e.toString());
        }
    }

    /** The reports on all plans for {@code LIST}, and else on the one that is named. */
    List<PlanReport> answer(PlanQuestion question) throws InterruptedException {
        if (question.verb() == PlanQuestion.Verb.LIST) {
            return list();
        }
        PlanJob job = job(question.id());
        switch (question.verb()) {
            case FINISH:
                job.cutShort();
                break;
            case CANCEL:
                job.cancel();
                break;
            case APPLY:
                apply(job, question.user());
                break;
            default:
                return List.of(job.report());
        }
        return List.of(job.report().brief());
    }

    private synchronized List<PlanReport> list() {
        return jobs.values().stream().map(job -> job.report().brief()).collect(toList());
    }

    /** Applying a plan again changes nothing while all its connections stand. */
    private void apply(PlanJob job, String user) throws InterruptedException {
        List<Lightpath> lightpaths = job.requirePlan().lightpaths();
        Set<String> ids = lightpaths.stream().map(Lightpath::demand).collect(toSet());
        List<Request> served = job.requests().stream()
                .filter(request -> ids.contains(request.demand().id()))
                .collect(toList());
        synchronized (applying) {
            if (store.ofPlan(job.id()).size() < served.size()) {
                served.forEach(
                        request -> admission.requireUnused(request.demand().id()));
                provisioner.apply(job.id(), served, lightpaths, user);
            }
        }
    }

    public synchronized boolean has(String id) {
        return jobs.containsKey(id);
    }

    private synchronized PlanJob job(String id) {
        return Optional.ofNullable(jobs.get(id)).orElseThrow(() -> RefusedException.notFound("plan", id, List.of()));
    }
}
