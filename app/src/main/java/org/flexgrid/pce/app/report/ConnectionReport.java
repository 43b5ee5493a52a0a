package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.FailedMove;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.DriverRemarks;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.onosproject.net.DeviceId;

/** A connection as users see it. */
public final class ConnectionReport {
    private final Connection connection;
    private final List<LightpathReport> lightpaths;
    private final List<String> unconfirmed;
    private final List<String> notes;

    /** Contact is not stored with the connections: a session that flaps would rewrite them all. */
    ConnectionReport(Connection connection, Snapshot snapshot, DriverRemarks remarks, Predicate<DeviceId> isInContact) {
        this.connection = connection;
        this.lightpaths = LightpathReport.of(connection.placement().shown(), snapshot);
        this.notes = connection.placement().claims().stream()
                .flatMap(circuit -> remarks.about(circuit).stream())
                .distinct()
                .collect(toList());
        this.unconfirmed = connection.placement().shown().stream()
                .flatMap(circuit -> circuit.devices().stream()
                        .filter(isInContact.negate())
                        .map(device -> circuit.nameOf(device, snapshot.topology())))
                .distinct()
                .collect(toList());
    }

    public Connection connection() {
        return connection;
    }

    public List<LightpathReport> lightpaths() {
        return lightpaths;
    }

    /** The names of its devices that are out of contact. */
    public List<String> unconfirmed() {
        return unconfirmed;
    }

    /** What the drivers of its devices say of it, such as that its power is not set. */
    public List<String> notes() {
        return notes;
    }

    public String id() {
        return connection.id();
    }

    /** That of the lightpath of this index. */
    public State stateOf(int index) {
        if (connection.state() != State.DEGRADED) {
            return connection.state();
        }
        return connection.status().isDark(index) ? State.DOWN : State.UP;
    }

    /** From 0 to 1; present while it is {@code DEGRADED}. */
    public OptionalDouble survivingShare() {
        return connection.state() == State.DEGRADED
                ? OptionalDouble.of(
                        connection.survivingShare(connection.status().dark()))
                : OptionalDouble.empty();
    }

    /** Present while it is {@code DEGRADED}, if it has a rate. */
    public OptionalDouble survivingGbps() {
        return survivingShare().stream()
                .flatMap(share -> connection.request().demand().gbps().stream().map(gbps -> gbps * share))
                .findFirst();
    }

    /** Why it is still {@code DOWN}, once restoration has been tried. */
    public Optional<Cause> notRestored() {
        return connection
                .failedMove()
                .filter(last -> connection.state() == State.DOWN)
                .map(FailedMove::cause);
    }
}
