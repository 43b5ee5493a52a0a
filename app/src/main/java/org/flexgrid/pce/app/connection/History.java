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

        Entry(Instant time, ConnectionEvent.Type event, String message) {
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
    }

    History(List<Entry> entries, long count) {
        this.entries = List.copyOf(entries);
        this.count = count;
    }

    History with(ConnectionEvent.Type event, String message) {
        List<Entry> kept = new ArrayList<>(since(count + 1 - KEPT));
        kept.add(new Entry(Instant.now().truncatedTo(java.time.temporal.ChronoUnit.MILLIS), event, message));
        return new History(kept, count + 1);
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
