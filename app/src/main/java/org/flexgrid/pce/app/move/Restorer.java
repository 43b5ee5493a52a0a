package org.flexgrid.pce.app.move;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.Admission;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Change;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onosproject.net.LinkKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reroutes the connections that failures have left with no light. Every controller keeps watch; only the leader acts. */
public final class Restorer {
    private static final Logger LOG = LoggerFactory.getLogger(Restorer.class);
    /** After a restart, a fibre that has not been seen is taken for lost only once no others have turned up for this long. */
    private static final Duration DISCOVERY = Duration.ofSeconds(30);

    private final ConnectionStore store;
    private final Inventory inventory;
    private final Admission admission;
    private final Cluster cluster;
    private final Map<List<Object>, Pacing> pacings = new HashMap<>();
    private final Set<LinkKey> everUp = new HashSet<>();
    private OpticalTopology topology = OpticalTopology.empty();
    private long lastDiscovery = System.nanoTime();

    public Restorer(ConnectionStore store, Inventory inventory, Admission admission, Cluster cluster) {
        this.store = store;
        this.inventory = inventory;
        this.admission = admission;
        this.cluster = cluster;
    }

    /** Call it several times a second, from one thread. */
    public void watch() throws InterruptedException {
        Snapshot snapshot = inventory.snapshot();
        long now = System.nanoTime();
        follow(snapshot.topology(), now);
        List<Connection> due = new ArrayList<>();
        Set<List<Object>> watched = new HashSet<>();
        for (Connection connection : store.all()) {
            boolean isDark = isDark(connection, now);
            if (isDark || pacings.containsKey(connection.identity())) {
                watched.add(connection.identity());
                if (pacing(connection)
                        .isDue(now, isDark, snapshot.configuration().holdOff())) {
                    due.add(connection);
                }
            }
        }
        pacings.entrySet()
                .removeIf(entry ->
                        !watched.contains(entry.getKey()) || entry.getValue().isIdle(now));
        if (!due.isEmpty()
                && cluster.isLeader()
                && snapshot.configuration().fault().isEmpty()) {
            restore(due, now);
        }
    }

    private void follow(OpticalTopology latest, long now) {
        if (!latest.equals(topology)) {
            if (!topology.fibresUp().containsAll(latest.fibresUp())) {
                pacings.values().forEach(Pacing::repaired);
            }
            lastDiscovery = everUp.addAll(latest.fibresUp()) ? now : lastDiscovery;
            topology = latest;
        }
    }

    private Pacing pacing(Connection connection) {
        return pacings.computeIfAbsent(connection.identity(), key -> new Pacing());
    }

    private boolean isDark(Connection connection, long now) {
        if (!connection.isAtRest()
                || connection.request().demand().isPinned()
                || !connection.request().hops().isEmpty()) {
            return false;
        }
        Predicate<LinkKey> isLost = fibre -> !topology.fibresUp().contains(fibre)
                && (everUp.contains(fibre) || now - lastDiscovery > DISCOVERY.toNanos());
        List<Circuit> circuits = connection.circuits();
        List<Integer> dark = IntStream.range(0, circuits.size())
                .filter(i -> circuits.get(i).litFibres().stream().anyMatch(isLost))
                .boxed()
                .collect(toList());
        return !dark.isEmpty() && connection.survivingShare(dark) == 0;
    }

    private void restore(List<Connection> due, long now) throws InterruptedException {
        // Also for a try that throws, or that finds the failure mended.
        due.forEach(victim -> pacing(victim).blocked(now));
        if (due.stream().anyMatch(victim -> victim.setback().isPresent())) {
            inventory.rereadHeld();
        }
        Map<Connection, Cause> blocked = new HashMap<>();
        List<Connection> moving = admission.move(Change.Purpose.RESTORATION, (snapshot, all) -> {
            follow(snapshot.topology(), now);
            Detours detours = new Detours(
                    snapshot,
                    all,
                    due.stream().filter(victim -> isDark(victim, now)).collect(toList()));
            blocked.putAll(detours.blocked());
            return detours.found();
        });
        moving.forEach(victim -> pacing(victim).moved(now));
        blocked.forEach((victim, why) -> store.update(victim, current -> current.notRestored(why)));
        if (!moving.isEmpty()) {
            LOG.info("Rerouting {} of {} connections that have lost their light", moving.size(), due.size());
        }
    }
}
