package org.flexgrid.pce.app.connection;

import java.util.Objects;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.plan.Blocked;
import org.jspecify.annotations.Nullable;

/** Why a connection is down. */
public final class Cause {
    /** Someone else took the slices or ports between our choice and our reservation. */
    public static final String TAKEN = "TAKEN";

    public static final String SETUP_FAILED = "SETUP_FAILED";

    public static final String MOVING = "MOVING";

    private final String reason;
    private final String message;

    public Cause(String reason, String message) {
        this.reason = reason;
        this.message = message;
    }

    public static Cause of(Blocked blocked) {
        return new Cause(blocked.reason().name(), blocked.message());
    }

    /** One word for programs. */
    public String reason() {
        return reason;
    }

    public String message() {
        return message;
    }

    public RefusedException asRefusal(String note) {
        return new RefusedException(
                reason.equals(SETUP_FAILED) ? RefusedException.Kind.DEVICES : RefusedException.Kind.CONFLICT,
                reason,
                message + note);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cause
                && reason.equals(((Cause) other).reason)
                && message.equals(((Cause) other).message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(reason, message);
    }
}
