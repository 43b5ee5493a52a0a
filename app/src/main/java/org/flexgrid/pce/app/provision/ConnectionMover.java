package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toList;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.placement.Relocation;
import org.flexgrid.pce.app.placement.RelocationChooser;
import org.flexgrid.pce.app.report.DefragmentationReport;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.BlockedException;
import org.onosproject.net.DeviceId;

/** Moves live connections, one at a time: to defragment the spectrum, or to make room for a demand. */
public final class ConnectionMover {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Admission admission;
    private final Provisioner provisioner;

    public ConnectionMover(ConnectionStore store, Inventory inventory, Admission admission, Provisioner provisioner) {
        this.store = store;
        this.inventory = inventory;
        this.admission = admission;
        this.provisioner = provisioner;
    }

    /** Lists the moves, and makes them if asked to. */
    public DefragmentationReport defragment(boolean apply) throws InterruptedException {
        if (!apply) {
            return planDefragmentation(false);
        }
        synchronized (this) {
            return planDefragmentation(true);
        }
    }

    private DefragmentationReport planDefragmentation(boolean apply) throws InterruptedException {
        Snapshot snapshot = inventory.rereadHeld();
        RelocationChooser chooser = new RelocationChooser(snapshot, store.all(), connection -> true);
        List<Relocation> moves = chooser.defragmentation();
        if (apply) {
            make(moves, MoveInProgress.Purpose.DEFRAGMENTATION);
        }
        return new DefragmentationReport(
                apply,
                chooser.fragmentation(List.of()),
                chooser.fragmentation(moves),
                moves.stream()
                        .map(move -> new DefragmentationReport.Step(
                                move.connection().id(),
                                move.from().lightpath().countedIn(snapshot.band()),
                                move.to().lightpath(),
                                move.interruptsTraffic()))
                        .collect(toList()));
    }

    /** Gives false, and moves nothing, where no room can be made. */
    public synchronized boolean makeRoom(Request request) throws InterruptedException {
        Predicate<Request> isPlain =
                other -> !other.demand().isProtected() && other.hops().isEmpty();
        List<Relocation> moves = isPlain.test(request)
                ? new RelocationChooser(
                                inventory.current(),
                                store.all(),
                                other -> other.circuits().size() == 1 && isPlain.test(other.request()))
                        .roomFor(request)
                : List.of();
        make(moves, MoveInProgress.Purpose.MAKING_ROOM);
        return !moves.isEmpty();
    }

    /** A device that refuses the new rules may refuse the old ones too, so no light is touched until all have passed a trial. */
    private void make(List<Relocation> moves, MoveInProgress.Purpose purpose) throws InterruptedException {
        Set<DeviceId> tried = new HashSet<>();
        for (Relocation move : moves) {
            if (!tried.containsAll(move.to().devices()) && tryOut(move.to())) {
                tried.addAll(move.to().devices());
            }
        }
        for (int done = 0; done < moves.size(); done++) {
            Relocation move = moves.get(done);
            String sequel = " " + done + " of " + Words.count(moves.size(), "move")
                    + " were made, and the rest were not tried.";
            Optional<Connection> seen = store.get(move.connection().id());
            Optional<List<Circuit>> circuits = seen.flatMap(move::appliedTo);
            Optional<Connection> started = circuits.isPresent()
                    ? admission.move(seen.orElseThrow(), circuits.get(), purpose)
                    : Optional.empty();
            if (started.isEmpty()) {
                throw RefusedException.conflict(
                        "STALE_PLAN",
                        "The network has changed, so " + move.connection().id() + " was not moved." + sequel);
            }
            Optional<Connection> after = provisioner.awaitMove(started.get());
            if (after.filter(now -> !now.isRemoving() && !now.circuits().contains(move.to()))
                    .isPresent()) {
                throw new RefusedException(
                        RefusedException.Kind.DEVICES,
                        "MOVE_FAILED",
                        "The move of " + move.connection().id() + " failed and was undone; it is "
                                + after.get().state() + " on its old slots." + sequel + " Its history has the cause.");
            }
        }
    }

    /** Lights and removes a lightpath along the circuit's route. Gives false where there are no ports or slots for one. */
    private boolean tryOut(Circuit circuit) throws InterruptedException {
        Snapshot snapshot = inventory.current();
        Direction direction = circuit.lightpath().direction();
        int room = snapshot.topology()
                        .route(circuit.hops(), direction)
                        .map(route ->
                                snapshot.occupancy(store.usage()).spectrum().widestFreeRun(route.litFibres()))
                        .orElse(0)
                - 2 * snapshot.configuration().profile().guardSlots();
        Demand demand = new Demand(
                "trial-" + UUID.randomUUID(),
                circuit.lightpath().source(),
                circuit.lightpath().target(),
                OptionalDouble.empty(),
                OptionalInt.of(Math.max(1, Math.min(room, circuit.channel().m()))),
                direction);
        try {
            provisioner.tryOut(
                    new Request(demand, Optional.empty(), Optional.empty(), circuit.hops(), Optional.empty()));
            return true;
        } catch (BlockedException e) {
            return false;
        } catch (RefusedException e) {
            throw new RefusedException(
                    e.kind(),
                    e.reason(),
                    "Nothing was moved, because a trial lightpath on "
                            + String.join(" > ", circuit.lightpath().route()) + " failed. " + e.getMessage());
        }
    }
}
