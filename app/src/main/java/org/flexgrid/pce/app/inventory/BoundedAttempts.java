package org.flexgrid.pce.app.inventory;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.onlab.util.Tools;

/**
 * A list for ONOS's resource store, which goes through it once for each attempt to commit, and tries for ever while a key is
 * locked. After so many attempts the list holds only something that the store refuses, which ends the call in good order.
 */
final class BoundedAttempts<T> extends AbstractList<T> {
    /** A key that was just released cannot be taken while any other transaction is open, so the first attempts come quickly. */
    private static final int QUICK_ATTEMPTS = 5;

    private final List<T> items;
    private final T refused;
    private final int most;
    private final int pauseMillis;
    private int attempts;

    BoundedAttempts(List<T> items, T refused, int most, int pauseMillis) {
        this.pauseMillis = pauseMillis;
        this.items = items;
        this.refused = refused;
        this.most = most;
    }

    boolean ranOut() {
        return attempts > most;
    }

    /** It allocates and releases through this. */
    @Override
    public Iterator<T> iterator() {
        return attempt().iterator();
    }

    /** It registers through this. After a success it is called once more, for a result that we only test for being empty. */
    @Override
    public Stream<T> stream() {
        return attempt().stream();
    }

    private List<T> attempt() {
        if (++attempts > QUICK_ATTEMPTS && !ranOut()) {
            Tools.delay(pauseMillis);
        }
        return ranOut() ? List.of(refused) : items;
    }

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }
}
