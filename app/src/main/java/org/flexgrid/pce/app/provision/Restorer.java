package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionIdentity;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.placement.RestorationChooser;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.time.Clock;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.jspecify.annotations.Nullable;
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
    private final LossConfirmation confirmation;
    private final Clock clock;
    private final Map<ConnectionIdentity, RestorationTimer> timers = new HashMap<>();

    private OpticalTopology topology = OpticalTopology.empty();

    /** The usage in which the last round found nothing to watch. Until it or the topology changes, no round would. */
    private @Nullable Usage calmUsage;

    public Restorer(
            ConnectionStore store,
            Inventory inventory,
            Admission admission,
            BooleanSupplier isLeader,
            Evidence evidence,
            LossConfirmation confirmation) {
        this.store = store;
        this.inventory = inventory;
        this.admission = admission;
        this.isLeader = isLeader;
        this.evidence = evidence;
        this.confirmation = confirmation;
        this.clock = evidence.clock();
    }

    /** Call it several times a second, from one thread. */
    public void watch() throws InterruptedException {
        Snapshot snapshot = inventory.snapshot();
        long now = clock.nanos();
        follow(snapshot.topology());
        Usage usage = store.usage();
        if (usage.equals(calmUsage)) {
            return;
        }
        Collection<Connection> candidates = candidates(usage);

        Losses seen = new Losses(any -> true);
        Losses confirmed = confirmedLosses(now);
        List<Connection> due = new ArrayList<>();
        Set<ConnectionIdentity> watched = new HashSet<>();
        boolean leads = isLeader.getAsBoolean();
        for (Connection connection : candidates) {
            boolean isDark = isDark(connection, seen);
            // The devices are asked during the hold-off.
            boolean mayMove = isDark && leads && isDark(connection, confirmed);
            if (isDark || timers.containsKey(connection.identity())) {
                watched.add(connection.identity());
                if (timer(connection)
                                .isDue(now, isDark, snapshot.configuration().holdOff())
                        && mayMove) {
                    due.add(connection);
                }
            }
        }
        timers.entrySet()
                .removeIf(entry -> entry.getValue().isRunning()
                        ? !watched.contains(entry.getKey())
                        : entry.getValue().isIdle(now));
        confirmation.endRound();
        calmUsage = candidates.isEmpty() ? usage : null;
        if (!due.isEmpty()) {
            restore(due, now);
        }
    }

    /** Those on a fibre that is not up, and those whose timers run. */
    private Collection<Connection> candidates(Usage usage) {
        Map<String, Connection> found = new LinkedHashMap<>();
        Set<LinkKey> down = usage.fibres().stream()
                .filter(fibre -> !topology.fibresUp().contains(fibre))
                .collect(toSet());
        down.stream()
                .map(fibre -> fibre.src().deviceId())
                .distinct()
                .flatMap(device -> store.through(device).stream())
                .filter(connection -> connection.circuits().stream()
                        .anyMatch(circuit -> !Collections.disjoint(down, circuit.litFibres())))
                .forEach(connection -> found.put(connection.id(), connection));
        timers.entrySet().stream()
                .filter(timed -> timed.getValue().isRunning())
                .flatMap(timed -> store.get(timed.getKey().id()).stream())
                .forEach(connection -> found.put(connection.id(), connection));
        return found.values();
    }

    private void follow(OpticalTopology latest) {
        if (!latest.equals(topology)) {
            if (!topology.fibresUp().containsAll(latest.fibresUp())) {
                timers.values().forEach(RestorationTimer::repaired);
            }

            topology = latest;
            calmUsage = null;
        }
    }

    private RestorationTimer timer(Connection connection) {
        return timers.computeIfAbsent(connection.identity(), key -> new RestorationTimer());
    }

    private Losses confirmedLosses(long now) {
        return new Losses(link -> confirmation.isConfirmed(link, now));
    }

    private boolean isDark(Connection connection, Losses losses) {
        if (!connection.isAtRest() || !RestorationChooser.mayRestore(connection)) {
            return false;
        }

        List<Circuit> circuits = connection.circuits();
        List<Integer> dark = IntStream.range(0, circuits.size())
                .filter(i -> circuits.get(i).litFibres().stream().anyMatch(fibre -> losses.has(fibre, circuits.get(i))))
                .boxed()
                .collect(toList());
        return !dark.isEmpty() && connection.survivingShare(dark) == 0;
    }

    /** The fibres that have lost their light. It keeps its verdicts, since many connections ask about the same ones. */
    private final class Losses {
        private final Predicate<LinkKey> counts;
        private final Map<LinkKey, Boolean> verdicts = new HashMap<>();

        Losses(Predicate<LinkKey> counts) {
            this.counts = counts;
        }

        /** Until the topology has dropped the fibre too, the new route could be the old one. */
        boolean has(LinkKey fibre, Circuit circuit) {
            return verdicts.computeIfAbsent(
                    fibre,
                    any -> !topology.fibresUp().contains(fibre)
                            && circuit.portPaths().linksOf(fibre).stream()
                                    .anyMatch(
                                            link -> evidence.light(link) == Evidence.Light.LOST && counts.test(link)));
        }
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
        int moving = 0;
        for (List<Connection> group : RestorationChooser.groups(due)) {
            moving += store.storage().isTrusted() ? reroute(group, now) : 0;
        }
        if (moving > 0) {
            LOG.info("Rerouting {} of {} connections that have lost their light", moving, due.size());
        }
    }

    /** It chooses with no lock held. One whose place is taken meanwhile is tried again, as one that is blocked is. */
    private int reroute(List<Connection> group, long now) throws InterruptedException {
        Snapshot snapshot = inventory.current();
        follow(snapshot.topology());
        Losses losses = confirmedLosses(clock.nanos());
        List<Connection> victims = group.stream()
                .flatMap(seen -> store.get(seen.id()).filter(seen::isSameAs).stream())
                .filter(victim -> isDark(victim, losses))
                .collect(toList());
        RestorationChooser chooser = new RestorationChooser(snapshot, store.usage(), victims);
        int moving = 0;
        for (Map.Entry<Connection, List<Circuit>> found : chooser.found().entrySet()) {
            if (admission
                    .move(
                            found.getKey(),
                            List.of(found.getValue()),
                            MoveOrder.of(MoveInProgress.Purpose.RESTORATION, ""))
                    .isPresent()) {
                timer(found.getKey()).moved(now);
                moving++;
            }
        }
        chooser.blocked().forEach((victim, why) -> store.update(victim, current -> current.notRestored(why)));
        return moving;
    }
}
