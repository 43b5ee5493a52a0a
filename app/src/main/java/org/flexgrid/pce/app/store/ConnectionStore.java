package org.flexgrid.pce.app.store;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.durable.DurableMap;
import org.flexgrid.pce.app.durable.RecordKind;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.durable.StoredRecord;
import org.flexgrid.pce.app.inventory.Claim;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.OwnClaims;
import org.flexgrid.pce.app.inventory.Usage;
import org.onosproject.net.DeviceId;
import org.onosproject.net.intent.Key;
import org.onosproject.net.resource.ResourceConsumerId;

/** The truth about connections: a {@link DurableMap}, with a copy in memory that serves every read. */
public final class ConnectionStore implements OwnClaims, AutoCloseable {
    private final Storage storage;
    private final DurableMap map;
    private final ConnectionCache cache = new ConnectionCache();
    private final EventRecorder events;

    /** It fails on a connection that it cannot read: passing over one would hand out spectrum that is in use. */
    public ConnectionStore(Storage storage, ConnectionFormat format) {
        this.storage = storage;
        this.map = storage.open(new RecordKind(
                "flexgrid-connections",
                "connection",
                ConnectionFormat::isOne,
                body -> ConnectionFormat.write(format.read(body).recovered(true))));
        map.follow((id, record) -> cache.set(id, record.map(stored -> format.read(stored.body()))));
        this.events = new EventRecorder(storage, cache, map::refresh);
    }

    public EventRecorder events() {
        return events;
    }

    /** Nothing may change the network unless the storage is trusted. */
    public Storage storage() {
        return storage;
    }

    /** Reads the whole map, for what other controllers have just written. */
    public void refresh() {
        map.refresh();
    }

    /** As {@link #get}, but from the map itself, which has what another controller has just written. */
    public Optional<Connection> fetch(String id) {
        map.fetch(id);
        return get(id);
    }

    @Override
    public void close() {
        cache.close();
        events.log().close();
    }

    /** Oldest first. */
    public List<Connection> all() {
        return cache.all();
    }

    public Optional<Connection> get(String id) {
        return cache.get(id);
    }

    public Optional<Connection> byKey(Key key) {
        return cache.byKey(key);
    }

    /** Those that claim something on the device, oldest first. */
    public List<Connection> through(DeviceId device) {
        return cache.find(index -> index.through(device));
    }

    /** Those that have the rule among their claims. */
    public List<Connection> withRule(CrossConnect rule) {
        return cache.find(index -> index.withRule(rule));
    }

    @Override
    public boolean hasRule(CrossConnect rule) {
        return !withRule(rule).isEmpty();
    }

    @Override
    public Optional<List<? extends Claim>> claimsOf(ResourceConsumerId consumer) {
        return cache.find(index -> index.reservingAs(consumer)).stream()
                .findFirst()
                .map(connection -> connection.placement().claims());
    }

    /** All that our connections take, those on their way in or out included. */
    public Usage usage() {
        return cache.usage();
    }

    public Usage usageWithout(Connection connection) {
        return cache.usageWithout(connection.id());
    }

    /** With the connection as it is given, even if it has changed since. */
    public Usage usageWith(Connection connection) {
        return usageWithout(connection).with(connection.placement().claims());
    }

    /** Oldest first. */
    public List<Connection> revertiveAwayFromHome() {
        return cache.find(ConnectionIndex::revertiveAway);
    }

    /** The connections that the plan made, but for those on their way out. */
    public List<Connection> ofPlan(String plan) {
        return cache.find(index -> index.ofPlan(plan)).stream()
                .filter(connection -> !connection.isRemoving())
                .collect(toList());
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
        return map.create(connection.id(), ConnectionFormat.write(connection));
    }

    /** Stores all or none. Their ids must be free. */
    public void createAll(List<Connection> connections) {
        storage.createAll(map, connections.stream().collect(toMap(Connection::id, ConnectionFormat::write)));
    }

    /** Changes the connection as it stands now, and gives the result; empty where it is gone. */
    @SuppressWarnings("ReferenceEquality") // It only spares the writing.
    public Optional<Connection> update(Connection connection, UnaryOperator<Connection> change) {
        for (Optional<Map.Entry<StoredRecord, Connection>> current = current(connection);
                current.isPresent();
                current = current(connection)) {
            Connection changed = change.apply(current.get().getValue());
            if (changed == current.get().getValue()) {
                return Optional.of(changed);
            }
            String body = ConnectionFormat.write(changed);
            if (body.equals(current.get().getKey().body())
                    || map.replace(current.get().getKey(), body)) {
                return Optional.of(changed);
            }
        }
        return Optional.empty();
    }

    public void delete(Connection connection) {
        current(connection).ifPresent(current -> map.remove(current.getKey()));
    }

    private Optional<Map.Entry<StoredRecord, Connection>> current(Connection connection) {
        return map.withListener(
                connection.id(),
                record -> get(connection.id()).filter(connection::isSameAs).map(now -> Map.entry(record, now)));
    }
}
