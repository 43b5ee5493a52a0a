package org.flexgrid.pce.app.store;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flexgrid.pce.app.connection.Connection;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.intent.Key;
import org.onosproject.store.service.Versioned;

/** The connections in memory. Our own writes and the map's events both feed it, in any order; versions sort them out. */
final class ConnectionCache {
    /** Far more removals than can overtake one event. */
    private static final int TOMBSTONES = 10_000;

    private final Map<String, Versioned<Connection>> byId = new HashMap<>();
    private final Map<Key, Connection> byKey = new HashMap<>();
    private final Map<String, Long> removedVersions = new LinkedHashMap<>();
    private final Map<String, List<Watch>> watches = new HashMap<>();
    private final List<BiConsumer<Optional<Connection>, Optional<Connection>>> listeners = new ArrayList<>();
    private @Nullable List<Connection> sorted;

    synchronized void onChange(BiConsumer<Optional<Connection>, Optional<Connection>> changed) {
        listeners.add(changed);
    }

    synchronized void put(Versioned<Connection> stored) {
        Connection connection = stored.value();
        Versioned<Connection> known = byId.get(connection.id());
        if (stored.version() > (known != null ? known.version() : removedVersions.getOrDefault(connection.id(), -1L))) {
            if (known != null) {
                byKey.remove(known.value().key());
            }
            byId.put(connection.id(), stored);
            byKey.put(connection.key(), connection);
            changed(connection.id(), Optional.ofNullable(known).map(Versioned::value), Optional.of(connection));
        }
    }

    synchronized void remove(String id, long version) {
        removedVersions.merge(id, version, Math::max);
        if (removedVersions.size() > TOMBSTONES) {
            removedVersions.remove(removedVersions.keySet().iterator().next());
        }
        Versioned<Connection> known = byId.get(id);
        if (known != null && known.version() <= version) {
            byId.remove(id);
            byKey.remove(known.value().key());
            changed(id, Optional.of(known.value()), Optional.empty());
        }
    }

    private void changed(String id, Optional<Connection> before, Optional<Connection> now) {
        sorted = null;
        watches.computeIfPresent(id, (key, waiting) -> {
            waiting.removeIf(watch -> watch.offer(now));
            return waiting.isEmpty() ? null : waiting;
        });
        listeners.forEach(listener -> listener.accept(before, now));
    }

    synchronized Optional<Versioned<Connection>> get(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    synchronized Optional<Connection> byKey(Key key) {
        return Optional.ofNullable(byKey.get(key));
    }

    synchronized List<Connection> all() {
        if (sorted == null) {
            sorted = byId.values().stream()
                    .map(Versioned::value)
                    .sorted(comparing(Connection::created).thenComparing(Connection::id))
                    .collect(Collectors.toUnmodifiableList());
        }
        return sorted;
    }

    synchronized CompletableFuture<Optional<Connection>> when(Connection connection, Predicate<Connection> test) {
        Watch watch = new Watch(connection, test);
        if (!watch.offer(get(connection.id()).map(Versioned::value))) {
            watches.computeIfAbsent(connection.id(), id -> new ArrayList<>()).add(watch);
        }
        return watch.result;
    }

    /** Lets go of all who wait. */
    synchronized void close() {
        watches.values().forEach(waiting -> waiting.forEach(watch -> watch.result.cancel(false)));
        watches.clear();
    }

    private static final class Watch {
        private final Connection watched;
        private final Predicate<Connection> test;
        private final CompletableFuture<Optional<Connection>> result = new CompletableFuture<>();

        Watch(Connection watched, Predicate<Connection> test) {
            this.watched = watched;
            this.test = test;
        }

        /** Gives true once the wait is over. */
        boolean offer(Optional<Connection> stored) {
            Optional<Connection> now = stored.filter(watched::isSameAs);
            if (now.isEmpty() || test.test(now.get())) {
                result.complete(now);
            }
            return result.isDone();
        }
    }
}
