package org.flexgrid.pce.app;

import static org.flexgrid.pce.app.topology.FakeNetwork.fake;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.ConsistentMapBuilder;
import org.onosproject.store.service.MapEventListener;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;

/** ONOS's consistent maps, in memory. A store hears of its own writes without events, so they send none. */
final class FakeStorage {
    private final Map<String, Table> tables = new HashMap<>();

    final StorageService service = fake(StorageService.class, this);

    public ConsistentMapBuilder<String, String> consistentMapBuilder() {
        return new ConsistentMapBuilder<>() {
            @Override
            @SuppressWarnings("unchecked")
            public ConsistentMap<String, String> build() {
                return fake(ConsistentMap.class, tables.computeIfAbsent(name(), key -> new Table()));
            }

            @Override
            public org.onosproject.store.service.AsyncConsistentMap<String, String> buildAsyncMap() {
                throw new UnsupportedOperationException();
            }
        };
    }

    /** One map. */
    static final class Table {
        private final Map<Object, Versioned<Object>> records = new HashMap<>();
        private long version;

        public void addListener(MapEventListener<String, String> listener, Executor executor) {
            // There is no other controller to hear from.
        }

        public synchronized Set<Map.Entry<Object, Versioned<Object>>> entrySet() {
            return Map.copyOf(records).entrySet();
        }

        public synchronized Versioned<Object> get(Object id) {
            return records.get(id);
        }

        public synchronized boolean containsKey(Object id) {
            return records.containsKey(id);
        }

        public synchronized Versioned<Object> put(Object id, Object text) {
            return records.put(id, new Versioned<>(text, ++version));
        }

        public synchronized Versioned<Object> putIfAbsent(Object id, Object text) {
            return containsKey(id) ? get(id) : put(id, text);
        }

        public synchronized boolean replace(Object id, long known, Object text) {
            return remove(id, known) && put(id, text) == null;
        }

        public synchronized Versioned<Object> remove(Object id) {
            return records.remove(id);
        }

        public synchronized boolean remove(Object id, long known) {
            return containsKey(id) && get(id).version() == known && remove(id) != null;
        }
    }
}
