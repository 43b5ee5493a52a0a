package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.onosproject.core.ApplicationId;

/** Lets circuits into the store one at a time, so that no two on this controller choose the same slots. */
public final class Admission {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final ApplicationId application;

    public Admission(ConnectionStore store, Inventory inventory, ApplicationId application) {
        this.store = store;
        this.inventory = inventory;
        this.application = application;
    }

    /** Places the request and stores it as a new connection; empty where its id is taken. */
    synchronized Optional<Connection> admit(Request request) throws BlockedException, InterruptedException {
        if (store.get(request.demand().id()).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(own(request, Optional.empty(), place(request, store.circuits())))
                .filter(store::create);
    }

    /** Checks a plan's lightpaths against the network as it is now, and stores them. {@code stored} hears of each. */
    synchronized void admit(
            String plan, List<Request> requests, List<Lightpath> lightpaths, Consumer<Connection> stored)
            throws InterruptedException {
        requests.forEach(request -> requireUnused(request.demand().id()));
        List<Circuit> circuits = new Placer(inventory.rereadHeld(), store.circuits()).fit(requests, lightpaths);
        for (int i = 0; i < requests.size(); i++) {
            Connection connection = own(requests.get(i), Optional.of(plan), circuits.get(i));
            if (!store.create(connection)) {
                throw idTaken(connection.id());
            }
            stored.accept(connection);
        }
    }

    /** Gives a stored connection a circuit, in place of any that it could not reserve; empty where it is gone. */
    public synchronized Optional<Connection> placeAgain(Connection connection)
            throws BlockedException, InterruptedException {
        List<Circuit> others = store.all().stream()
                .filter(other -> !other.isSameAs(connection))
                .flatMap(other -> other.circuit().stream())
                .collect(toList());
        Circuit circuit = place(connection.request(), others);
        return store.update(connection, current -> current.isRemoving() ? current : current.placed(circuit));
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

    private Circuit place(Request request, List<Circuit> others) throws BlockedException, InterruptedException {
        try {
            return new Placer(inventory.current(), others).place(request);
        } catch (BlockedException e) {
            return new Placer(inventory.rereadHeld(), others).place(request);
        }
    }

    private Connection own(Request request, Optional<String> plan, Circuit circuit) {
        return new Connection(request, Owner.own(application, request.demand().id()), plan, Instant.now())
                .placed(circuit);
    }
}
