package org.flexgrid.pce.app.connection;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.app.event.ConnectionEvent;

/** The last things that happened to a connection, oldest first. Immutable. */
public final class History {
    static final History EMPTY = new History(List.of(), 0);

    private static final int KEPT = 20;

    private final List<Entry> entries;
    private final long count;

    /** One thing that happened. */
    public static final class Entry {
        private final Instant time;
        private final ConnectionEvent.Type event;
        private final String message;
        private final String user;

        Entry(Instant time, ConnectionEvent.Type event, String message, String user) {
            this.user = user;
            this.time = time;
            this.event = event;
            this.message = message;
        }

        public Instant time() {
            return time;
        }

        public ConnectionEvent.Type event() {
            return event;
        }

        public String message() {
            return message;
        }

        /** Who ordered it; empty where the network or the application did. */
        public String user() {
            return user;
        }
    }

    History(List<Entry> entries, long count) {
        this.entries = List.copyOf(entries);
        this.count = count;
    }

    History with(ConnectionEvent.Type event, String message) {
        List<Entry> kept = new ArrayList<>(since(count + 1 - KEPT));
        kept.add(new Entry(Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MILLIS), event, message, ""));
        return new History(kept, count + 1);
    }

    /** With the user's name on the entries that came after it had this many. */
    History by(String user, long earlierCount) {
        List<Entry> later = since(earlierCount);
        List<Entry> all = new ArrayList<>(entries.subList(0, entries.size() - later.size()));
        later.forEach(entry -> all.add(new Entry(entry.time, entry.event, entry.message, user)));
        return new History(all, count);
    }

    /** How many entries it has ever had. */
    public long count() {
        return count;
    }

    /** Those that came after it had this many, as far as they are kept. */
    public List<Entry> since(long earlierCount) {
        return entries.subList((int) Math.max(0, entries.size() - Math.max(0, count - earlierCount)), entries.size());
    }

    /** When the devices last confirmed the connection on the route that it has, as far as the entries tell. */
    public Optional<Instant> lastUp() {
        return entries.stream()
                .filter(entry -> entry.event == ConnectionEvent.Type.UP)
                .map(Entry::time)
                .reduce((earlier, later) -> later);
    }

    public List<Entry> entries() {
        return entries;
    }
}
