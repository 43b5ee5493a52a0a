package org.flexgrid.pce.app.job;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.view.ConnectionView;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFile;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.format.plan.PlanFormat;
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

    public ObjectNode start(Source file, Element settings) throws InterruptedException {
        Snapshot snapshot = inventory.current();
        snapshot.configuration().requireProfile();
        Optional<Element> json = Optional.of(file)
                .filter(Source::looksLikeJson)
                .map(JsonReader::read)
                .filter(Element::isObject);
        if (json.flatMap(request -> request.find("plan", "lightpaths")).isPresent()) {
            if (!settings.fields().isEmpty()) {
                throw file.error(0, "this is a finished plan, so it takes no settings.");
            }
            return adopt(json.get(), snapshot);
        }
        if (json.filter(request -> !DemandFile.isOtherTools(request)).isPresent()) {
            return queue(
                    json.get().get("demands").items(),
                    settings.fields().stream().reduce(json.get(), Element::with),
                    List.of(),
                    snapshot);
        }
        List<String> notes = new ArrayList<>();
        return queue(
                DemandFile.entries(
                        file,
                        snapshot.topology().directory(),
                        snapshot.topology().network(),
                        notes::add),
                settings,
                notes,
                snapshot);
    }

    private ObjectNode adopt(Element request, Snapshot snapshot) {
        Element file = request.find("plan").orElse(request);
        if (request.find("plan").isPresent()) {
            request.allowOnly(List.of("plan", "demands"));
        }
        List<Request> requests = requests(
                request.find("demands").orElseGet(() -> file.get("demands")).items(), "d", snapshot);
        Plan offline = PlanFormat.read(
                file, demands(requests), snapshot.configuration().profile());
        Plan plan = file.locate(() -> OfflinePlan.adapt(offline, demands(requests), snapshot));
        PlanJob job = keep(new PlanJob(nextId(), requests, List.of()));
        job.finish(plan, snapshot.topology().network());
        return job.brief();
    }

    private ObjectNode queue(List<Element> demands, Element request, List<String> notes, Snapshot snapshot) {
        Settings settings =
                PlanRequest.settings(request, snapshot.configuration().planSettings());
        Objective objective = PlanRequest.objective(request);
        if (demands.isEmpty()) {
            throw request.error("there are no demands to plan.");
        }
        String id = nextId();
        List<Request> requests = requests(demands, id + "-", snapshot);
        requests.forEach(wanted -> admission.requireUnused(wanted.demand().id()));
        PlanJob job = keep(new PlanJob(id, requests, notes));
        solver.execute(() -> solve(job, objective, settings));
        return job.brief();
    }

    private String nextId() {
        return "p" + numbers.getAsLong();
    }

    private static List<Request> requests(List<Element> entries, String idPrefix, Snapshot snapshot) {
        List<Demand> demands =
                DemandFormat.read(entries, idPrefix, snapshot.topology().directory());
        return IntStream.range(0, entries.size())
                .mapToObj(i -> Request.of(demands.get(i), entries.get(i), snapshot.topology()))
                .collect(toList());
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
            Problem problem = new Placer(inventory.rereadHeld(), store.claims())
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

    synchronized ObjectNode list() {
        return Json.object().set("plans", Json.array(jobs.values(), PlanJob::brief));
    }

    ObjectNode get(String id) {
        return job(id).full();
    }

    ObjectNode finish(String id) {
        PlanJob job = job(id);
        job.cutShort();
        return job.brief();
    }

    ObjectNode cancel(String id) {
        PlanJob job = job(id);
        job.cancel();
        return job.brief();
    }

    /** Applying a plan again changes nothing while all its connections stand. */
    ObjectNode apply(String id) throws InterruptedException {
        PlanJob job = job(id);
        List<Lightpath> lightpaths = job.requirePlan().lightpaths();
        Set<String> ids = lightpaths.stream().map(Lightpath::demand).collect(toSet());
        List<Request> served = job.requests().stream()
                .filter(request -> ids.contains(request.demand().id()))
                .collect(toList());
        synchronized (applying) {
            List<Connection> made = store.ofPlan(id);
            if (made.size() < served.size()) {
                served.forEach(
                        request -> admission.requireUnused(request.demand().id()));
                made = provisioner.apply(id, served, lightpaths);
            }
            return Json.object()
                    .put("id", id)
                    .setAll(ConnectionView.of(made, inventory.snapshot().band()));
        }
    }

    synchronized boolean has(String id) {
        return jobs.containsKey(id);
    }

    private synchronized PlanJob job(String id) {
        return Optional.ofNullable(jobs.get(id)).orElseThrow(() -> RefusedException.notFound("plan", id, List.of()));
    }
}
