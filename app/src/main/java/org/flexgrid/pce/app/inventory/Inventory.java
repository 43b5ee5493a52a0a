package org.flexgrid.pce.app.inventory;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.onlab.util.Tools;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a {@link Snapshot} current. Events only mark what is stale; one thread does the reading. */
public final class Inventory implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Inventory.class);
    /** Reservations fire no events, so each port is read again in its turn. */
    private static final Duration SWEEP_PAUSE = Duration.ofSeconds(2);

    /** A port that offers slices takes a read for each, so it has its turn only in one of so many sweeps. */
    private static final int SWEEPS_FOR_A_PORT = 30;

    /** A large network's events come for minutes, so a slower refresh is followed by a rest, unless someone waits. */
    private static final Duration SLOW_REFRESH = Duration.ofMillis(200);

    private static final Duration LONGEST_REST = Duration.ofSeconds(3);

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration POLL = Duration.ofMillis(250);

    private final TopologyReader reader;
    private final PortStates ports;
    private final Runnable requireStorage;

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Tools.groupedThreads("flexgrid", "inventory", LOG));
    private final AtomicBoolean topologyStale = new AtomicBoolean(true);
    private final AtomicBoolean refreshQueued = new AtomicBoolean();
    private final AtomicInteger unfinishedRefreshes = new AtomicInteger();

    private final ForeignRules foreignRules;
    private final Set<DeviceId> staleRules = ConcurrentHashMap.newKeySet();
    private final Map<DeviceId, Set<CrossConnect>> foreign = new HashMap<>();
    private int sweeps;
    private long restUntilNanos = System.nanoTime();
    private boolean isReadQueued;
    private volatile Configuration configuration;
    private volatile List<Drain> drains = List.of();
    private volatile Snapshot snapshot;

    /** {@code requireStorage} throws while the storage is cut off, when a read would hang for minutes. */
    public Inventory(
            TopologyReader reader,
            Reservations reservations,
            ForeignRules foreignRules,
            Configuration configuration,
            Runnable requireStorage) {
        this.requireStorage = requireStorage;

        this.foreignRules = foreignRules;
        this.reader = reader;
        this.ports = new PortStates(reservations);

        this.configuration = configuration;
        this.snapshot =
                new Snapshot(new OpenNetwork(OpticalTopology.empty(), List.of()), Map.of(), Map.of(), configuration);
    }

    /** Call it once the listeners are in place, so that no change falls between the first read and the first event. */
    public void start() {
        topologyChanged();
        Future<?> unused = thread.scheduleWithFixedDelay(
                this::sweep, SWEEP_PAUSE.toMillis(), SWEEP_PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    public void topologyChanged() {
        topologyStale.set(true);
        queueRefresh();
    }

    public void offerChanged(ConnectPoint port) {
        ports.offerChanged(port);
        queueRefresh();
    }

    /** Marks who holds what on these ports as stale, as after a refused reservation. */
    public void holdsChanged(Collection<ConnectPoint> points) {
        if (!points.isEmpty()) {
            ports.holdsChanged(points);
            queueRefresh();
        }
    }

    /** Has all ports read again, as when ONOS's storage has gone backwards. */
    public void allHoldsChanged() {
        thread.execute(() -> {
            ports.markAllUnread();
            queueUnread();
        });
    }

    public void rulesChanged(DeviceId device) {
        if (snapshot.topology().isRoadm(device)) {
            staleRules.add(device);
            queueRefresh();
        }
    }

    /** ONOS lists a rule or has dropped it, or a connection has claimed it. The rules of our own connections change nothing here. */
    public void ruleChanged(CrossConnect rule, boolean isThere) {
        if (snapshot.hasForeign(rule) != (isThere && !foreignRules.isOurs(rule))) {
            rulesChanged(rule.device());
        } else if (!isThere && !isCurrent()) {
            // The read that is under way may have seen it.
            staleRules.add(rule.device());
        }
    }

    public void configure(Configuration changed) {
        configuration = changed;
        queueRefresh();
    }

    public void drainsChanged(List<Drain> all) {
        drains = all;
        queueRefresh();
    }

    /** The latest, which the snapshot may not have yet. */
    public Configuration configuration() {
        return configuration;
    }

    /** The latest snapshot, at once. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Whether the snapshot has every change that ONOS has announced. */
    public boolean isCurrent() {
        return unfinishedRefreshes.get() == 0;
    }

    /** Waits for a snapshot that has every change announced so far. */
    public Snapshot current() throws InterruptedException {
        try {
            return isCurrent() ? snapshot : await(thread.submit(this::refreshedSnapshot));
        } catch (ExecutionException | TimeoutException | RejectedExecutionException e) {
            throw new RefusedException(
                    RefusedException.Kind.UNAVAILABLE,
                    "NOT_READY",
                    "The network is still being read from ONOS. Try again shortly.");
        }
    }

    private Snapshot await(Future<Snapshot> refreshed)
            throws InterruptedException, ExecutionException, TimeoutException {
        for (long polls = PATIENCE.dividedBy(POLL); polls > 0; polls--) {
            try {
                return refreshed.get(POLL.toMillis(), TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                requireStorage.run();
            }
        }
        throw new TimeoutException();
    }

    /** Finds what others have let go of, before a demand is called blocked. */
    public Snapshot rereadHeld() throws InterruptedException {
        holdsChanged(snapshot.heldPorts());
        snapshot.devicesWithForeignRules().forEach(this::rulesChanged);
        return current();
    }

    private void queueRefresh() {
        unfinishedRefreshes.incrementAndGet();
        if (refreshQueued.compareAndSet(false, true) && !thread.isShutdown()) {
            thread.execute(this::refreshWhenRested);
        }
    }

    private void refreshWhenRested() {
        long rest = restUntilNanos - System.nanoTime();
        if (rest > 0 && !thread.isShutdown()) {
            Future<?> unused = thread.schedule(this::refreshWhenRested, rest, TimeUnit.NANOSECONDS);
        } else {
            refreshQueued.set(false);
            refreshedSnapshot();
        }
    }

    private Snapshot refreshedSnapshot() {
        if (isCurrent()) {
            return snapshot;
        }
        int answered = unfinishedRefreshes.get();
        long start = System.nanoTime();
        try {
            refresh();
            unfinishedRefreshes.addAndGet(-answered);
            long took = System.nanoTime() - start;
            restUntilNanos =
                    start + took + (took > SLOW_REFRESH.toNanos() ? Math.min(3 * took, LONGEST_REST.toNanos()) : 0);
        } catch (RuntimeException e) {
            topologyStale.set(true);
            if (!thread.isShutdown()) {
                LOG.warn("Could not read the network, and will try again: {}", e.toString());
            }
        }
        return snapshot;
    }

    private void refresh() {
        OpticalTopology topology = topologyStale.getAndSet(false) ? reader.read() : snapshot.topology();
        ports.refresh(topology);
        queueUnread();
        foreign.keySet().removeIf(device -> !topology.isRoadm(device));
        topology.roadms().stream()
                .map(Roadm::id)
                .filter(device -> !foreign.containsKey(device))
                .forEach(staleRules::add);
        readRules(topology);
        snapshot = new Snapshot(snapshot.open().updated(topology, drains), ports.all(), foreign, configuration);
    }

    private void queueUnread() {
        if (!isReadQueued && ports.hasUnread() && !thread.isShutdown()) {
            isReadQueued = true;
            thread.execute(this::readUnread);
        }
    }

    /** It gives way to a refresh after each port. */
    private void readUnread() {
        isReadQueued = false;
        if (ports.readUnread(this::isCurrent)) {
            snapshot = new Snapshot(snapshot.open(), ports.all(), foreign, snapshot.configuration());
        }
        queueUnread();
    }

    /** Gives true where the foreign rules have changed. */
    private boolean readRules(OpticalTopology topology) {
        Set<DeviceId> stale = new HashSet<>(staleRules);
        staleRules.removeAll(stale);
        stale.removeIf(device -> !topology.isRoadm(device));
        Map<DeviceId, Set<CrossConnect>> read = stale.isEmpty() ? Map.of() : foreignRules.read(stale);
        boolean changed = !foreign.entrySet().containsAll(read.entrySet());
        foreign.putAll(read);
        return changed;
    }

    private void sweep() {
        if (!isCurrent()) {
            // A refresh that failed is tried again.
            queueRefresh();
            return;
        }
        try {
            OpticalTopology topology = snapshot.topology();
            // In a cluster, only a device's master hears of its rules and slices.
            topology.roadms().stream()
                    .skip(sweeps++ % Math.max(1, topology.roadms().size()))
                    .limit(1)
                    .forEach(roadm -> staleRules.add(roadm.id()));
            boolean changed = readRules(topology);
            changed |= ports.findLateOffers(snapshot);
            changed |= sweeps % SWEEPS_FOR_A_PORT == 0 && ports.readInTurn(snapshot);
            if (changed) {
                snapshot = new Snapshot(snapshot.open(), ports.all(), foreign, snapshot.configuration());
            }
        } catch (RuntimeException e) {
            LOG.debug("Could not read a port or a device in its turn: {}", e.toString());
        }
    }
}
