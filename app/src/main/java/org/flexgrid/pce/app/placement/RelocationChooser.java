package org.flexgrid.pce.app.placement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.online.Defragmenter;
import org.flexgrid.pce.online.Fragmentation;
import org.flexgrid.pce.online.Move;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.ConnectPoint;

/** Chooses moves for connections that are up, in a snapshot. It is pure: it reads no store and changes nothing. */
public final class RelocationChooser {
    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final Usage usage;
    private final Map<Lightpath, Relocation> movable = new LinkedHashMap<>();

    public RelocationChooser(Snapshot snapshot, List<Connection> all, Predicate<Connection> mayMove) {
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.usage = Usage.NONE.with(Connection.claims(all));
        for (Connection connection : all) {
            Request request = connection.request();
            if (connection.isAtRest()
                    && connection.state() == State.UP
                    && connection.placement().leftovers().isEmpty()
                    && !request.demand().isPinned()
                    && request.channel().isEmpty()
                    && mayMove.test(connection)) {
                connection.circuits().stream()
                        .filter(circuit -> snapshot.band().holds(circuit.channel())
                                && circuit.addDropPorts().stream().allMatch(topology::isUsable))
                        .forEach(circuit -> snapshot.open()
                                .route(circuit.hops(), request.demand().direction())
                                .ifPresent(route -> movable.put(
                                        circuit.lightpath()
                                                .countedIn(snapshot.band())
                                                .on(route)
                                                .inGroups(groupOf(circuit.ingress()), groupOf(circuit.egress())),
                                        new Relocation(connection, circuit, circuit))));
            }
        }
    }

    private int groupOf(ConnectPoint port) {
        return topology.groupOf(topology.addDrop(port).orElseThrow());
    }

    /** What stays has all the ports that are in use, but the room is all that matters here. */
    private Placer aroundWhatStays() {
        return new Placer(
                snapshot,
                usage.without(movable.values().stream().map(Relocation::from).collect(toList())));
    }

    /** Each lightpath as a demand of its own, between the transceivers that it has. */
    private List<ServedDemand> services() {
        return movable.entrySet().stream()
                .map(entry -> {
                    Lightpath lightpath = entry.getKey();
                    Request request = entry.getValue().connection().request();
                    Demand demand = request.demand().between(lightpath.source(), lightpath.target());
                    Map<String, Transceiver> ends = entry.getValue().from().addDropPorts().stream()
                            .collect(toMap(
                                    topology::nodeOf,
                                    port -> snapshot.transceiver(
                                                    topology.addDrop(port).orElseThrow())
                                            .on(request.grid())));
                    return new ServedDemand(demand.with(demand.constraints().endingOn(ends)), List.of(lightpath));
                })
                .collect(toList());
    }

    public List<Relocation> defragmentation() {
        return onPorts(Defragmenter.moves(aroundWhatStays().problem(List.of()), services()));
    }

    /** Each movable connection must have one circuit. */
    public List<Relocation> roomFor(Request request) {
        return onPorts(new SingleDemandPlanner(
                        aroundWhatStays().batch(List.of(request)),
                        snapshot.configuration().policy())
                .makeRoom(services()));
    }

    private List<Relocation> onPorts(List<Move> moves) {
        return moves.stream()
                .map(move -> {
                    Relocation still = requireNonNull(movable.get(move.from()));
                    return new Relocation(
                            still.connection(), still.from(), still.from().carrying(move.to(), snapshot));
                })
                .collect(toList());
    }

    /** After these moves. */
    public Fragmentation fragmentation(List<Relocation> moves) {

        return new Fragmentation(
                topology.network(),
                snapshot.configuration().profile(),
                snapshot.occupancy(usage.without(
                                        moves.stream().map(Relocation::from).collect(toList()))
                                .with(moves.stream().map(Relocation::to).collect(toList())))
                        .spectrum());
    }
}
