package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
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
import java.util.stream.Stream;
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
    private static final int SWEEPS_FOR_A_PORT = 8;

    /** Where more line ports than this are new at once, what others hold of them is read afterwards. ONOS still decides. */
    private static final int MOST_PORTS_AT_ONCE = 64;

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final TopologyReader reader;
    private final Reservations reservations;

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Tools.groupedThreads("flexgrid", "inventory", LOG));
    private final AtomicBoolean topologyStale = new AtomicBoolean(true);
    private final AtomicBoolean refreshQueued = new AtomicBoolean();
    private final AtomicInteger unfinishedRefreshes = new AtomicInteger();
    private final Set<ConnectPoint> staleOffers = ConcurrentHashMap.newKeySet();
    private final Set<ConnectPoint> staleHolds = ConcurrentHashMap.newKeySet();
    private final Set<ConnectPoint> unread = new LinkedHashSet<>();
    private final Deque<ConnectPoint> sweep = new ArrayDeque<>();
    private final Map<ConnectPoint, PortState> ports = new HashMap<>();
    private final ForeignRules foreignRules;
    private final Set<DeviceId> staleRules = ConcurrentHashMap.newKeySet();
    private final Map<DeviceId, Set<CrossConnect>> foreign = new HashMap<>();
    private int sweeps;
    private boolean isReadQueued;
    private volatile Configuration configuration;
    private volatile Snapshot snapshot;

    public Inventory(
            TopologyReader reader, Reservations reservations, ForeignRules foreignRules, Configuration configuration) {

        this.foreignRules = foreignRules;
        this.reader = reader;
        this.reservations = reservations;

        this.configuration = configuration;
        this.snapshot = new Snapshot(OpticalTopology.empty(), Map.of(), Map.of(), configuration);
    }

    /** Call it once the listeners are in place, so that no change falls between the first read and the first event. */
    public void start() {
        topologyChanged();
        Future<?> unused = thread.scheduleWithFixedDelay(
                this::sweepOnePort, SWEEP_PAUSE.toMillis(), SWEEP_PAUSE.toMillis(), TimeUnit.MILLISECONDS);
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
        staleOffers.add(port);
        queueRefresh();
    }

    /** Marks who holds what on these ports as stale, as after a refused reservation. */
    public void holdsChanged(Collection<ConnectPoint> points) {
        if (!points.isEmpty()) {
            staleHolds.addAll(points);
            queueRefresh();
        }
    }

    /** Has all ports read again, as when ONOS's storage has gone backwards. */
    public void allHoldsChanged() {
        thread.execute(() -> readLater(portsOf(snapshot.topology())));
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
            return isCurrent() ? snapshot : thread.submit(this::snapshot).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | RejectedExecutionException e) {
            throw new RefusedException(
                    RefusedException.Kind.UNAVAILABLE,
                    "NOT_READY",
                    "The network is still being read from ONOS. Try again shortly.");
        }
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
            thread.execute(this::refreshOrRetry);
        }
    }

    private void refreshOrRetry() {
        refreshQueued.set(false);
        int answered = unfinishedRefreshes.get();
        try {
            refresh();
            unfinishedRefreshes.addAndGet(-answered);
        } catch (RuntimeException e) {
            topologyStale.set(true);
            if (!thread.isShutdown()) {
                LOG.warn("Could not read the network, and will try again: {}", e.toString());
            }
        }
    }

    private void refresh() {
        OpticalTopology topology = topologyStale.getAndSet(false) ? reader.read() : snapshot.topology();
        Set<ConnectPoint> wanted = portsOf(topology);
        ports.keySet().retainAll(wanted);
        staleOffers.retainAll(wanted);
        staleHolds.retainAll(wanted);
        unread.retainAll(wanted);
        List<ConnectPoint> fresh = linePorts(topology).stream()
                .filter(point -> !ports.containsKey(point))
                .collect(toList());
        if (fresh.size() > MOST_PORTS_AT_ONCE) {
            fresh.forEach(point -> ports.put(point, PortState.UNKNOWN));
            staleOffers.addAll(fresh);
            readLater(fresh);
        }
        for (ConnectPoint point : wanted) {
            // A port is out of the map while it is read, so that a failed read is made again.
            PortState known = ports.remove(point);
            boolean offerChanged = staleOffers.remove(point);
            if (staleHolds.remove(point) || known == null) {
                ports.put(point, reservations.read(point));
            } else {
                ports.put(point, offerChanged ? known.offering(reservations.offered(point)) : known);
            }
        }
        foreign.keySet().removeIf(device -> !topology.isRoadm(device));
        topology.roadms().stream()
                .map(Roadm::id)
                .filter(device -> !foreign.containsKey(device))
                .forEach(staleRules::add);
        readRules(topology);
        snapshot = new Snapshot(topology, ports, foreign, configuration);
    }

    private void readLater(Collection<ConnectPoint> points) {
        unread.addAll(points);
        if (!isReadQueued && !unread.isEmpty() && !thread.isShutdown()) {
            isReadQueued = true;
            thread.execute(this::readSome);
        }
    }

    /** It gives way to a refresh after each port. A read that fails is left to the sweep. */
    private void readSome() {
        boolean changed = false;
        Iterator<ConnectPoint> points = unread.iterator();
        for (int count = 0;
                points.hasNext() && count < MOST_PORTS_AT_ONCE && (count == 0 || !refreshQueued.get());
                count++) {
            ConnectPoint point = points.next();
            points.remove();
            try {
                changed |= reread(point);
            } catch (RuntimeException e) {
                LOG.debug("Could not read {}: {}", point, e.toString());
            }
        }
        if (changed) {
            snapshot = new Snapshot(snapshot.topology(), ports, foreign, snapshot.configuration());
        }
        isReadQueued = false;
        readLater(List.of());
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

    private static Set<ConnectPoint> portsOf(OpticalTopology topology) {
        Set<ConnectPoint> points = new HashSet<>(linePorts(topology));
        topology.roadms().forEach(roadm -> roadm.ends().forEach(end -> points.add(end.port())));
        return points;
    }

    private static List<ConnectPoint> linePorts(OpticalTopology topology) {
        return topology.links().values().stream()
                .flatMap(List::stream)
                .flatMap(fibre -> Stream.of(fibre.ends().src(), fibre.ends().dst()))
                .distinct()
                .collect(toList());
    }

    private void sweepOnePort() {
        if (!isCurrent()) {
            refreshOrRetry();
            return;
        }
        if (sweep.isEmpty()) {
            sweep.addAll(linePorts(snapshot.topology()));
            sweep.addAll(snapshot.heldPorts());
        }
        ConnectPoint point = sweeps % SWEEPS_FOR_A_PORT == 0 ? sweep.poll() : null;
        try {
            OpticalTopology topology = snapshot.topology();
            // In a cluster, only a device's master hears of its rules and slices.
            topology.roadms().stream()
                    .skip(sweeps++ % Math.max(1, topology.roadms().size()))
                    .limit(1)
                    .forEach(roadm -> staleRules.add(roadm.id()));
            boolean changed = readRules(topology);
            for (ConnectPoint line : linePorts(topology)) {
                if (line.equals(point)
                        || (!snapshot.port(line).offersSlices()
                                && !reservations.offered(line).isEmpty())) {
                    changed |= reread(line);
                }
            }
            changed |= point != null && topology.addDrop(point).isPresent() && reread(point);
            if (changed) {
                snapshot = new Snapshot(topology, ports, foreign, configuration);
            }
        } catch (RuntimeException e) {
            LOG.debug("Could not read {}: {}", point, e.toString());
        }
    }

    private boolean reread(ConnectPoint point) {
        PortState state = reservations.read(point);
        return !state.equals(ports.put(point, state));
    }
}
