package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.DriverRemarks;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.PlanTransactions;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.onosproject.net.DeviceId;

/** Changes the store for a user, and waits until the network has followed. */
public final class Provisioner {
    /** Added to the set-up timeout, which the reconciler enforces, so that its verdict comes first. */
    private static final Duration MARGIN = Duration.ofSeconds(30);

    private final ConnectionStore store;
    private final Admission admission;
    private final PlanTransactions transactions;
    private final Supplier<Duration> timeout;
    private final Predicate<DeviceId> isOnline;
    private final DriverRemarks remarks;

    public Provisioner(
            ConnectionStore store,
            Admission admission,
            PlanTransactions transactions,
            Supplier<Duration> timeout,
            Predicate<DeviceId> isOnline,
            DriverRemarks remarks) {
        this.remarks = remarks;
        this.transactions = transactions;
        this.store = store;
        this.admission = admission;
        this.timeout = timeout;
        this.isOnline = isOnline;
    }

    /** Gives a new connection once it is up; empty where the id is taken. */
    public Optional<Connection> add(Request request, String user) throws BlockedException, InterruptedException {
        return add(request, Optional.empty(), user);
    }

    private Optional<Connection> add(Request request, Optional<String> plan, String user)
            throws BlockedException, InterruptedException {
        Optional<Connection> admitted = admission.admit(request, plan, user);
        return admitted.isPresent()
                ? Optional.of(awaitUp(List.of(admitted.get()), List.of(settled(admitted.get())))
                        .get(0))
                : admitted;
    }

    /** Sets a connection up and removes it again, to see that the devices take its rules. */
    public void tryOut(Request request, String user) throws BlockedException, InterruptedException {
        String id = request.demand().id();
        transactions.open(id, PlanTransactions.NEVER_WHOLE);
        try {
            remove(add(request, Optional.of(id), user).stream().collect(toList()), user);
        } finally {
            transactions.leave(id);
        }
    }

    /** Waits until a move has been made or undone, and its old slots are free; empty where the connection is gone. */
    public Optional<Connection> awaitMove(Connection moving) throws InterruptedException {
        await(store.when(
                moving,
                now -> now.isRemoving()
                        || now.placement()
                                .move()
                                .filter(move -> move.purpose() != MoveInProgress.Purpose.UNDO)
                                .isEmpty()));
        return await(store.when(
                moving,
                now -> now.isRemoving()
                        || (now.isAtRest()
                                && now.status()
                                        .cause()
                                        .filter(cause -> cause.reason().equals(Cause.MOVING))
                                        .isEmpty()
                                && (now.placement().leftovers().isEmpty() || !isReachable(now)))));
    }

    private boolean isReachable(Connection connection) {
        return connection.placement().claims().stream()
                .flatMap(circuit -> circuit.devices().stream())
                .allMatch(isOnline);
    }

    /** The connection that an earlier, equal request made, once it is no longer pending. */
    public Connection repeat(Request request) throws InterruptedException {
        String id = request.demand().id();
        Connection earlier = store.get(id)
                .filter(connection -> connection.request().equals(request))
                .orElseThrow(() -> Admission.idTaken(id));
        Connection now = await(settled(earlier))
                .orElseThrow(() -> removedMeanwhile(earlier).asRefusal(""));
        if (now.isRemoving()) {
            throw now.status().cause().orElseThrow().asRefusal("");
        }
        store.storage().requireDurable();
        return now;
    }

    /** Provisions all of a plan's lightpaths, which serve all these requests, or none. */
    public void apply(String plan, List<Request> requests, List<Lightpath> lightpaths, String user)
            throws InterruptedException {
        transactions.open(plan, requests.size());
        try {
            provision(plan, requests, lightpaths, user);
            transactions.commit(plan);
            store.storage().requireDurable();
        } finally {
            transactions.leave(plan);
        }
    }

    private void provision(String plan, List<Request> requests, List<Lightpath> lightpaths, String user)
            throws InterruptedException {
        List<Connection> admitted = new ArrayList<>();
        List<CompletableFuture<Optional<Connection>>> outcomes = new ArrayList<>();
        try {
            admission.admit(plan, requests, lightpaths, user, connection -> {
                admitted.add(connection);
                outcomes.add(settled(connection));
            });
        } catch (RuntimeException e) {
            remove(admitted, "");

            throw e;
        }
        awaitUp(admitted, outcomes);
    }

    /** Gives the ids of those that are not gone yet. The reconciler goes on removing them. */
    public List<String> remove(List<Connection> connections, String user) throws InterruptedException {
        Instant start = Instant.now();
        connections.forEach(connection -> store.update(
                connection, current -> current.by(user, same -> same.removing(Connection.Removal.WITH_INTENT))));
        List<String> left = new ArrayList<>();
        boolean patient = true;
        for (Connection connection : connections) {
            CompletableFuture<Optional<Connection>> gone = store.when(connection, state -> false);
            BooleanSupplier isRefused = () -> !remarks.refusals(
                            connection.placement().claims().stream()
                                    .flatMap(CrossConnect::of)
                                    .collect(toList()),
                            start)
                    .isEmpty();
            if (patient && isReachable(connection)) {
                patient = finishes(gone, isRefused);
            }
            if (!gone.isDone()) {
                left.add(connection.id());
            }
        }
        return left;
    }

    /** Gives the ids of those that ONOS has not been seen to carry within the set-up timeout. */
    List<String> awaitConfirmed(List<Connection> recovered) throws InterruptedException {
        List<String> left = new ArrayList<>();
        boolean patient = true;
        for (Connection connection : recovered) {
            CompletableFuture<Optional<Connection>> settled =
                    store.when(connection, now -> !now.isRecovered() || now.state() == State.DOWN);
            if (patient && isReachable(connection)) {
                patient = finishes(settled);
            }
            store.get(connection.id()).filter(Connection::isRecovered).ifPresent(now -> left.add(now.id()));
        }
        return left;
    }

    private CompletableFuture<Optional<Connection>> settled(Connection connection) {
        return store.when(connection, state -> state.state() != State.PENDING);
    }

    private List<Connection> awaitUp(List<Connection> admitted, List<CompletableFuture<Optional<Connection>>> outcomes)
            throws InterruptedException {
        List<Connection> up = new ArrayList<>();
        for (Connection connection : admitted) {
            Optional<Connection> outcome = await(outcomes.get(up.size()));
            if (outcome.isEmpty() || outcome.get().isRemoving()) {
                Cause cause = outcome.flatMap(failed -> failed.status().cause())
                        .orElseGet(() -> removedMeanwhile(connection));
                List<String> left = remove(admitted, "");
                throw cause.asRefusal(
                        left.isEmpty()
                                ? " Nothing was left provisioned."
                                : " Still being removed: " + String.join(", ", left) + ".");
            }
            up.add(outcome.get());
        }
        try {
            store.storage().requireDurable();
        } catch (RefusedException e) {
            remove(admitted, "");
            throw e;
        }
        return up;
    }

    private static Cause removedMeanwhile(Connection connection) {
        return new Cause("REMOVING", connection.id() + " was removed before it came up.");
    }

    private Optional<Connection> await(CompletableFuture<Optional<Connection>> outcome) throws InterruptedException {
        if (!finishes(outcome)) {
            throw new RefusedException(
                    RefusedException.Kind.UNAVAILABLE,
                    "NO_ANSWER",
                    "ONOS has not finished the request. See the list of connections for its state.");
        }
        return outcome.join();
    }

    private boolean finishes(CompletableFuture<?> future) throws InterruptedException {
        return finishes(future, () -> false);
    }

    /** A controller that is cut off meanwhile would never hear the outcome. */
    private boolean finishes(CompletableFuture<?> future, BooleanSupplier isHeldUp) throws InterruptedException {
        for (long second = timeout.get().plus(MARGIN).toSeconds(); second > 0; second--) {
            try {
                future.get(1, TimeUnit.SECONDS);
                return true;
            } catch (TimeoutException e) {
                store.storage().requireReadable();
                if (isHeldUp.getAsBoolean()) {
                    return false;
                }
            } catch (ExecutionException | CancellationException e) {
                return false;
            }
        }
        return false;
    }
}
