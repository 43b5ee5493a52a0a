package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.job.PlanRelay;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.provision.ConnectionMover;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.view.ConnectionView;
import org.flexgrid.pce.app.view.Views;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.BlockedException;

/** Answers users from the inventory and the store, and hands their changes to the provisioner. */
final class FlexgridManager implements FlexgridService {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private final Inventory inventory;
    private final ConnectionStore store;
    private final Provisioner provisioner;

    private final PlanRelay relay;
    private final ConnectionMover mover;
    private final Views views;
    private final LongSupplier numbers;

    FlexgridManager(
            Inventory inventory,
            ConnectionStore store,
            Provisioner provisioner,
            PlanRelay relay,
            ConnectionMover mover,
            Views views,
            LongSupplier numbers) {
        this.relay = relay;
        this.mover = mover;
        this.views = views;
        this.inventory = inventory;
        this.store = store;
        this.provisioner = provisioner;

        this.numbers = numbers;
    }

    @Override
    public ObjectNode network() {
        return views.network();
    }

    @Override
    public ObjectNode spectrum() {
        return views.spectrum();
    }

    @Override
    public ObjectNode path(Element demand) {
        Snapshot snapshot = inventory.snapshot();
        Request request = request(demand, () -> "path", snapshot);
        try {
            List<Circuit> circuits = new Placer(snapshot, store.claims()).place(request);
            return DemandFormat.write(request.demand())
                    .set("lightpaths", ConnectionView.lightpaths(circuits, snapshot.band()));
        } catch (BlockedException e) {
            throw RefusedException.blocked(e.blocked());
        }
    }

    @Override
    public Added add(Element demand) throws InterruptedException {
        while (true) {
            Request request = request(demand, () -> "c" + numbers.getAsLong(), inventory.current());
            Optional<Connection> added = provision(request);
            if (added.isPresent()) {
                return new Added(views.connection(added.get()), true);
            }
            // A made-up id that a user has taken is simply passed over.
            if (demand.find("id").isPresent()) {
                return new Added(views.connection(provisioner.repeat(request)), false);
            }
        }
    }

    private Optional<Connection> provision(Request request) throws InterruptedException {
        for (boolean mayMove = inventory.snapshot().configuration().makesRoom(); ; mayMove = false) {
            try {
                return provisioner.add(request);
            } catch (BlockedException e) {
                if (!mayMove || e.blocked().reason() != BlockReason.NO_SPECTRUM || !mover.makeRoom(request)) {
                    throw RefusedException.blocked(e.blocked());
                }
            }
        }
    }

    private static Request request(Element entry, Supplier<String> defaultId, Snapshot snapshot) {
        return Request.of(
                DemandFormat.read(entry, defaultId, snapshot.topology().directory()), entry, snapshot.topology());
    }

    @Override
    public ObjectNode connections() {
        return views.connections();
    }

    @Override
    public ObjectNode connection(String id) {
        return views.connection(find(id));
    }

    /** An id that an earlier release let in, and that no address can hold, is found by its escapes. */
    private Connection find(String id) {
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
    public List<String> remove(List<String> ids) throws InterruptedException {
        return provisioner.remove(ids.stream().map(this::find).collect(toList()));
    }

    @Override
    public ObjectNode startPlan(Source file, Element settings) throws InterruptedException {
        return relay.start(file, settings);
    }

    @Override
    public ObjectNode finishPlan(String id) throws InterruptedException {
        return relay.request(PlanRelay.Verb.FINISH, id);
    }

    @Override
    public ObjectNode status() {
        return views.status();
    }

    @Override
    public ObjectNode plans() throws InterruptedException {
        return relay.list();
    }

    @Override
    public ObjectNode plan(String id) throws InterruptedException {
        return relay.request(PlanRelay.Verb.GET, id);
    }

    @Override
    public ObjectNode cancelPlan(String id) throws InterruptedException {
        return relay.request(PlanRelay.Verb.CANCEL, id);
    }

    @Override
    public ObjectNode apply(String planId) throws InterruptedException {
        return relay.request(PlanRelay.Verb.APPLY, planId);
    }

    @Override
    public ObjectNode defragment(boolean apply) throws InterruptedException {
        return mover.defragment(apply);
    }
}
