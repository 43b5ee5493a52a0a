package org.flexgrid.pce.app.placement;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;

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

    /** The connection's circuits after the move; empty where it is no longer up where it was. */
    public Optional<List<Circuit>> appliedTo(Connection now) {
        return Optional.of(now)
                .filter(same -> same.isSameAs(connection)
                        && same.state() == State.UP
                        && same.circuits().contains(from))
                .map(same -> same.circuits().stream()
                        .map(circuit -> circuit.equals(from) ? to : circuit)
                        .collect(toList()));
    }
}
