package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.onosproject.net.DeviceId;

/** The transitions of a connection that moves or is changed. Each gives the connection as it then stands. */
public final class Moves {
    private Moves() {}

    /** {@code stops} has its circuits after each switchover. Where none of them changes the light, it has arrived at once. */
    public static Connection start(Connection connection, List<List<Circuit>> stops, MoveOrder order) {
        List<Circuit> last = Iterables.getLast(stops, connection.circuits());
        return stops.size() > 1 || new Switchover(connection.circuits(), last).changesLight()
                ? connection.with(connection.placement().movingTo(stops, order))
                : finished(connection.with(connection.placement().restingOn(last)), connection.circuits(), order);
    }

    /** The new slots are reserved, and the first switchover may begin. */
    public static Connection switching(Connection connection) {
        return begun(connection.with(connection.placement().switching()));
    }

    private static Connection begun(Connection connection) {
        List<Circuit> lit = connection.placement().lit();
        List<Integer> dark = IntStream.range(0, connection.circuits().size())
                .filter(i -> !lit.contains(connection.circuits().get(i)))
                .boxed()
                .collect(toList());
        return connection.state() == State.DOWN || dark.isEmpty()
                ? connection
                : connection.with(Status.losing(connection, dark, new Cause(Cause.MOVING, "It is being moved.")));
    }

    /** The new slots are reserved, but the reason to move has gone. */
    public static Connection abandoning(Connection connection) {
        return connection.with(
                connection.placement().restingOn(connection.placement().from()));
    }

    public static Connection lighting(Connection connection) {
        return connection.with(connection.placement().in(MoveInProgress.Phase.LIGHTING));
    }

    public static Connection rolling(Connection connection) {
        return connection.with(connection.placement().in(MoveInProgress.Phase.ROLLING));
    }

    /** A switchover is done. The devices have confirmed its circuits or, at the end of an undoing, have been sent them. */
    public static Connection arrived(Connection connection) {
        Placement placement = connection.placement();
        MoveInProgress move = placement.move().orElseThrow();
        if (!move.ahead().isEmpty()) {
            return begun(connection.with(Status.UP).with(placement.advanced()));
        }
        Connection resting = connection.with(placement.restingOn(placement.circuits()));
        return move.purpose() == MoveInProgress.Purpose.UNDO
                ? resting
                : finished(resting, move.behind().get(0), move.order()).with(Status.UP);
    }

    private static Connection finished(Connection connection, List<Circuit> origin, MoveOrder order) {
        Request before = connection.request();
        Request after = order.request().orElse(before);
        Switchover whole = new Switchover(origin, connection.circuits());
        boolean isDisplaced = order.purpose() == MoveInProgress.Purpose.RESTORATION
                || order.purpose() == MoveInProgress.Purpose.DRAIN;
        Optional<Home> home = connection
                .placement()
                .home()
                .or(() -> Optional.of(new Home(origin, Optional.empty())).filter(left -> isDisplaced))
                .filter(kept -> Home.outlasts(before.demand(), after.demand()));
        List<String> changes = RequestFormat.differences(before, after);
        String message = (changes.isEmpty() ? "" : "Changed " + String.join(", ", changes) + ". ")
                + (order.purpose() == MoveInProgress.Purpose.DRAIN ? "Drained. " : "")
                + (whole.changesLight() ? whole : "")
                + (after.demand().amount() == before.demand().amount() && whole.changesLight()
                        ? Circuit.moreCarriers(origin, connection.circuits())
                        : "");
        return connection
                .asking(after)
                .with(connection.placement().with(home))
                .noting(
                        eventOf(order.purpose()),
                        message.strip(),
                        whole.changesLight() ? Optional.empty() : connection.failedMove());
    }

    private static ConnectionEvent.Type eventOf(MoveInProgress.Purpose purpose) {
        switch (purpose) {
            case RESTORATION:
                return ConnectionEvent.Type.RESTORED;
            case CHANGE:
                return ConnectionEvent.Type.CHANGED;
            case REVERT:
                return ConnectionEvent.Type.REVERTED;
            default:
                return ConnectionEvent.Type.MOVED;
        }
    }

    /** Its move has failed. */
    public static Connection undoing(Connection connection, Cause why, List<DeviceId> refusing) {
        boolean isRestoring =
                connection.placement().move().orElseThrow().purpose() == MoveInProgress.Purpose.RESTORATION;
        List<DeviceId> all = Stream.concat(
                        connection.failedMove().stream().flatMap(last -> last.refusing().stream()), refusing.stream())
                .distinct()
                .collect(toList());
        return connection
                .with(connection.placement().undone())
                .noting(
                        isRestoring ? ConnectionEvent.Type.NOT_RESTORED : ConnectionEvent.Type.MOVE_FAILED,
                        why.message(),
                        Optional.of(new FailedMove(why, all)));
    }

    /** The next switchover could put out the only light that it has, so its move ends where it is. */
    public static Connection halted(Connection connection, String why) {
        Placement placement = connection.placement();
        return connection
                .with(placement.restingOn(placement.shown()))
                .noting(
                        ConnectionEvent.Type.MOVE_FAILED,
                        why + " The move was ended, so as to keep the light that is left.",
                        connection.failedMove());
    }

    /** Its home cannot be had. The same reason again is not worth a write. */
    public static Connection notReverted(Connection connection, Cause why) {
        return connection
                .placement()
                .home()
                .filter(home -> connection.isAtRest()
                        && !home.obstacle().map(Cause::reason).equals(Optional.of(why.reason())))
                .map(home -> connection
                        .with(connection.placement().with(Optional.of(new Home(home.circuits(), Optional.of(why)))))
                        .noting(ConnectionEvent.Type.NOT_REVERTED, why.message(), connection.failedMove()))
                .orElse(connection);
    }
}
