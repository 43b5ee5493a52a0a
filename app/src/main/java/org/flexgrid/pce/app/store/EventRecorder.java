package org.flexgrid.pce.app.store;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.History;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.event.ConnectionEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings events into the {@link EventLog}, several in one write, and into ONOS's log. Those of a connection are durable in its
 * history before that, so the ones that a kill has kept out of the list are found again at the next start.
 */
public final class EventRecorder {
    private static final Logger LOG = LoggerFactory.getLogger(EventRecorder.class);
    private static final String REMOVAL = "removed";

    /** Of a connection that is first seen with a history, entries that are so much older than the list's last are not news. */
    private static final Duration SLACK = Duration.ofMinutes(1);

    /** The other controllers leave an event to the leader for so long. */
    private static final Duration LEADERS_TURN = Duration.ofSeconds(2);

    /** After so many writes in a row that the storage turns down, the events wait for the next round. */
    private static final int MOST_FRUITLESS = 10;

    private final Storage storage;
    private final EventLog log;
    private final ConnectionCache connections;
    private final Runnable refreshConnections;
    private final Queue<NetworkEvent> news = new ConcurrentLinkedQueue<>();
    private final Queue<NetworkEvent> histories = new ConcurrentLinkedQueue<>();
    private final Map<String, NetworkEvent> pending = new LinkedHashMap<>();
    private boolean hasCaughtUp;

    EventRecorder(Storage storage, ConnectionCache connections, Runnable refreshConnections) {
        this.storage = storage;
        this.log = new EventLog(storage);
        this.connections = connections;
        this.refreshConnections = refreshConnections;
        connections.onChange(this::changed);
    }

    public EventLog log() {
        return log;
    }

    private void changed(Optional<Connection> before, Optional<Connection> after) {
        Optional<Connection> same =
                before.filter(old -> after.filter(old::isSameAs).isPresent());
        if (same.isEmpty()) {
            before.flatMap(old ->
                            eventsOf(old, old.history().count() - 1).stream().findFirst())
                    .map(EventRecorder::removalAfter)
                    .ifPresent(news::add);
        }
        after.ifPresent(now -> (same.isEmpty() && now.state() != State.PENDING ? histories : news)
                .addAll(eventsOf(now, same.map(old -> old.history().count()).orElse(0L))));
    }

    private static String prefix(Connection connection) {
        return connection.created().toEpochMilli() + "/" + connection.id() + "/";
    }

    private static String prefix(NetworkEvent event) {
        return event.key().substring(0, event.key().lastIndexOf('/') + 1);
    }

    /** The keys have the time, since a connection that is imported again repeats the numbers of its entries. */
    private static List<NetworkEvent> eventsOf(Connection connection, long earlierCount) {
        List<History.Entry> entries = connection.history().since(earlierCount);
        long first = connection.history().count() - entries.size();
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new NetworkEvent(
                        0,
                        prefix(connection) + (first + i) + "@"
                                + entries.get(i).time().toEpochMilli(),
                        entries.get(i).time(),
                        entries.get(i).event().name(),
                        connection.id(),
                        entries.get(i).user(),
                        entries.get(i).message()))
                .collect(toList());
    }

    private static NetworkEvent removalAfter(NetworkEvent last) {
        return new NetworkEvent(
                0,
                last.key() + REMOVAL,
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                ConnectionEvent.Type.REMOVED.name(),
                last.subject(),
                last.type().equals(ConnectionEvent.Type.REMOVING.name()) ? last.user() : "",
                "");
    }

    /** Records an event that is of no connection, at once. */
    public void note(NetworkEvent.Type type, String subject, String user, String message) {
        news.add(new NetworkEvent(0, UUID.randomUUID().toString(), Instant.now(), type.name(), subject, user, message));
        record();
    }

    /** Call it several times a second. */
    public synchronized void recordIfDue(boolean isLeader) {
        gather();
        if (isLeader
                || pending.values().stream()
                        .anyMatch(event -> event.time().plus(LEADERS_TURN).isBefore(Instant.now()))) {
            writePending();
        }
    }

    /** Records all that this controller has seen. While the storage is in doubt, they wait. */
    public synchronized void record() {
        gather();
        writePending();
    }

    private void writePending() {
        for (int fruitless = 0; !pending.isEmpty() && storage.isTrusted() && fruitless < MOST_FRUITLESS; ) {
            log.append(pending.values().stream().limit(EventLog.PAGE_SIZE).collect(toList()))
                    .forEach(event -> LOG.info("{}", event));
            fruitless = pending.values().removeIf(log::has) ? 0 : fruitless + 1;
        }
    }

    private void gather() {
        if (!storage.isTrusted()) {
            return;
        }
        if (!hasCaughtUp) {
            catchUp();
            hasCaughtUp = true;
        }
        Instant horizon = log.last().map(last -> last.time().minus(SLACK)).orElse(Instant.MIN);
        List<NetworkEvent> found = new ArrayList<>();
        for (NetworkEvent event = histories.poll(); event != null; event = histories.poll()) {
            found.add(event);
        }
        found.stream()
                .filter(event -> event.time().isAfter(horizon))
                .sorted(comparing(NetworkEvent::time))
                .forEach(event -> pending.putIfAbsent(event.key(), event));
        for (NetworkEvent event = news.poll(); event != null; event = news.poll()) {
            pending.putIfAbsent(event.key(), event);
        }
        pending.values().removeIf(log::has);
    }

    private void catchUp() {
        Map<String, NetworkEvent> lastOfEach = new LinkedHashMap<>();
        log.all().stream().filter(NetworkEvent::isOfConnection).forEach(event -> lastOfEach.put(prefix(event), event));
        refreshConnections.run();
        for (Connection connection : connections.all()) {
            lastOfEach.remove(prefix(connection));
            histories.addAll(eventsOf(connection, 0));
        }
        lastOfEach.values().stream()
                .filter(last -> !last.key().endsWith(REMOVAL))
                .map(EventRecorder::removalAfter)
                .forEach(news::add);
    }
}
