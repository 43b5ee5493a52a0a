package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.placement.MovePlan;
import org.flexgrid.pce.app.placement.Relocation;
import org.flexgrid.pce.app.placement.RelocationChooser;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.DeviceId;

/** Moves live connections to other slots: to defragment the spectrum, or to make room for a demand. */
public final class Defragmentation {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final ConnectionMover mover;

    public Defragmentation(ConnectionStore store, Inventory inventory, ConnectionMover mover) {
        this.store = store;
        this.inventory = inventory;
        this.mover = mover;
    }

    /** Lists the moves, and makes them if asked to. */
    public DefragmentationReport defragment(boolean apply, String user) throws InterruptedException {
        if (!apply) {
            return planDefragmentation(false, user);
        }
        synchronized (this) {
            return planDefragmentation(true, user);
        }
    }

    private DefragmentationReport planDefragmentation(boolean apply, String user) throws InterruptedException {
        Snapshot snapshot = inventory.rereadHeld();
        List<Connection> all = store.all();
        RelocationChooser chooser = new RelocationChooser(snapshot, all, connection -> true);
        List<Relocation> moves = chooser.defragmentation();
        List<MovePlan> plans = preview(moves, snapshot, all);
        if (apply) {
            make(moves, plans, MoveOrder.of(MoveInProgress.Purpose.DEFRAGMENTATION, user));
        }
        return new DefragmentationReport(
                apply,
                chooser.fragmentation(List.of()),
                chooser.fragmentation(moves),
                IntStream.range(0, moves.size())
                        .mapToObj(i -> new DefragmentationReport.Step(
                                moves.get(i).connection().id(),
                                moves.get(i).from().lightpath().countedIn(snapshot.band()),
                                moves.get(i).to().lightpath(),
                                plans.get(i).interruptsTraffic()))
                        .collect(toList()));
    }

    /** Each as it would be once the other connections' earlier moves are made. */
    private static List<MovePlan> preview(List<Relocation> moves, Snapshot snapshot, List<Connection> all) {
        List<MovePlan> plans = new ArrayList<>();
        Usage usage = Usage.NONE.with(Connection.claims(all));
        for (Relocation move : moves) {
            plans.add(move.planFor(move.connection(), snapshot, usage, maySparePorts(snapshot))
                    .orElseThrow());
            usage = usage.without(List.of(move.from())).with(List.of(move.to()));
        }
        return plans;
    }

    private static boolean maySparePorts(Snapshot snapshot) {
        return snapshot.configuration().sparePorts() == Configuration.SparePorts.ALWAYS;
    }

    /** Gives false, and moves nothing, where no room can be made. */
    public synchronized boolean makeRoom(Request request, String user) throws InterruptedException {
        Predicate<Request> isPlain =
                other -> !other.demand().isProtected() && other.hops().isEmpty();
        Snapshot snapshot = inventory.current();
        List<Connection> all = store.all();
        List<Relocation> moves = isPlain.test(request)
                ? new RelocationChooser(
                                snapshot, all, other -> other.circuits().size() == 1 && isPlain.test(other.request()))
                        .roomFor(request)
                : List.of();
        make(moves, preview(moves, snapshot, all), MoveOrder.of(MoveInProgress.Purpose.MAKING_ROOM, user));
        return !moves.isEmpty();
    }

    private void make(List<Relocation> moves, List<MovePlan> previews, MoveOrder order) throws InterruptedException {
        Set<DeviceId> tried = new HashSet<>();
        for (MovePlan preview : previews) {
            mover.tryOut(preview, tried, order.user());
        }
        for (int done = 0; done < moves.size(); done++) {
            Relocation move = moves.get(done);
            String sequel = " " + done + " of " + Words.count(moves.size(), "move")
                    + " were made, and the rest were not tried.";
            Snapshot snapshot = inventory.current();
            Optional<MovePlan> plan = store.get(move.connection().id())
                    .flatMap(now -> move.planFor(now, snapshot, store.usage(), maySparePorts(snapshot)));
            if (plan.isEmpty()
                    || (mover.make(plan.get(), order, sequel).isEmpty()
                            && store.get(move.connection().id())
                                    .filter(now -> !now.isRemoving())
                                    .isPresent())) {
                throw RefusedException.conflict(
                        "STALE_PLAN",
                        "The network has changed, so " + move.connection().id() + " was not moved." + sequel);
            }
        }
    }
}
