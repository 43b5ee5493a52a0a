package org.flexgrid.pce.app.provision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.onosproject.core.ApplicationId;

/** Lets circuits into the store one at a time, so that no two choose the same slots. */
public final class Admission {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Cluster cluster;
    private final ApplicationId application;

    /** Chooses new circuits for connections that are at rest. */
    public interface Chooser {
        Map<Connection, List<Circuit>> choose(Snapshot snapshot, List<Connection> all);
    }

    public Admission(ConnectionStore store, Inventory inventory, Cluster cluster, ApplicationId application) {
        this.store = store;
        this.inventory = inventory;
        this.cluster = cluster;
        this.application = application;
    }

    /** Places the request and stores it as a new connection; empty where its id is taken. */
    synchronized Optional<Connection> admit(Request request, Optional<String> plan)
            throws BlockedException, InterruptedException {
        try (Cluster.Turn unused = cluster.takeTurn()) {
            if (store.get(request.demand().id()).isPresent()) {
                return Optional.empty();
            }
            return Optional.of(own(request, plan, place(request, store.claims())))
                    .filter(store::create);
        }
    }

    /** Checks a plan's lightpaths against the network as it is now, and stores them. {@code stored} hears of each. */
    synchronized void admit(
            String plan, List<Request> requests, List<Lightpath> lightpaths, Consumer<Connection> stored)
            throws InterruptedException {
        Snapshot snapshot = inventory.rereadHeld();
        try (Cluster.Turn unused = cluster.takeTurn()) {
            requests.forEach(request -> requireUnused(request.demand().id()));
            List<List<Circuit>> circuits = new Placer(snapshot, store.claims()).fit(requests, lightpaths);
            for (int i = 0; i < requests.size(); i++) {
                Connection connection = own(requests.get(i), Optional.of(plan), circuits.get(i));
                if (!store.create(connection)) {
                    throw idTaken(connection.id());
                }
                stored.accept(connection);
            }
        }
    }

    /** Gives a stored connection circuits, in place of any that it could not reserve; empty where it is gone. */
    public synchronized Optional<Connection> placeAgain(Connection connection)
            throws BlockedException, InterruptedException {
        try (Cluster.Turn unused = cluster.takeTurn()) {
            List<Circuit> circuits = place(connection.request(), Connection.claims(store.all(), connection::isSameAs));
            return store.update(connection, current -> current.placed(circuits));
        }
    }

    /** Starts the changes, and gives the connections that were still where the chooser saw them. */
    public synchronized List<Connection> move(MoveInProgress.Purpose purpose, Chooser chooser)
            throws InterruptedException {
        Snapshot snapshot = inventory.current();
        List<Connection> moving = new ArrayList<>();
        try (Cluster.Turn unused = cluster.takeTurn()) {
            chooser.choose(snapshot, store.all())
                    .forEach((seen, circuits) -> store.update(
                                    seen,
                                    current -> current.isAtRest()
                                                    && current.circuits().equals(seen.circuits())
                                            ? current.movingTo(circuits, purpose)
                                            : current)
                            .filter(stored -> stored.circuits().equals(circuits) && !stored.isRemoving())
                            .ifPresent(moving::add));
        }
        return moving;
    }

    public void requireUnused(String id) {
        if (store.get(id).isPresent()) {
            throw idTaken(id);
        }
    }

    static RefusedException idTaken(String id) {
        return RefusedException.conflict(
                "ID_TAKEN",
                "A connection has the id " + Words.quote(id)
                        + " already. Use another id, or remove that connection first.");
    }

    private List<Circuit> place(Request request, List<Circuit> others) throws BlockedException, InterruptedException {
        try {
            return new Placer(inventory.current(), others).place(request);
        } catch (BlockedException e) {
            return new Placer(inventory.rereadHeld(), others).place(request);
        }
    }

    private Connection own(Request request, Optional<String> plan, List<Circuit> circuits) {
        return new Connection(request, Owner.own(application, request.demand().id()), plan, Instant.now())
                .placed(circuits);
    }
}
