package org.flexgrid.pce.app.event;

import org.onosproject.event.AbstractEvent;

/** Something has happened to a connection. The subject is the connection's id. */
public final class ConnectionEvent extends AbstractEvent<ConnectionEvent.Type, String> {
    private final String message;

    /** Later releases may add types. */
    public enum Type {
        CREATED,
        UP,
        DEGRADED,
        DOWN,
        /** It has a new route after a failure. */
        RESTORED,
        /** No new route could be found or lit. */
        NOT_RESTORED,
        /** It has new slots or a new route, to tidy the spectrum, to make room or to leave a drained link. */
        MOVED,
        /** A move was undone. */
        MOVE_FAILED,
        REMOVING,
        REMOVED,
        /** An operator has changed what it asks for. */
        CHANGED,
        /** It is back on its home route. */
        REVERTED,
        /** Its home route cannot be had. */
        NOT_REVERTED
    }

    public ConnectionEvent(Type type, String connectionId, String message, long timeMillis) {
        super(type, connectionId, timeMillis);
        this.message = message;
    }

    /** For a person; it may be empty. */
    public String message() {
        return message;
    }
}
