package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionIdentity;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.RestorationChooser;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.time.Clock;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.onosproject.net.LinkKey;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reroutes the connections that failures have left with no light. Every controller keeps watch; only the leader acts. */
public final class Restorer {
    private static final Logger LOG = LoggerFactory.getLogger(Restorer.class);

    private final ConnectionStore store;
    private final Inventory inventory;
    private final Admission admission;
    private final BooleanSupplier isLeader;
    private final Evidence evidence;
    private final Clock clock;
    private final Map<ConnectionIdentity, RestorationTimer> timers = new HashMap<>();

    private OpticalTopology topology = OpticalTopology.empty();

    public Restorer(
            ConnectionStore store,
            Inventory inventory,
            Admission admission,
            BooleanSupplier isLeader,
            Evidence evidence,
            Clock clock) {
        this.store = store;
        this.inventory = inventory;
        this.admission = admission;
        this.isLeader = isLeader;
        this.evidence = evidence;
        this.clock = clock;
    }

    /** Call it several times a second, from one thread. */
    public void watch() throws InterruptedException {
        Snapshot snapshot = inventory.snapshot();
        long now = clock.nanos();
        follow(snapshot.topology());
        Map<LinkKey, Boolean> lost = new HashMap<>();
        List<Connection> due = new ArrayList<>();
        Set<ConnectionIdentity> watched = new HashSet<>();
        for (Connection connection : store.all()) {
            boolean isDark = isDark(connection, lost);
            if (isDark || timers.containsKey(connection.identity())) {
                watched.add(connection.identity());
                if (timer(connection)
                        .isDue(now, isDark, snapshot.configuration().holdOff())) {
                    due.add(connection);
                }
            }
        }
        timers.entrySet()
                .removeIf(entry ->
                        !watched.contains(entry.getKey()) || entry.getValue().isIdle(now));
        if (!due.isEmpty() && isLeader.getAsBoolean()) {
            restore(due, now);
        }
    }

    private void follow(OpticalTopology latest) {
        if (!latest.equals(topology)) {
            if (!topology.fibresUp().containsAll(latest.fibresUp())) {
                timers.values().forEach(RestorationTimer::repaired);
            }

            topology = latest;
        }
    }

    private RestorationTimer timer(Connection connection) {
        return timers.computeIfAbsent(connection.identity(), key -> new RestorationTimer());
    }

    /** {@code lost} keeps the verdicts on fibres that other connections have already asked about. */
    private boolean isDark(Connection connection, Map<LinkKey, Boolean> lost) {
        if (!connection.isAtRest()
                || connection.request().demand().isPinned()
                || !connection.request().hops().isEmpty()) {
            return false;
        }

        List<Circuit> circuits = connection.circuits();
        List<Integer> dark = IntStream.range(0, circuits.size())
                .filter(i -> circuits.get(i).litFibres().stream()
                        .anyMatch(fibre -> lost.computeIfAbsent(fibre, any -> isLost(fibre, circuits.get(i)))))
                .boxed()
                .collect(toList());
        return !dark.isEmpty() && connection.survivingShare(dark) == 0;
    }

    /** Until the topology has dropped the fibre too, the new route could be the old one. */
    private boolean isLost(LinkKey fibre, Circuit circuit) {
        return !topology.fibresUp().contains(fibre)
                && circuit.portPaths().linksOf(fibre).stream()
                        .anyMatch(link -> evidence.light(link) == Evidence.Light.LOST);
    }

    private void restore(List<Connection> due, long now) throws InterruptedException {
        // Also for a try that throws, or that finds the failure mended.
        due.forEach(victim -> timer(victim).blocked(now));
        try {
            inventory.configuration().requireProfile();
        } catch (RefusedException e) {
            due.forEach(victim ->
                    store.update(victim, current -> current.notRestored(new Cause(e.reason(), e.getMessage()))));
            return;
        }
        if (due.stream().anyMatch(victim -> victim.failedMove().isPresent())) {
            inventory.rereadHeld();
        }
        Map<Connection, Cause> blocked = new HashMap<>();
        List<Connection> moving = admission.move(MoveInProgress.Purpose.RESTORATION, (snapshot, all) -> {
            follow(snapshot.topology());
            Map<LinkKey, Boolean> lost = new HashMap<>();
            RestorationChooser chooser = new RestorationChooser(
                    snapshot,
                    all,
                    due.stream().filter(victim -> isDark(victim, lost)).collect(toList()));
            blocked.putAll(chooser.blocked());
            return chooser.found();
        });
        moving.forEach(victim -> timer(victim).moved(now));
        blocked.forEach((victim, why) -> store.update(victim, current -> current.notRestored(why)));
        if (!moving.isEmpty()) {
            LOG.info("Rerouting {} of {} connections that have lost their light", moving.size(), due.size());
        }
    }
}
