package org.flexgrid.pce.app.move;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Placer;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.online.Defragmenter;
import org.flexgrid.pce.online.Fragmentation;
import org.flexgrid.pce.online.Move;
import org.flexgrid.pce.online.SinglePlacement;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Service;

/** Chooses moves for connections that are up, in a snapshot. It is pure: it reads no store and changes nothing. */
final class Relocations {
    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final List<Connection> all;
    private final Map<Lightpath, Relocation> movable = new LinkedHashMap<>();

    Relocations(Snapshot snapshot, List<Connection> all, Predicate<Request> mayMove) {
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.all = all;
        for (Connection connection : all) {
            Request request = connection.request();
            if (connection.isAtRest()
                    && connection.state() == State.UP
                    && connection.placement().leftovers().isEmpty()
                    && !request.demand().isPinned()
                    && request.channel().isEmpty()
                    && mayMove.test(request)) {
                connection.circuits().stream()
                        .filter(circuit -> snapshot.band().holds(circuit.channel()))
                        .forEach(circuit -> topology.route(
                                        circuit.hops(), request.demand().direction())
                                .ifPresent(route -> movable.put(
                                        circuit.lightpath()
                                                .countedIn(snapshot.band())
                                                .on(route),
                                        new Relocation(connection, circuit, circuit))));
            }
        }
    }

    /** What stays has all the ports that are in use, but the room is all that matters here. */
    private Problem aroundWhatStays(List<Demand> demands) {
        Set<Circuit> moving = movable.values().stream().map(Relocation::from).collect(toSet());
        return new Placer(
                        snapshot,
                        Placer.claims(all, each -> false).stream()
                                .filter(claim -> !moving.contains(claim))
                                .collect(toList()))
                .problem(demands);
    }

    List<Relocation> defragmentation() {
        return onPorts(Defragmenter.moves(aroundWhatStays(List.of()), List.copyOf(movable.keySet())));
    }

    /** Each movable connection must have one circuit. */
    List<Relocation> roomFor(Demand demand) {
        List<Service> services = movable.entrySet().stream()
                .map(entry -> new Service(
                        entry.getValue()
                                .connection()
                                .request()
                                .onNodesOf(entry.getValue().connection().circuits(), topology),
                        List.of(entry.getKey())))
                .collect(toList());
        return onPorts(new SinglePlacement(
                        aroundWhatStays(List.of(demand)),
                        snapshot.configuration().policy())
                .makeRoom(services));
    }

    private List<Relocation> onPorts(List<Move> moves) {
        return moves.stream()
                .map(move -> {
                    Relocation still = requireNonNull(movable.get(move.from()));
                    return new Relocation(
                            still.connection(), still.from(), still.from().carrying(move.to(), topology));
                })
                .collect(toList());
    }

    /** After these moves. */
    Fragmentation fragmentation(List<Relocation> moves) {
        Map<Circuit, Circuit> moved = moves.stream().collect(toMap(Relocation::from, Relocation::to));
        return new Fragmentation(
                topology.network(),
                snapshot.occupancy(Placer.claims(all, each -> false).stream()
                                .map(claim -> moved.getOrDefault(claim, claim))
                                .collect(toList()))
                        .spectrum());
    }
}
