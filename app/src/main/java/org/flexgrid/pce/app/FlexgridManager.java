package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.job.PlanQuestion;
import org.flexgrid.pce.app.job.PlanRelay;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.provision.Defragmentation;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.report.ConnectionPage;
import org.flexgrid.pce.app.report.ConnectionQuery;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.report.DomainReport;
import org.flexgrid.pce.app.report.ExplanationReport;
import org.flexgrid.pce.app.report.LightpathReport;
import org.flexgrid.pce.app.report.NetworkReport;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.report.Reporter;
import org.flexgrid.pce.app.report.SpectrumReport;
import org.flexgrid.pce.app.report.StatusReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.solver.Settings;

/** Answers users from the inventory and the store, and hands their changes to the provisioner. */
final class FlexgridManager implements FlexgridService {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private final Inventory inventory;
    private final ConnectionStore store;
    private final Provisioner provisioner;

    private final PlanRelay relay;
    private final Defragmentation defragmentation;
    private final Reporter reporter;
    private final LongSupplier numbers;

    FlexgridManager(
            Inventory inventory,
            ConnectionStore store,
            Provisioner provisioner,
            PlanRelay relay,
            Defragmentation defragmentation,
            Reporter reporter,
            LongSupplier numbers) {
        this.relay = relay;
        this.defragmentation = defragmentation;
        this.reporter = reporter;
        this.inventory = inventory;
        this.store = store;
        this.provisioner = provisioner;

        this.numbers = numbers;
    }

    @Override
    public Snapshot snapshot() {
        return inventory.snapshot();
    }

    @Override
    public Snapshot currentSnapshot() throws InterruptedException {
        store.storage().requireReadable();
        return inventory.current();
    }

    @Override
    public StatusReport status() {
        store.storage().requireReadable();
        return reporter.status();
    }

    @Override
    public NetworkReport network() {
        store.storage().requireReadable();
        return reporter.network();
    }

    @Override
    public SpectrumReport spectrum() {
        store.storage().requireReadable();
        return reporter.spectrum();
    }

    @Override
    public DomainReport domain() {
        store.storage().requireReadable();
        return reporter.domain();
    }

    @Override
    public List<LightpathReport> path(Request request) {
        store.storage().requireReadable();
        Snapshot snapshot = inventory.snapshot();
        try {
            return LightpathReport.of(new Placer(snapshot, store.usage()).place(request), snapshot);
        } catch (BlockedException e) {
            throw RefusedException.blocked(e.blocked(), snapshot.open().remark());
        }
    }

    @Override
    public Added add(Request request, String user) throws InterruptedException {
        store.storage().requireWritable();
        Optional<Connection> added = provision(request, user);
        return new Added(
                reporter.connection(added.isPresent() ? added.get() : provisioner.repeat(request)), added.isPresent());
    }

    @Override
    public Added addWithNewId(Request request, String user) throws InterruptedException {
        store.storage().requireWritable();
        Optional<Connection> added = Optional.empty();
        // An id that a user has taken is simply passed over.
        while (added.isEmpty()) {
            added = provision(request.withId("c" + numbers.getAsLong()), user);
        }
        return new Added(reporter.connection(added.get()), true);
    }

    private Optional<Connection> provision(Request request, String user) throws InterruptedException {
        for (boolean mayMove = inventory.snapshot().configuration().makesRoom(); ; mayMove = false) {
            try {
                return provisioner.add(request, user);
            } catch (BlockedException e) {
                if (!mayMove
                        || e.blocked().reason() != BlockReason.NO_SPECTRUM
                        || !defragmentation.makeRoom(request, user)) {
                    reporter.metrics().blocked(e.blocked().reason());
                    throw RefusedException.blocked(
                            e.blocked(), snapshot().open().remark());
                }
            }
        }
    }

    @Override
    public ConnectionPage connections(ConnectionQuery query) {
        store.storage().requireReadable();
        return reporter.connections(query);
    }

    @Override
    public List<String> connectionIds() {
        store.storage().requireReadable();
        return store.all().stream().map(Connection::id).collect(toList());
    }

    @Override
    public ConnectionReport connection(String id) {
        store.storage().requireAnswer();
        return reporter.connection(find(store, id));
    }

    @Override
    public ExplanationReport explain(String id) {
        store.storage().requireAnswer();
        return new ExplanationReport(find(store, id), snapshot());
    }

    /** An id that an earlier release let in, and that no address can hold, is found by its escapes. */
    static Connection find(ConnectionStore store, String id) {
        return store.fetch(id)
                .or(() -> store.get(ESCAPE.matcher(id)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))))
                .orElseThrow(() -> RefusedException.notFound(
                        "connection",
                        id,
                        store.all().stream().map(Connection::id).collect(toList())));
    }

    @Override
    public List<String> remove(List<String> ids, String user) throws InterruptedException {
        store.storage().requireWritable();
        List<String> left =
                provisioner.remove(ids.stream().map(id -> find(store, id)).collect(toList()), user);
        // With the record goes the history from which its events could be found again.
        store.events().record();
        store.storage().requireDurable();
        return left;
    }

    @Override
    public String newPlanId() {
        store.storage().requireAnswer();
        return relay.local().newId();
    }

    @Override
    public PlanReport startPlan(
            String id, List<Request> requests, Objective objective, Settings settings, List<String> notes) {
        return relay.local().start(id, requests, objective, settings, notes);
    }

    @Override
    public PlanReport adoptPlan(List<Request> requests, Plan offline) {
        store.storage().requireAnswer();
        return relay.local().adopt(requests, offline);
    }

    @Override
    public List<PlanReport> plans() throws InterruptedException {
        return relay.list();
    }

    @Override
    public PlanReport plan(String id) throws InterruptedException {
        return relay.request(PlanQuestion.Verb.GET, id);
    }

    @Override
    public PlanReport finishPlan(String id) throws InterruptedException {
        return relay.request(PlanQuestion.Verb.FINISH, id);
    }

    @Override
    public PlanReport cancelPlan(String id) throws InterruptedException {
        return relay.request(PlanQuestion.Verb.CANCEL, id);
    }

    @Override
    public List<ConnectionReport> apply(String planId, String user) throws InterruptedException {
        store.storage().requireWritable();
        relay.request(PlanQuestion.Verb.APPLY, planId, user);
        if (!relay.local().has(planId)) {
            // The events of another controller's writes may still be on their way.
            store.refresh();
        }
        return reporter.connections(store.ofPlan(planId));
    }

    @Override
    public DefragmentationReport defragment(boolean apply, String user) throws InterruptedException {
        if (apply) {
            store.storage().requireWritable();
        }
        store.storage().requireReadable();
        return defragmentation.defragment(apply, user);
    }
}
