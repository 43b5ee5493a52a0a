package org.flexgrid.pce.app.durable;

import static org.flexgrid.pce.app.topology.FakeNetwork.fake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.ConsistentMapBuilder;
import org.onosproject.store.service.ConsistentMapException;
import org.onosproject.store.service.MapEvent;
import org.onosproject.store.service.MapEventListener;
import org.onosproject.store.service.StorageException;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;

/** ONOS's consistent maps, in memory, with Atomix's faults. They send events only to a test that asks for them. */
public final class FakeStorage {
    public final StorageService service = fake(StorageService.class, this);

    public volatile boolean isCutOff;

    /** Each write to a map that has listeners is made, and then throws. */
    volatile boolean hasDeadListeners;

    private final Map<String, Table> tables = new ConcurrentHashMap<>();
    private final Queue<Runnable> events = new ConcurrentLinkedQueue<>();

    public ConsistentMapBuilder<String, String> consistentMapBuilder() {
        return new ConsistentMapBuilder<>() {
            @Override
            @SuppressWarnings("unchecked")
            public ConsistentMap<String, String> build() {
                return fake(ConsistentMap.class, table(name()));
            }

            @Override
            public org.onosproject.store.service.AsyncConsistentMap<String, String> buildAsyncMap() {
                throw new UnsupportedOperationException();
            }
        };
    }

    public Table table(String name) {
        return tables.computeIfAbsent(name, Table::new);
    }

    /** Gives what takes the named maps, or all, back to this moment. It sends no event. */
    public Runnable snapshot(String... names) {
        Map<String, Map<Object, Versioned<Object>>> kept = new HashMap<>();
        tables.forEach((name, table) -> kept.put(name, Map.copyOf(table.records)));
        return () -> tables.forEach((name, table) -> {
            if (names.length == 0 || List.of(names).contains(name)) {
                table.records.clear();
                table.records.putAll(kept.getOrDefault(name, Map.of()));
            }
        });
    }

    public void wipe() {
        tables.values().forEach(table -> table.records.clear());
    }

    /** Delivers so many of the events that are on their way. */
    void deliver(int most) {
        for (int i = 0; i < most && !events.isEmpty(); i++) {
            events.remove().run();
        }
    }

    /** One map. */
    public final class Table {
        private final String name;
        private final Map<Object, Versioned<Object>> records = new ConcurrentHashMap<>();
        private final List<MapEventListener<Object, Object>> listeners = new ArrayList<>();
        private long version;

        Table(String name) {
            this.name = name;
        }

        private Map<Object, Versioned<Object>> reach() {
            if (isCutOff) {
                throw new StorageException.Timeout();
            }
            return records;
        }

        private Versioned<Object> announce(Object id, Versioned<Object> old) {
            MapEvent<Object, Object> event = new MapEvent<>(
                    records.containsKey(id) ? MapEvent.Type.UPDATE : MapEvent.Type.REMOVE,
                    name,
                    id,
                    records.get(id),
                    old);
            for (MapEventListener<Object, Object> listener : listeners) {
                events.add(() -> listeners.stream().filter(listener::equals).forEach(still -> still.event(event)));
            }
            if (hasDeadListeners && !listeners.isEmpty()) {
                throw new ConsistentMapException("An application error occurred");
            }
            return old;
        }

        public synchronized void addListener(MapEventListener<Object, Object> listener, Executor executor) {
            listeners.add(listener);
        }

        public synchronized void removeListener(MapEventListener<Object, Object> listener) {
            listeners.remove(listener);
        }

        public synchronized Set<Map.Entry<Object, Versioned<Object>>> entrySet() {
            return Map.copyOf(reach()).entrySet();
        }

        public synchronized int size() {
            return reach().size();
        }

        public synchronized Versioned<Object> get(Object id) {
            return reach().get(id);
        }

        public synchronized Versioned<Object> put(Object id, Object text) {
            return announce(id, reach().put(id, new Versioned<>(text, ++version)));
        }

        public synchronized Versioned<Object> putIfAbsent(Object id, Object text) {
            return get(id) != null ? get(id) : put(id, text);
        }

        public synchronized boolean replace(Object id, long known, Object text) {
            return get(id) != null && get(id).version() == known && put(id, text) != null;
        }

        public synchronized boolean replace(Object id, Object known, Object text) {
            return get(id) != null && get(id).value().equals(known) && put(id, text) != null;
        }

        public synchronized Versioned<Object> remove(Object id) {
            return get(id) == null ? null : announce(id, records.remove(id));
        }

        public synchronized boolean remove(Object id, long known) {
            return get(id) != null && get(id).version() == known && remove(id) != null;
        }

        public synchronized boolean remove(Object id, Object known) {
            return get(id) != null && get(id).value().equals(known) && remove(id) != null;
        }
    }
}
