package org.flexgrid.pce.app.reconcile;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Connection;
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

    /** Moves that have come furthest go first, and freeing old slots goes last, so that light comes back soonest. */
    private static final Comparator<Connection> ORDER = comparingInt((Connection connection) -> connection
                    .placement()
                    .move()
                    .map(move -> -move.phase().ordinal())
                    .orElse(1))
            .thenComparingInt(connection -> -connection.request().demand().priority())
            .thenComparing(Connection::created);

    /** While no more are coming or going, their reservations pass those of moves. */
    private static final int MOST_URGENT = 4;

    /** For so long a single set-up has the moves make room for it. */
    private static final Duration MOMENT = Duration.ofMillis(300);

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
    private final Queue<DeviceId> newMasters = new ConcurrentLinkedQueue<>();
    private final Agenda agenda;
    private final Registration registration;
    private final Map<String, StepMemory> memory = new HashMap<>();

    private volatile boolean closed;

    public Reconciler(
            OnosServices onos, ConnectionStore store, Inventory inventory, DeviceReader reader, Runnable beforePass) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
        this.beforePass = beforePass;
        Installer installer = new Installer(
                onos, reader, () -> inventory.snapshot().configuration().setupTimeout());
        this.registration = new Registration(onos);
        this.upkeepStep = new UpkeepStep(
                onos,
                store,
                installer,
                new MoveStep(onos, store, inventory, installer),
                new ModeSetter(
                        onos, store, () -> inventory.snapshot().configuration().profile()),
                registration);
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

    /** What ONOS lists of the device no longer proves that a rule has gone. */
    public void masterChanged(DeviceId device) {
        newMasters.add(device);
        deviceChanged(device);
    }

    public void resourceRegistered() {
        registration.noteResource();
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
        for (DeviceId device = newMasters.poll(); device != null; device = newMasters.poll()) {
            Predicate<DeviceId> isOther = Predicate.not(device::equals);
            store.through(device).stream()
                    .flatMap(connection -> Stream.ofNullable(memory.get(connection.id())))
                    .forEach(own -> own.keepOnly(isOther));
        }
        List<Connection> due = takeDue();
        if (due.isEmpty()) {
            return;
        }
        OnosState onosState = new OnosState(onos, inventory.snapshot().topology());

        boolean fewWait = due.stream().filter(Reconciler::isAwaited).count() <= MOST_URGENT;
        due.sort(ORDER);
        due.forEach(connection -> memoryOf(connection).call.setUrgent(fewWait && isAwaited(connection)));
        boolean isRequestFresh = fewWait
                && due.stream()
                        .anyMatch(connection -> connection.state() == State.PENDING
                                && onos.clock().epochMillis()
                                                - connection.created().toEpochMilli()
                                        < MOMENT.toMillis());

        Pacer.Steps steps = steps(onosState);
        Pacer.REQUESTS.run(due.stream().filter(Reconciler::isAwaited).collect(toList()), steps);
        due.removeIf(Reconciler::isAwaited);
        (isRequestFresh ? Pacer.MOVES_BESIDE_A_REQUEST : Pacer.MOVES)
                .run(due.stream().filter(Reconciler::isMoving).collect(toList()), steps);
        due.removeIf(Reconciler::isMoving);
        Pacer.REQUESTS.run(due, steps);
    }

    private Pacer.Steps steps(OnosState onosState) {
        return new Pacer.Steps() {
            @Override
            public boolean keepsOnosBusy(Connection connection) {
                return memoryOf(connection).call.isUnderWay() || onos.isWorkingOn(connection.key());
            }

            @Override
            public Timers timers(Connection connection) {
                return memoryOf(connection).timers;
            }

            @Override
            public void step(Connection connection) {
                if (!closed) {
                    stepAndNote(connection, onosState);
                }
            }

            @Override
            public void putOff(Connection connection) {
                agenda.unsettled(connection.id());
            }
        };
    }

    private static boolean isMoving(Connection connection) {
        return connection.placement().move().isPresent()
                || !connection.placement().leftovers().isEmpty();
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

    private void stepAndNote(Connection connection, OnosState onosState) {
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
                (id, known) -> known != null && known.identity.equals(connection.identity())
                        ? known
                        : new StepMemory(
                                connection.identity(),
                                new Timers(onos.clock()),
                                new BackgroundCall(onos.reservations(), wakeUps::release)));
    }
}
