package org.flexgrid.pce.app.provision;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Home;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.inventory.Drain;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.placement.MoveChooser;
import org.flexgrid.pce.app.placement.MovePlan;
import org.flexgrid.pce.app.placement.RestorationChooser;
import org.flexgrid.pce.app.report.DrainReport;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.DrainStore;
import org.flexgrid.pce.app.store.NetworkEvent;
import org.flexgrid.pce.plan.BlockedException;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** Clears a link or a node for maintenance. The more important connections choose their new routes first. */
public final class Drainer {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final DrainStore drains;
    private final ConnectionMover mover;

    public Drainer(ConnectionStore store, Inventory inventory, DrainStore drains, ConnectionMover mover) {
        this.store = store;
        this.inventory = inventory;
        this.drains = drains;
        this.mover = mover;
    }

    private static List<Connection> on(Drain drain, List<Connection> all) {
        return all.stream()
                .filter(connection -> !connection.isRemoving()
                        && Stream.concat(connection.circuits().stream(), connection.placement().from().stream())
                                .anyMatch(drain::covers))
                .sorted(comparingInt(
                        connection -> -connection.request().demand().priority()))
                .collect(toList());
    }

    /** The moves that it would make, each after those before it. */
    public DrainReport preview(Drain drain) throws InterruptedException {
        Snapshot present = inventory.rereadHeld();
        Snapshot snapshot = present.with(present.open().with(drain));
        List<Connection> all = store.all();
        Usage usage = Usage.NONE.with(Connection.claims(all));
        List<MovePlan> moves = new ArrayList<>();
        Map<String, Cause> staying = new LinkedHashMap<>();
        List<Circuit> newHomes = new ArrayList<>();
        for (Connection connection : on(drain, all)) {
            List<Circuit> homes = Stream.concat(Home.ofOthers(connection, all).stream(), newHomes.stream())
                    .collect(toList());
            Optional<MovePlan> plan = choose(drain, connection, snapshot, usage, homes, staying);
            if (plan.isPresent()) {
                moves.add(plan.get());
                usage = usage.without(connection.circuits()).with(plan.get().to());
                newHomes.addAll(connection.placement().home().isEmpty() ? connection.circuits() : List.of());
            }
        }
        return new DrainReport(drain, false, moves, staying, snapshot);
    }

    /** Where it cannot move, {@code staying} gets the reason. */
    private static Optional<MovePlan> choose(
            Drain drain,
            Connection connection,
            Snapshot snapshot,
            Usage usage,
            List<Circuit> homes,
            Map<String, Cause> staying) {
        Optional<Cause> fixed = tie(drain, connection).or(() -> ConnectionMover.hindrance(connection, snapshot));
        try {
            fixed.ifPresent(cause -> staying.put(connection.id(), cause));
            return fixed.isPresent()
                    ? Optional.empty()
                    : Optional.of(new MoveChooser(
                                    snapshot,
                                    usage,
                                    connection,
                                    connection.request(),
                                    snapshot.configuration().sparePorts() != Configuration.SparePorts.NEVER,
                                    homes)
                            .drain());
        } catch (BlockedException e) {
            staying.put(connection.id(), Cause.of(e.blocked()));
        } catch (InputException e) {
            staying.put(connection.id(), new Cause("INVALID", e.getMessage()));
        }
        return Optional.empty();
    }

    private static Optional<Cause> tie(Drain drain, Connection connection) {
        List<LinkKey> hops = Circuit.hopsOf(connection.circuits());
        if (drain.covers(hops.get(0).src().deviceId())
                || drain.covers(Iterables.getLast(hops).dst().deviceId())) {
            return Optional.of(new Cause("ENDS_THERE", connection.id() + " ends at " + drain.name() + "."));
        }
        return Optional.of(new Cause("PINNED", connection.id() + " is pinned, or its intent fixes its path."))
                .filter(any -> !RestorationChooser.mayRestore(connection));
    }

    /** Closes it to new lightpaths, and makes the moves. It stops at one that fails, and stays drained. */
    public DrainReport drain(Drain drain, String user) throws InterruptedException {
        if (drains.add(drain)) {
            store.events()
                    .note(NetworkEvent.Type.DRAINED, drain.name(), user, "New lightpaths keep off " + drain + ".");
        }
        store.storage().requireDurable();
        inventory.rereadHeld();
        List<MovePlan> moves = new ArrayList<>();
        Map<String, Cause> staying = new LinkedHashMap<>();
        Set<DeviceId> tried = new HashSet<>();
        // A request that was under way, or a place that another move has freed, can leave work for another round.
        for (int round = 0, before = -1; round < 2 || moves.size() > before; round++) {
            before = moves.size();
            staying.clear();
            mover.awaitAdmitted();
            for (Connection connection : on(drain, store.all())) {
                if (drains.all().stream().noneMatch(drain::isSameAs)) {
                    throw RefusedException.conflict(
                            "STALE_PLAN", "The drain was ended after " + Words.count(moves.size(), "move") + ".");
                }
                move(drain, connection, user, tried, moves, staying);
            }
        }
        return new DrainReport(drain, true, moves, staying, inventory.snapshot());
    }

    private void move(
            Drain drain,
            Connection seen,
            String user,
            Set<DeviceId> tried,
            List<MovePlan> moves,
            Map<String, Cause> staying)
            throws InterruptedException {
        Optional<Connection> now = mover.atRest(seen)
                .filter(connection -> connection.circuits().stream().anyMatch(drain::covers));
        Optional<MovePlan> plan = now.isEmpty()
                ? Optional.empty()
                : choose(
                        drain,
                        now.get(),
                        inventory.current(),
                        store.usageWith(now.get()),
                        Home.ofOthers(now.get(), store.all()),
                        staying);
        if (plan.isEmpty() || plan.get().stops().isEmpty()) {
            return;
        }
        String sequel = " The drain stands after " + Words.count(moves.size(), "move")
                + ", and the rest were not tried. Repeat it to go on.";
        try {
            mover.tryOut(plan.get(), tried, user);
        } catch (RefusedException e) {
            throw new RefusedException(e.kind(), e.reason(), seen.id() + " stays. " + e.getMessage() + sequel);
        }
        if (mover.make(plan.get(), MoveOrder.of(MoveInProgress.Purpose.DRAIN, user), sequel)
                .isPresent()) {
            moves.add(plan.get());
        } else {
            staying.put(seen.id(), new Cause("STALE_PLAN", "The network changed while " + seen.id() + " was to move."));
        }
    }

    /** Gives false where it was not drained. One that has left the network is found by the name that it had. */
    public boolean end(Drain.Kind kind, String typed, String user) throws InterruptedException {
        List<Drain> ended =
                drains.remove(drain -> drain.kind() == kind && drain.name().equals(typed));
        if (ended.isEmpty()) {
            ended = drains.remove(Drain.of(kind, typed, inventory.current().topology())::isSameAs);
        }
        ended.forEach(drain -> store.events()
                .note(
                        NetworkEvent.Type.DRAIN_ENDED,
                        drain.name(),
                        user,
                        "New lightpaths may use " + drain + " again."));
        inventory.current();
        return !ended.isEmpty();
    }
}
