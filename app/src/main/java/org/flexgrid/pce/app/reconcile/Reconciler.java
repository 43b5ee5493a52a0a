package org.flexgrid.pce.app.reconcile;

import static java.util.Comparator.comparing;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionIdentity;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onlab.util.Tools;
import org.onosproject.net.DeviceId;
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

    private static final Duration TIDYING_DELAY = Duration.ofSeconds(2);
    /** ONOS resubmits whatever has waited 5 s in its queue, so a long queue only grows. */
    private static final int MAX_IN_FLIGHT = 48;

    /** While no more are coming or going, their reservations pass those of moves. */
    private static final int MOST_URGENT = 4;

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
    private final Agenda agenda;
    private final Map<String, Map.Entry<ConnectionIdentity, StepMemory>> memory = new HashMap<>();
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
        this.agenda = new Agenda(store, onos.clock());
        store.onChange((before, after) -> {
            after.or(() -> before).ifPresent(connection -> agenda.changed(connection.id()));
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

    /** ONOS has confirmed a rule, or dropped it. */
    public void ruleChanged(CrossConnect rule) {
        store.withRule(rule).forEach(connection -> agenda.changed(connection.id()));
        wakeUps.release();
    }

    /** It, one of its ports or one of its links has changed. */
    public void deviceChanged(DeviceId device) {
        agenda.changed(device);
        wakeUps.release();
    }

    /** Has every connection looked at, as when intents have passed to other controllers. */
    public void allChanged() {
        agenda.allChanged();
        wakeUps.release();
    }

    private void run() {
        try {
            while (!closed) {
                wakeUps.tryAcquire((agenda.isBusy() ? BUSY_PAUSE : IDLE_PAUSE).toMillis(), TimeUnit.MILLISECONDS);
                wakeUps.drainPermits();
                try {
                    pass();
                } catch (RuntimeException e) {
                    agenda.allChanged();
                    warn("The reconciler's pass", e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void warn(String what, RuntimeException e) {
        if (!closed) {
            LOG.warn("{} failed, and will be tried again: {}", what, e.toString());
        }
    }

    /** Takes the steps that are due. Once it is started, its own thread calls this. */
    public void pass() {
        beforePass.run();
        if (!store.storage().isTrusted()) {
            return;
        }
        for (IntentEvent event = events.poll(); event != null; event = events.poll()) {
            handle(event);
        }
        List<Connection> due = takeDue();
        if (due.isEmpty()) {
            return;
        }
        OnosState onosState = new OnosState(onos, inventory.snapshot().topology());
        boolean tidyingWaits = isRestorationFresh(due);
        boolean fewWait = due.stream().filter(Reconciler::isAwaited).count() <= MOST_URGENT;
        due.sort(comparing((Connection connection) -> !isAwaited(connection)).thenComparing(Connection::created));
        int inFlight = 0;
        for (Connection connection : due) {
            if (closed) {
                return;
            }
            memoryOf(connection).call.setUrgent(fewWait && isAwaited(connection));
            boolean isTidying =
                    connection.isAtRest() && !connection.placement().leftovers().isEmpty();
            if ((tidyingWaits && isTidying) || (needsTurn(connection, onosState) && inFlight++ >= MAX_IN_FLIGHT)) {
                agenda.unsettled(connection.id());
            } else {
                step(connection, onosState);
            }
        }
    }

    /** Those whose intents are this controller's to look after. */
    private List<Connection> takeDue() {
        List<Connection> due = new ArrayList<>();
        for (String id : agenda.take(onos.evidence().isSettling())) {
            store.get(id)
                    .filter(connection -> onos.intents().isLocal(connection.key()))
                    .ifPresentOrElse(due::add, () -> memory.remove(id));
        }
        return due;
    }

    /** Whether it is coming or going, which a user waits for. */
    private static boolean isAwaited(Connection connection) {
        return connection.isRemoving() || connection.state() == State.PENDING;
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

    private void step(Connection connection, OnosState onosState) {
        boolean isSettled = false;
        try {
            isSettled = takeStep(connection, onosState);
            if (isSettled && !isCalm(connection, onosState)) {
                agenda.watch(connection.id());
            }
        } catch (RuntimeException e) {
            warn("The upkeep of " + connection.id(), e);
        }
        if (!isSettled) {
            agenda.unsettled(connection.id());
        }
    }

    /** Gives false while the connection needs more. */
    private boolean takeStep(Connection connection, OnosState onosState) {
        StepMemory own = memoryOf(connection);
        own.keepOnly(onosState::isInContact);
        if (own.call.isUnderWay()) {
            return false;
        }
        if (connection.isAtRest()) {
            own.timers.stop(Timers.Condition.TURN);
        } else {
            own.timers.start(Timers.Condition.TURN);
        }
        onosState.turnTo(connection);
        StepContext context = new StepContext(connection, onosState, own);
        if (connection.isRemoving()) {
            removalStep.step(context);
            return false;
        }
        return upkeepStep.step(context);
    }

    /** Whether only an event can change it. */
    private static boolean isCalm(Connection connection, OnosState onosState) {
        return connection.state() == State.UP
                && !connection.isRecovered()
                && connection.placement().leftovers().isEmpty()
                && connection.circuits().stream().allMatch(onosState::isWitnessed)
                && onosState.unconfirmedRules(connection.circuits()).isEmpty();
    }

    /** These two states pass too quickly to be found later: ONOS retries a corrupt intent, and purges a withdrawn one. */
    private void handle(IntentEvent event) {
        store.byKey(event.subject().key())
                .filter(connection -> event.time() >= connection.created().toEpochMilli()
                        && onos.intents().isLocal(connection.key()))
                .ifPresent(connection -> {
                    agenda.unsettled(connection.id());
                    if (event.type() == IntentEvent.Type.CORRUPT) {
                        memoryOf(connection).timers.start(Timers.Condition.REFUSED);
                    } else if (event.type() == IntentEvent.Type.WITHDRAWN) {
                        upkeepStep.withdrawn(connection);
                    }
                });
    }

    private StepMemory memoryOf(Connection connection) {
        return memory.compute(
                        connection.id(),
                        (id, known) -> known != null && known.getKey().equals(connection.identity())
                                ? known
                                : Map.entry(
                                        connection.identity(),
                                        new StepMemory(
                                                new Timers(onos.clock()),
                                                new BackgroundCall(onos.reservations(), wakeUps::release))))
                .getValue();
    }
}
