package org.flexgrid.pce.app.placement;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;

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

    /** As the connection was when the relocation was chosen, or after earlier ones of the same list. */
    public Optional<MovePlan> planFor(Connection now, Snapshot snapshot, Usage usage, boolean maySparePorts) {
        if (!now.isSameAs(connection)
                || now.state() != State.UP
                || !now.circuits().contains(from)) {
            return Optional.empty();
        }
        return Optional.of(
                new MoveChooser(snapshot, usage, now, now.request(), maySparePorts, List.of()).shift(from, to));
    }
}
