package org.flexgrid.pce.app.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.plan.Blocked;

/** A well-formed request that cannot be met. The message is written for the user. */
public final class RefusedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final String reason;
    private final transient ObjectNode details;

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
        this(kind, reason, message, Json.object());
    }

    private RefusedException(Kind kind, String reason, String message, ObjectNode details) {
        super(message);
        this.details = details;
        this.kind = kind;
        this.reason = reason;
    }

    public static RefusedException blocked(Blocked blocked) {
        return new RefusedException(
                Kind.CONFLICT,
                blocked.reason().name(),
                blocked.message(),
                PlanFormat.write(blocked).retain("where"));
    }

    /** More keys for the answer. */
    public ObjectNode details() {
        return details;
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
