package org.flexgrid.pce.app.store;

import java.time.Instant;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;

/** One entry of the network's list of events. Immutable. */
public final class NetworkEvent {
    private final long id;
    private final String key;
    private final Instant time;
    private final String type;
    private final String subject;
    private final String user;
    private final String message;

    /** Those that are of no connection. The others have a {@link ConnectionEvent.Type}. */
    public enum Type {
        LINK_DOWN,
        LINK_UP,
        DRAINED,
        DRAIN_ENDED,
        IMPORTED,
        QUARANTINE_REMOVED,
        ALARMS_CLEARED
    }

    /** The key is the same on every controller that sees the event, so that only one of them records it. */
    NetworkEvent(long id, String key, Instant time, String type, String subject, String user, String message) {
        this.id = id;
        this.key = key;
        this.time = time;
        this.type = type;
        this.subject = subject;
        this.user = user;
        this.message = message;
    }

    /** From 1 on, with no gap; 0 until it is recorded. */
    public long id() {
        return id;
    }

    String key() {
        return key;
    }

    public Instant time() {
        return time;
    }

    public String type() {
        return type;
    }

    public boolean isOfConnection() {
        return Stream.of(Type.values()).noneMatch(own -> own.name().equals(type));
    }

    /** The id of the connection, or else the link or node; empty where it is of none. */
    public String subject() {
        return subject;
    }

    /** Empty where the network or the application caused it. */
    public String user() {
        return user;
    }

    public String message() {
        return message;
    }

    /** One line that no name or label can break. */
    @Override
    public String toString() {
        return Words.printable((type + (subject.isEmpty() ? "" : " " + Words.quote(subject))
                        + (user.isEmpty() ? "" : " by " + Words.quote(user)) + ". " + message)
                .strip());
    }
}
