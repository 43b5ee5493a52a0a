package org.flexgrid.pce.app.placement;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Snapshot;

/** One of a connection's circuits is to go elsewhere, on the same add/drop ports. */
public final class Relocation {
    private final Connection connection;
    private final Circuit from;
    private final Circuit to;

    Relocation(Connection connection, Circuit from, Circuit to) {
        this.connection = connection;
        this.from = from;
        this.to = to;
    }

    public Connection connection() {
        return connection;
    }

    public Circuit from() {
        return from;
    }

    public Circuit to() {
        return to;
    }

    /** Only protection that carries the whole rate on the other lightpaths hides a move. */
    public boolean interruptsTraffic() {
        return connection.survivingShare(List.of(connection.circuits().indexOf(from))) < 1;
    }

    /** The connection's circuits after the move; none where the network has changed so that it is no longer valid. */
    public Map<Connection, List<Circuit>> in(Snapshot snapshot, List<Connection> all) {
        int guard = snapshot.configuration().profile().guardSlots();
        List<Circuit> others = new ArrayList<>(Connection.claims(all, each -> false));
        others.remove(from);
        boolean isFree = snapshot.topology()
                .route(to.hops(), to.lightpath().direction())
                .filter(route -> snapshot.occupancy(others)
                        .spectrum()
                        .withGuard(guard)
                        .isFree(
                                route.litFibres(),
                                snapshot.band().firstSlot(to.channel()),
                                to.channel().m() + guard))
                .isPresent();
        return all.stream()
                .filter(now -> isFree
                        && now.isSameAs(connection)
                        && now.state() == State.UP
                        && now.circuits().contains(from))
                .collect(toMap(
                        now -> now,
                        now -> now.circuits().stream()
                                .map(circuit -> circuit.equals(from) ? to : circuit)
                                .collect(toList())));
    }
}
