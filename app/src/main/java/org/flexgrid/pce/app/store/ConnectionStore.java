package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.onlab.util.KryoNamespace;
import org.onlab.util.Tools;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceConsumerId;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.MapEvent;
import org.onosproject.store.service.MapEventListener;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The truth about connections: a ConsistentMap, with a copy in memory that serves every read. */
public final class ConnectionStore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ConnectionStore.class);

    private final ConsistentMap<String, String> map;
    private final ConnectionFormat format;
    private final ConnectionCache cache = new ConnectionCache();
    private final MapEventListener<String, String> listener = this::onEvent;
    private final ExecutorService events =
            Executors.newSingleThreadExecutor(Tools.groupedThreads("flexgrid", "store", LOG));

    /** Fails on a record that it cannot read: passing over one would hand out spectrum that is in use. */
    public ConnectionStore(StorageService storage, ConnectionFormat format) {
        this.format = format;
        this.map = textMap(storage, "flexgrid-connections");
        map.addListener(listener, events);
        refresh();
    }

    public static ConsistentMap<String, String> textMap(StorageService storage, String name) {
        return storage.<String, String>consistentMapBuilder()
                .withName(name)
                .withSerializer(Serializer.using(KryoNamespace.newBuilder().build()))
                .build();
    }

    /** Reads the whole map. Events can be late, and are lost while a controller is cut off from the storage. */
    public void refresh() {
        Set<String> unseen = all().stream().map(Connection::id).collect(toCollection(HashSet::new));
        for (Map.Entry<String, Versioned<String>> entry : map.entrySet()) {
            unseen.remove(entry.getKey());
            load(entry.getKey(), entry.getValue());
        }
        unseen.forEach(this::fetch);
    }

    /** As {@link #get}, but from the map itself, which has what another controller has just written. */
    public Optional<Connection> fetch(String id) {
        Optional<Versioned<Connection>> known = cache.get(id);
        Versioned<String> stored = map.get(id);
        if (stored == null) {
            known.ifPresent(gone -> cache.remove(id, gone.version()));
        }
        return Optional.ofNullable(stored).map(record -> load(id, record));
    }

    @Override
    public void close() {
        map.removeListener(listener);
        events.shutdownNow();
        cache.close();
    }

    /** Oldest first. */
    public List<Connection> all() {
        return cache.all();
    }

    public Optional<Connection> get(String id) {
        return cache.get(id).map(Versioned::value);
    }

    public Optional<Connection> byKey(Key key) {
        return cache.byKey(key);
    }

    /** All that our connections take, those on their way in or out included. */
    public List<Circuit> claims() {
        return Connection.claims(all(), connection -> false);
    }

    /** The connections that the plan made, but for those on their way out. */
    public List<Connection> ofPlan(String plan) {
        return all().stream()
                .filter(connection -> connection.plan().equals(Optional.of(plan)) && !connection.isRemoving())
                .collect(toList());
    }

    public Set<ResourceConsumerId> consumers() {
        return all().stream()
                .map(connection -> connection.owner().consumer().consumerId())
                .collect(toSet());
    }

    /** The listener hears of a record before and after each change, and must return at once. */
    public void onChange(BiConsumer<Optional<Connection>, Optional<Connection>> changed) {
        cache.onChange(changed);
    }

    /** Completes with the connection's first state that passes the test, or empty once it is gone. */
    public CompletableFuture<Optional<Connection>> when(Connection connection, Predicate<Connection> test) {
        return cache.when(connection, test);
    }

    /** Gives false where the id is taken. */
    public boolean create(Connection connection) {
        Versioned<String> stored = Optional.ofNullable(
                        map.putIfAbsent(connection.id(), ConnectionFormat.write(connection)))
                .orElseGet(() -> map.get(connection.id()));
        return stored != null && load(connection.id(), stored).isSameAs(connection);
    }

    /** Changes the connection as it stands now, and gives the result; empty where it is gone. */
    public Optional<Connection> update(Connection connection, UnaryOperator<Connection> change) {
        Optional<Versioned<Connection>> current = cache.get(connection.id());
        while (current.isPresent() && current.get().value().isSameAs(connection)) {
            Connection changed = change.apply(current.get().value());
            String text = ConnectionFormat.write(changed);
            if (text.equals(ConnectionFormat.write(current.get().value()))) {
                return Optional.of(changed);
            }
            boolean replaced = map.replace(connection.id(), current.get().version(), text);
            current = fetch(connection.id()).flatMap(stored -> cache.get(connection.id()));
            if (replaced) {
                return Optional.of(changed);
            }
        }
        return Optional.empty();
    }

    public void delete(Connection connection) {
        cache.get(connection.id())
                .filter(known -> known.value().isSameAs(connection) && map.remove(connection.id(), known.version()))
                .ifPresent(known -> cache.remove(connection.id(), known.version()));
    }

    private Connection load(String id, Versioned<String> stored) {
        Connection connection = cache.get(id)
                .filter(known -> known.version() == stored.version())
                .map(Versioned::value)
                .orElseGet(() -> format.read(stored.value()));
        cache.put(new Versioned<>(connection, stored.version()));
        return connection;
    }

    private void onEvent(MapEvent<String, String> event) {
        if (event.type() == MapEvent.Type.REMOVE) {
            cache.remove(event.key(), event.oldValue().version());
        } else {
            load(event.key(), event.newValue());
        }
    }
}
