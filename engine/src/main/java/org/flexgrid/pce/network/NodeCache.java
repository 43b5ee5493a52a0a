package org.flexgrid.pce.network;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/** A value for each node and direction, worked out on first use. Thread-safe. */
public final class NodeCache<T> {
    private final AtomicReferenceArray<T> values;

    public NodeCache(Network network) {
        values = new AtomicReferenceArray<>(network.nodeCount() * Direction.values().length);
    }

    /** Threads that ask at once may each call the maker. */
    public T get(int node, Direction direction, Supplier<T> maker) {
        int index = direction.ordinal() * (values.length() / Direction.values().length) + node;
        if (values.get(index) == null) {
            values.compareAndSet(index, null, maker.get());
        }
        return values.get(index);
    }
}
