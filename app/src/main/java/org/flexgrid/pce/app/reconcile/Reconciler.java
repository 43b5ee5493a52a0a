package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.common.util.concurrent.Uninterruptibles;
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
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionIdentity;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.store.ConnectionStore;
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

    /** A phase that has lasted this long, and has nothing in that queue, is waiting for devices and holds up no other. */
    private static final Duration TURN = Duration.ofSeconds(1);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Runnable beforePass;
    private final UpkeepStep upkeepStep;
    private final RemovalStep removalStep;
    private final Thread thread =
            Tools.groupedThreads("flexgrid", "reconciler", LOG).newThread(this::run);
    private final Semaphore wakeUps = new Semaphore(0);
    private final Queue<IntentEvent> events = new ConcurrentLinkedQueue<>();
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean networkChanged = new AtomicBoolean(true);
    private final Set<String> unsettled = new HashSet<>();
    private final Map<ConnectionIdentity, StepMemory> memory = new HashMap<>();
    private long lastFullPassNanos;
    private OptionalLong restorationStartNanos = OptionalLong.empty();
    private volatile boolean closed;

    public Reconciler(
            OnosServices onos, ConnectionStore store, Inventory inventory, DeviceReader reader, Runnable beforePass) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.beforePass = beforePass;
        Installer installer = new Installer(
                onos, reader, () -> inventory.snapshot().configuration().setupTimeout());
        this.upkeepStep = new UpkeepStep(
                onos,
                store,
                installer,
                new MoveStep(onos, store, inventory, installer),
                new ModeSetter(
                        onos, store, () -> inventory.snapshot().configuration().profile()));
        this.removalStep = new RemovalStep(onos, store, installer);
        store.onChange((before, after) -> {
            after.ifPresent(connection -> changed.add(connection.id()));
            wakeUps.release();
        });
    }

    public void start() {
        thread.start();
    }

    /** Once it returns, no more intents are submitted. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        Uninterruptibles.joinUninterruptibly(thread, 5, TimeUnit.SECONDS);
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

    /** Takes the steps that are due. Once it is started, its own thread calls this. */
    public void pass() {
        beforePass.run();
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
        OnosState onosState = new OnosState(onos, inventory.snapshot().topology());
        unsettled.clear();
        int inFlight = 0;
        boolean tidyingWaits = isRestorationFresh(due);
        for (Connection connection : due) {
            if (closed) {
                return;
            }
            unsettled.add(connection.id());
            if (!onos.intents().isLocal(connection.key())) {
                unsettled.remove(connection.id());
                continue;
            }
            if (tidyingWaits
                    && connection.isAtRest()
                    && !connection.placement().leftovers().isEmpty()) {
                continue;
            }
            if (!needsTurn(connection, onosState) || inFlight++ < MAX_IN_FLIGHT) {
                attempt("The upkeep of " + connection.id(), () -> step(connection, onosState));
            }
        }
        if (full) {
            Set<ConnectionIdentity> local = all.stream()
                    .filter(connection -> onos.intents().isLocal(connection.key()))
                    .map(Connection::identity)
                    .collect(toSet());
            memory.keySet().retainAll(local);
        }
    }

    private boolean needsTurn(Connection connection, OnosState onosState) {
        Timers timers = memoryOf(connection).timers;
        return !connection.isAtRest()
                && (onosState.isRequested(connection.key())
                        || !timers.isRunning(Timers.Condition.TURN)
                        || !timers.hasLasted(Timers.Condition.TURN, TURN));
    }

    /** Freeing the old slots of those that have their light back would slow down those that are still dark. */
    private boolean isRestorationFresh(List<Connection> due) {
        if (due.stream()
                .flatMap(connection -> connection.placement().move().stream())
                .noneMatch(move -> move.purpose() == MoveInProgress.Purpose.RESTORATION)) {
            restorationStartNanos = OptionalLong.empty();
        } else if (restorationStartNanos.isEmpty()) {
            restorationStartNanos = OptionalLong.of(onos.clock().nanos());
        }
        return restorationStartNanos.stream().anyMatch(start -> onos.clock().nanos() - start < TIDYING_DELAY.toNanos());
    }

    /** Looking at every connection is costly, so changes in the network share a pass. */
    private boolean isFullPassDue() {
        long since = onos.clock().nanos() - lastFullPassNanos;
        boolean due = since > FULL_PASS_PAUSE.toNanos()
                || (since > IDLE_PAUSE.toNanos()
                        && (networkChanged.getAndSet(false) || onos.evidence().isSettling()));
        if (due) {
            lastFullPassNanos = onos.clock().nanos();
        }
        return due;
    }

    private void step(Connection connection, OnosState onosState) {
        StepMemory own = memoryOf(connection);
        own.keepOnly(onosState::isInContact);
        if (own.call.isUnderWay()) {
            return;
        }
        if (connection.isAtRest()) {
            own.timers.stop(Timers.Condition.TURN);
        } else {
            own.timers.start(Timers.Condition.TURN);
        }
        StepContext context = new StepContext(connection, onosState, own);
        if (connection.isRemoving()) {
            removalStep.step(context);
        } else if (upkeepStep.step(context)) {
            unsettled.remove(connection.id());
        }
    }

    /** These two states pass too quickly to be found later: ONOS retries a corrupt intent, and purges a withdrawn one. */
    private void handle(IntentEvent event) {
        store.byKey(event.subject().key())
                .filter(connection -> event.time() >= connection.created().toEpochMilli()
                        && onos.intents().isLocal(connection.key()))
                .ifPresent(connection -> {
                    unsettled.add(connection.id());
                    if (event.type() == IntentEvent.Type.CORRUPT) {
                        memoryOf(connection).timers.start(Timers.Condition.REFUSED);
                    } else if (event.type() == IntentEvent.Type.WITHDRAWN) {
                        upkeepStep.withdrawn(connection);
                    }
                });
    }

    private StepMemory memoryOf(Connection connection) {
        return memory.computeIfAbsent(
                connection.identity(),
                key -> new StepMemory(
                        new Timers(onos.clock()), new BackgroundCall(onos.reservations(), wakeUps::release)));
    }
}
