package org.flexgrid.pce.app.api;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.plan.Blocked;

/** A well-formed request that cannot be met. The message is written for the user. */
public final class RefusedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final String reason;
    private final transient Optional<Blocked> blocked;

    /** Where the trouble lies. */
    public enum Kind {
        /** No connection or plan has the id. */
        NOT_FOUND,
        /** The request does not fit the network as it is now. */
        CONFLICT,
        /** The devices did not do what was asked. */
        DEVICES,
        /** The application cannot work at present. */
        UNAVAILABLE
    }

    public RefusedException(Kind kind, String reason, String message) {
        this(kind, reason, message, Optional.empty());
    }

    private RefusedException(Kind kind, String reason, String message, Optional<Blocked> blocked) {
        super(message);
        this.blocked = blocked;
        this.kind = kind;
        this.reason = reason;
    }

    public static RefusedException blocked(Blocked blocked, String sequel) {
        return new RefusedException(
                Kind.CONFLICT, blocked.reason().name(), blocked.message() + sequel, Optional.of(blocked));
    }

    /** Present where a demand found no place. */
    public Optional<Blocked> blocked() {
        return blocked;
    }

    public static RefusedException conflict(String reason, String message) {
        return new RefusedException(Kind.CONFLICT, reason, message);
    }

    public static RefusedException notFound(String noun, String id, Collection<String> known) {
        return new RefusedException(
                Kind.NOT_FOUND,
                "NOT_FOUND",
                "There is no " + noun + " " + Words.quote(id) + "." + Words.didYouMean(id, known));
    }

    public Kind kind() {
        return kind;
    }

    /** One word for programs, such as NO_SPECTRUM. */
    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
