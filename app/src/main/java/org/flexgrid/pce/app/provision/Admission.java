package org.flexgrid.pce.app.provision;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.connection.Moves;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.placement.Placer;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.onosproject.core.ApplicationId;

/** Lets circuits into the store one at a time, so that no two choose the same slots. */
public final class Admission {
    /** Fair, so that a request gets its turn between two connections of a restoration. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final ConnectionStore store;
    private final Inventory inventory;
    private final Cluster cluster;
    private final ApplicationId application;
    private final UnknownLight unknownLight;

    public Admission(
            ConnectionStore store,
            Inventory inventory,
            Cluster cluster,
            ApplicationId application,
            UnknownLight unknownLight) {
        this.unknownLight = unknownLight;
        this.store = store;
        this.inventory = inventory;
        this.cluster = cluster;
        this.application = application;
    }

    /** Waits for the other requests of this controller, and then for the other controllers. */
    private Cluster.Turn takeTurn() throws InterruptedException {
        lock.lockInterruptibly();
        try {
            Cluster.Turn turn = cluster.takeTurn();
            return () -> {
                try {
                    turn.close();
                } finally {
                    lock.unlock();
                }
            };
        } catch (RuntimeException e) {
            lock.unlock();
            throw e;
        }
    }

    /** Places the request and stores it as a new connection; empty where its id is taken. */
    Optional<Connection> admit(Request request, Optional<String> plan, String user)
            throws BlockedException, InterruptedException {
        unknownLight.awaitKnown();
        try (Cluster.Turn unused = takeTurn()) {
            if (store.get(request.demand().id()).isPresent()) {
                return Optional.empty();
            }
            requireNotQuarantined(request.demand().id());
            return Optional.of(own(request, plan, place(request, store.usage())).orderedBy(user))
                    .filter(store::create);
        }
    }

    /** Checks a plan's lightpaths against the network as it is now, and stores them. {@code stored} hears of each. */
    void admit(
            String plan, List<Request> requests, List<Lightpath> lightpaths, String user, Consumer<Connection> stored)
            throws InterruptedException {
        unknownLight.awaitKnown();
        Snapshot snapshot = inventory.rereadHeld();
        try (Cluster.Turn unused = takeTurn()) {
            requests.forEach(request -> requireUnused(request.demand().id()));
            List<List<Circuit>> circuits = new Placer(snapshot, store.usage()).fit(requests, lightpaths);
            for (int i = 0; i < requests.size(); i++) {
                Connection connection =
                        own(requests.get(i), Optional.of(plan), circuits.get(i)).orderedBy(user);
                if (!store.create(connection)) {
                    throw idTaken(connection.id());
                }
                stored.accept(connection);
            }
        }
    }

    /** Gives a stored connection circuits, in place of any that it could not reserve; empty where it is gone. */
    public Optional<Connection> placeAgain(Connection connection) throws BlockedException, InterruptedException {
        try (Cluster.Turn unused = takeTurn()) {
            List<Circuit> circuits = place(connection.request(), store.usageWithout(connection));
            return store.update(connection, current -> current.placed(circuits));
        }
    }

    /** Starts a move, unless the connection or the place that was chosen for it has changed since. Gives it as it is then. */
    public Optional<Connection> move(Connection seen, List<List<Circuit>> stops, MoveOrder order)
            throws InterruptedException {
        Snapshot snapshot = inventory.current();
        try (Cluster.Turn unused = takeTurn()) {
            Usage others = store.usageWithout(seen);
            if (!stops.stream()
                    .flatMap(List::stream)
                    .filter(circuit -> !seen.circuits().contains(circuit))
                    .allMatch(circuit -> circuit.fitsBeside(others, snapshot))) {
                return Optional.empty();
            }
            AtomicBoolean isStarted = new AtomicBoolean();
            return store.update(seen, current -> {
                        isStarted.set(current.isAtRest()
                                && current.circuits().equals(seen.circuits())
                                && current.request().equals(seen.request())
                                && (order.purpose() == MoveInProgress.Purpose.RESTORATION
                                        || current.state() == seen.state()));
                        return isStarted.get()
                                ? current.by(order.user(), same -> Moves.start(same, stops, order))
                                : current;
                    })
                    .filter(stored -> isStarted.get());
        }
    }

    /** Returns once every request that has chosen its slots is stored. */
    void awaitAdmitted() throws InterruptedException {
        takeTurn().close();
    }

    /** Stores the connections that the step gives, all or none, while nothing else is let in. */
    List<Connection> admitAll(Supplier<List<Connection>> checked) throws InterruptedException {
        try (Cluster.Turn unused = takeTurn()) {
            List<Connection> connections = checked.get();
            if (!connections.isEmpty()) {
                store.createAll(connections);
            }
            return connections;
        }
    }

    public void requireUnused(String id) {
        if (store.get(id).isPresent()) {
            throw idTaken(id);
        }
        requireNotQuarantined(id);
    }

    /** A new connection of that id would replace the intent, and so put its light out. */
    private void requireNotQuarantined(String id) {
        if (!unknownLight.rulesOfIntent(id).isEmpty()) {
            throw RefusedException.conflict(
                    "ID_TAKEN",
                    "An intent with the key " + Words.quote(id)
                            + " is in quarantine. Use another id, import its connection, or remove it from the quarantine.");
        }
    }

    static RefusedException idTaken(String id) {
        return RefusedException.conflict(
                "ID_TAKEN",
                "A connection has the id " + Words.quote(id)
                        + " already. Use another id, or remove that connection first.");
    }

    private List<Circuit> place(Request request, Usage others) throws BlockedException, InterruptedException {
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
