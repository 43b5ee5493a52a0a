package org.flexgrid.pce.app.connection;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the devices have made of a connection. Immutable. */
public final class Status {
    public static final Status UP = new Status(State.UP, Optional.empty(), List.of());
    static final Status PENDING = new Status(State.PENDING, Optional.empty(), List.of());

    private final State state;
    private final Optional<Cause> cause;
    private final List<Integer> dark;

    Status(State state, Optional<Cause> cause, List<Integer> dark) {
        this.state = state;
        this.cause = cause;
        this.dark = List.copyOf(dark);
    }

    static Status down(Cause why) {
        return new Status(State.DOWN, Optional.of(why), List.of());
    }

    /** {@code dark} has the indices of the connection's circuits that pass no light, at least one. */
    public static Status losing(Connection connection, List<Integer> dark, Cause why) {
        return connection.survivingShare(dark) > 0 ? new Status(State.DEGRADED, Optional.of(why), dark) : down(why);
    }

    public State state() {
        return state;
    }

    public Optional<Cause> cause() {
        return cause;
    }

    /** Whether it says that the circuit of this index passes no light. */
    public boolean isDark(int index) {
        return state == State.DOWN || dark.contains(index);
    }

    /** While it is {@code DEGRADED}, the indices of the circuits that pass no light. */
    public List<Integer> dark() {
        return dark;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Status
                && state == ((Status) other).state
                && cause.equals(((Status) other).cause)
                && dark.equals(((Status) other).dark);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state, cause, dark);
    }
}
