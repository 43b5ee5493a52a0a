package org.flexgrid.pce.app.report;

import com.google.common.collect.Iterables;
import java.util.List;
import org.flexgrid.pce.app.store.EventLog;
import org.flexgrid.pce.app.store.NetworkEvent;

/** Some events that follow each other, oldest first. */
public final class EventPage {
    private final List<NetworkEvent> events;
    private final long last;
    private final boolean hasMissed;

    /** An id beyond the list's end is from a list that was lost, so the new one is given from its start. */
    public EventPage(EventLog log, long after, int limit) {
        boolean isStale = after > log.lastId();
        this.events = log.after(isStale ? 0 : after, limit);
        this.last = events.isEmpty()
                ? (isStale ? 0 : after)
                : Iterables.getLast(events).id();
        this.hasMissed =
                isStale || (after > 0 && !events.isEmpty() && events.get(0).id() != after + 1);
    }

    public List<NetworkEvent> events() {
        return events;
    }

    /** The id after which to go on. */
    public long last() {
        return last;
    }

    /** Whether events between the one that was named and these are no longer kept. */
    public boolean hasMissed() {
        return hasMissed;
    }
}
