package org.flexgrid.pce.app.store;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Usage;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.intent.Key;

/** The connections in memory, and those who wait for them to change. */
final class ConnectionCache {
    static final Comparator<Connection> OLDEST_FIRST =
            comparing(Connection::created).thenComparing(Connection::id);

    private final Map<String, Connection> byId = new HashMap<>();
    private final ConnectionIndex index = new ConnectionIndex();
    private final Map<String, List<Watch>> watches = new HashMap<>();
    private final List<BiConsumer<Optional<Connection>, Optional<Connection>>> listeners = new ArrayList<>();
    private @Nullable List<Connection> sorted;

    synchronized void onChange(BiConsumer<Optional<Connection>, Optional<Connection>> changed) {
        listeners.add(changed);
    }

    synchronized void set(String id, Optional<Connection> now) {
        Optional<Connection> before = Optional.ofNullable(now.isPresent() ? byId.put(id, now.get()) : byId.remove(id));
        index.change(id, before, now);
        sorted = null;
        watches.computeIfPresent(id, (key, waiting) -> {
            waiting.removeIf(watch -> watch.offer(now));
            return waiting.isEmpty() ? null : waiting;
        });
        listeners.forEach(listener -> listener.accept(before, now));
    }

    synchronized Optional<Connection> get(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    synchronized Optional<Connection> byKey(Key key) {
        return index.withKey(key).map(byId::get);
    }

    /** Oldest first. */
    synchronized List<Connection> find(Function<ConnectionIndex, Collection<String>> ids) {
        return ids.apply(index).stream().map(byId::get).sorted(OLDEST_FIRST).collect(toList());
    }

    synchronized Usage usage() {
        return index.usage();
    }

    synchronized Usage usageWithout(String id) {
        return index.usage().without(Connection.claims(get(id).stream().collect(toList())));
    }

    synchronized List<Connection> all() {
        if (sorted == null) {
            sorted = byId.values().stream().sorted(OLDEST_FIRST).collect(Collectors.toUnmodifiableList());
        }
        return sorted;
    }

    synchronized CompletableFuture<Optional<Connection>> when(Connection connection, Predicate<Connection> test) {
        Watch watch = new Watch(connection, test);
        if (!watch.offer(get(connection.id()))) {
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
