package org.flexgrid.pce.app.intent;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.flexgrid.pce.app.connection.Change;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.inventory.Inventory;
import org.onlab.util.Tools;
import org.onosproject.net.intent.IntentEvent;
import org.onosproject.net.intent.OpticalConnectivityIntent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes ONOS follow the connection store. It compares states and takes one step at a time, so it can run at any moment,
 * after a restart too; events only make it look sooner.
 */
public final class Reconciler implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Reconciler.class);
    private static final Duration BUSY_PAUSE = Duration.ofMillis(25);
    private static final Duration IDLE_PAUSE = Duration.ofMillis(250);
    private static final Duration FULL_PASS_PAUSE = Duration.ofSeconds(10);
    private static final Duration TIDYING_DELAY = Duration.ofSeconds(2);
    /** ONOS resubmits whatever has waited 5 s in its queue, so a long queue only grows. */
    private static final int MAX_IN_FLIGHT = 48;

    private final Onos onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Takeover takeover;
    private final Upkeep upkeep;
    private final Teardown teardown;
    private final Thread thread =
            Tools.groupedThreads("flexgrid", "reconciler", LOG).newThread(this::run);
    private final Semaphore wakeUps = new Semaphore(0);
    private final Queue<IntentEvent> events = new ConcurrentLinkedQueue<>();
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean networkChanged = new AtomicBoolean(true);
    private final Set<String> unsettled = new HashSet<>();
    private final Map<List<Object>, Timers> timers = new HashMap<>();
    private final Map<List<Object>, Errand> errands = new HashMap<>();
    private long lastFullPassNanos;
    private OptionalLong restorationStartNanos = OptionalLong.empty();
    private volatile boolean closed;

    public Reconciler(Onos onos, ConnectionStore store, Inventory inventory, Takeover takeover) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.takeover = takeover;
        Installer installer =
                new Installer(onos, () -> inventory.snapshot().configuration().setupTimeout());
        this.upkeep = new Upkeep(
                onos,
                store,
                installer,
                new Mover(onos, store, inventory, installer),
                new ModeSetter(
                        onos, store, () -> inventory.snapshot().configuration().profile()));
        this.teardown = new Teardown(onos, store, installer);
    }

    public void start() {
        store.onChange((before, after) -> {
            after.ifPresent(connection -> changed.add(connection.id()));
            wakeUps.release();
        });
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    public void intentChanged(IntentEvent event) {
        if (event.subject() instanceof OpticalConnectivityIntent) {
            events.add(event);
            wakeUps.release();
        }
    }

    /** A rule, a device or a link has changed. */
    public void networkChanged() {
        networkChanged.set(true);
        wakeUps.release();
    }

    private void run() {
        try {
            while (!closed) {
                wakeUps.tryAcquire((unsettled.isEmpty() ? IDLE_PAUSE : BUSY_PAUSE).toMillis(), TimeUnit.MILLISECONDS);
                wakeUps.drainPermits();
                attempt("The reconciler's pass", this::pass);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void attempt(String what, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            if (!closed) {
                LOG.warn("{} failed, and will be tried again: {}", what, e.toString());
            }
        }
    }

    private void pass() {
        takeover.ensure();
        for (IntentEvent event = events.poll(); event != null; event = events.poll()) {
            handle(event);
        }
        for (String id : List.copyOf(changed)) {
            changed.remove(id);
            unsettled.add(id);
        }
        boolean full = isFullPassDue();
        if (!full && unsettled.isEmpty()) {
            return;
        }
        List<Connection> all = store.all();
        List<Connection> due = all.stream()
                .filter(connection -> full || unsettled.contains(connection.id()))
                .collect(toList());
        Survey survey = new Survey(onos, inventory.snapshot().topology());
        unsettled.clear();
        int inFlight = 0;
        boolean tidyingWaits = isRestorationFresh(due);
        for (Connection connection : due) {
            unsettled.add(connection.id());
            if (!onos.intents.isLocal(connection.key())) {
                unsettled.remove(connection.id());
                continue;
            }
            if (tidyingWaits
                    && connection.isAtRest()
                    && !connection.placement().leftovers().isEmpty()) {
                continue;
            }
            // One that waits for an offline device must not hold up the rest.
            if (connection.isAtRest()
                    || !connection.placement().claims().stream().allMatch(survey::isOnline)
                    || inFlight++ < MAX_IN_FLIGHT) {
                attempt("The upkeep of " + connection.id(), () -> step(connection, survey));
            }
        }
        if (full) {
            Set<List<Object>> local = all.stream()
                    .filter(connection -> onos.intents.isLocal(connection.key()))
                    .map(Connection::identity)
                    .collect(toSet());
            timers.keySet().retainAll(local);
            errands.keySet().retainAll(local);
        }
    }

    /** Freeing the old slots of those that have their light back would slow down those that are still dark. */
    private boolean isRestorationFresh(List<Connection> due) {
        if (due.stream()
                .flatMap(connection -> connection.placement().change().stream())
                .noneMatch(change -> change.purpose() == Change.Purpose.RESTORATION)) {
            restorationStartNanos = OptionalLong.empty();
        } else if (restorationStartNanos.isEmpty()) {
            restorationStartNanos = OptionalLong.of(System.nanoTime());
        }
        return restorationStartNanos.stream().anyMatch(start -> System.nanoTime() - start < TIDYING_DELAY.toNanos());
    }

    /** Looking at every connection is costly, so changes in the network share a pass. */
    private boolean isFullPassDue() {
        long since = System.nanoTime() - lastFullPassNanos;
        boolean due =
                since > FULL_PASS_PAUSE.toNanos() || (since > IDLE_PAUSE.toNanos() && networkChanged.getAndSet(false));
        if (due) {
            lastFullPassNanos = System.nanoTime();
        }
        return due;
    }

    private void step(Connection connection, Survey survey) {
        Errand errand =
                errands.computeIfAbsent(connection.identity(), key -> new Errand(onos.reservations, wakeUps::release));
        if (errand.isUnderWay()) {
            return;
        }
        Case at = new Case(connection, survey, timersOf(connection), errand);
        if (connection.isRemoving()) {
            teardown.step(at);
        } else if (upkeep.step(at)) {
            unsettled.remove(connection.id());
        }
    }

    /** These two states pass too quickly to be found later: ONOS retries a corrupt intent, and purges a withdrawn one. */
    private void handle(IntentEvent event) {
        store.byKey(event.subject().key())
                .filter(connection ->
                        event.time() >= connection.created().toEpochMilli() && onos.intents.isLocal(connection.key()))
                .ifPresent(connection -> {
                    unsettled.add(connection.id());
                    if (event.type() == IntentEvent.Type.CORRUPT) {
                        timersOf(connection).start(Timers.Condition.REFUSED);
                    } else if (event.type() == IntentEvent.Type.WITHDRAWN) {
                        upkeep.withdrawn(connection);
                    }
                });
    }

    private Timers timersOf(Connection connection) {
        return timers.computeIfAbsent(connection.identity(), key -> new Timers());
    }
}
