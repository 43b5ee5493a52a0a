package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.app.durable.DurableMap;
import org.flexgrid.pce.app.durable.RecordKind;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.durable.StoredRecord;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.plan.PlanFormat;

/**
 * The network's last events, in one order for all controllers. They are stored as a ring of pages, so the list is bounded and
 * nothing is ever removed. Of two controllers that add to a page at once, the storage lets one win. A page is left only
 * when it is full, so an event's place gives its id.
 */
public final class EventLog {
    static final int PAGE_SIZE = 25;
    static final int PAGES = 400;

    private static final int VERSION = 1;

    /** Pages can arrive out of order, as during an audit. A gap that lasts longer is one that the storage has lost. */
    private static final Duration GAP_PATIENCE = Duration.ofSeconds(2);

    private final DurableMap map;
    private final NavigableMap<Long, NetworkEvent> events = new TreeMap<>();
    private final Set<String> keys = new HashSet<>();
    private long lastArrivalNanos = System.nanoTime() - GAP_PATIENCE.toNanos();
    private boolean isClosed;

    EventLog(Storage storage) {
        map = storage.open(new RecordKind(
                "flexgrid-events",
                "event page",
                json -> json.find("page").isPresent() && json.find("entries").isPresent(),
                body -> body));
        map.follow((key, record) -> record.map(EventLog::read).ifPresent(this::take));
    }

    private static List<NetworkEvent> read(StoredRecord record) {
        Element json = JsonReader.read(Source.of("a stored page of events", record.body()));
        PlanFormat.requireVersion(json, VERSION);
        long firstId = json.get("page").longInteger() * PAGE_SIZE + 1;
        List<NetworkEvent> page = new ArrayList<>();
        for (Element entry : json.get("entries").items()) {
            List<String> cells = entry.items().stream().map(Element::rawText).collect(toList());
            page.add(new NetworkEvent(
                    firstId + page.size(),
                    cells.get(0),
                    Instant.ofEpochMilli(Long.parseLong(cells.get(1))),
                    cells.get(2),
                    cells.get(3),
                    cells.get(4),
                    cells.get(5)));
        }
        return page;
    }

    private static String write(long page, List<NetworkEvent> entries) {
        return Json.object()
                .put("formatVersion", VERSION)
                .put("page", page)
                .set(
                        "entries",
                        Json.array(
                                entries,
                                event -> Json.strings(List.of(
                                        event.key(),
                                        String.valueOf(event.time().toEpochMilli()),
                                        event.type(),
                                        event.subject(),
                                        event.user(),
                                        event.message()))))
                .toString();
    }

    private synchronized void take(List<NetworkEvent> page) {
        page.stream()
                .filter(event -> events.putIfAbsent(event.id(), event) == null)
                .forEach(event -> keys.add(event.key()));
        Map<Long, NetworkEvent> overwritten =
                events.headMap(((lastId() - 1) / PAGE_SIZE - PAGES + 1) * PAGE_SIZE, true);
        overwritten.values().forEach(event -> keys.remove(event.key()));
        overwritten.clear();
        lastArrivalNanos = System.nanoTime();
        notifyAll();
    }

    /** Adds as many of these as the present page has room for, and gives them; none where another controller was quicker. */
    List<NetworkEvent> append(List<NetworkEvent> due) {
        long page = lastId() / PAGE_SIZE;
        String slot = String.valueOf(page % PAGES);
        Optional<StoredRecord> seen = map.withListener(slot, Optional::of);
        List<NetworkEvent> entries;
        List<NetworkEvent> added;
        synchronized (this) {
            entries = new ArrayList<>(events.tailMap(page * PAGE_SIZE, false).values());
            added = due.stream()
                    .filter(event -> !has(event))
                    .limit(Math.max(0, PAGE_SIZE - entries.size()))
                    .collect(toList());
        }
        entries.addAll(added);
        boolean isStored = !added.isEmpty()
                && (seen.isPresent()
                        ? map.replace(seen.get(), write(page, entries))
                        : map.create(slot, write(page, entries)));
        return isStored ? added : List.of();
    }

    /** Reads what other controllers have just written. */
    public void refresh() {
        map.refresh();
    }

    synchronized boolean has(NetworkEvent event) {
        return keys.contains(event.key());
    }

    /** 0 while there is none. */
    public synchronized long lastId() {
        return events.isEmpty() ? 0 : events.lastKey();
    }

    /** Oldest first. */
    public synchronized List<NetworkEvent> all() {
        return List.copyOf(events.values());
    }

    synchronized Optional<NetworkEvent> last() {
        return Optional.ofNullable(events.lastEntry()).map(Map.Entry::getValue);
    }

    /** The next ones, with no gap among them. The first does not follow on the id where those between are no longer kept. */
    public synchronized List<NetworkEvent> after(long id, int most) {
        List<NetworkEvent> next = new ArrayList<>();
        boolean mayJump = events.isEmpty()
                || id < events.firstKey()
                || System.nanoTime() - lastArrivalNanos >= GAP_PATIENCE.toNanos();
        for (NetworkEvent event : events.tailMap(id, false).values()) {
            if (next.size() == most
                    || (next.isEmpty()
                            ? event.id() != id + 1 && !mayJump
                            : event.id() != next.get(0).id() + next.size())) {
                break;
            }
            next.add(event);
        }
        return next;
    }

    /** Waits at most so long for an event after this one. Gives false once the application has stopped. */
    public synchronized boolean await(long id, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!isClosed && after(id, 1).isEmpty() && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return !isClosed;
    }

    synchronized void close() {
        isClosed = true;
        notifyAll();
    }
}
