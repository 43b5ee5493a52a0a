package org.flexgrid.pce.app.durable;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What one copy of a map holds: its records, and the removals that it remembers. A removal is kept so that an older copy
 * cannot bring the record back. Only the latest are kept, and the horizon is the time of the last that was dropped. Not
 * thread-safe.
 */
final class Contents {
    static final int REMOVALS_KEPT = 1000;

    private final Map<String, StoredRecord> records = new HashMap<>();
    private final Map<String, Long> removals = new HashMap<>();
    private long horizon;
    private long lastRemoval;
    private long completeUntil;

    Contents copy() {
        Contents copy = new Contents();
        copy.records.putAll(records);
        copy.removals.putAll(removals);
        copy.horizon = horizon;
        copy.lastRemoval = lastRemoval;
        copy.completeUntil = completeUntil;
        return copy;
    }

    Collection<StoredRecord> records() {
        return Collections.unmodifiableCollection(records.values());
    }

    Optional<StoredRecord> get(String key) {
        return Optional.ofNullable(records.get(key));
    }

    /** Their times, by {@link StoredRecord#identity}. */
    Map<String, Long> removals() {
        return Collections.unmodifiableMap(removals);
    }

    long horizon() {
        return horizon;
    }

    long lastRemoval() {
        return lastRemoval;
    }

    /** It has heard of every removal up to this time. */
    long completeUntil() {
        return completeUntil;
    }

    void completeUntil(long time) {
        completeUntil = Math.max(completeUntil, time);
    }

    boolean hasRemoved(StoredRecord record) {
        return removals.containsKey(record.identity());
    }

    void put(StoredRecord record) {
        records.put(record.key(), record);
    }

    void drop(String key) {
        records.remove(key);
    }

    void noteRemoval(String identity, long time) {
        if (time > horizon) {
            removals.merge(identity, time, Math::max);
        }
        lastRemoval = Math.max(lastRemoval, time);
    }

    void raiseHorizon(long time) {
        horizon = Math.max(horizon, time);
        lastRemoval = Math.max(lastRemoval, time);
        removals.values().removeIf(removed -> removed <= horizon);
    }

    /** The horizon that would leave as many removals as are kept. */
    long dueHorizon() {
        return removals.values().stream()
                .sorted(Comparator.reverseOrder())
                .skip(REMOVALS_KEPT)
                .findFirst()
                .orElse(horizon);
    }

    /** All that either knows. Where they cannot be put in order, as with two records under one key, this copy's stands. */
    Contents mergedWith(Contents other) {
        Contents merged = new Contents();
        for (StoredRecord record : other.records.values()) {
            if (other.stillHolds(record, this)) {
                merged.put(record);
            }
        }
        for (StoredRecord record : records.values()) {
            if (stillHolds(record, other)
                    && merged.get(record.key())
                            .filter(rival -> rival.isNewerThan(record))
                            .isEmpty()) {
                merged.put(record);
            }
        }
        removals.forEach(merged::noteRemoval);
        other.removals.forEach(merged::noteRemoval);
        merged.raiseHorizon(Math.max(horizon, other.horizon));
        merged.completeUntil(Math.max(completeUntil, other.completeUntil));
        return merged;
    }

    /** A copy from before the other's horizon has missed removals that nobody remembers. The other's lack then tells of them. */
    private boolean stillHolds(StoredRecord record, Contents other) {
        boolean isOutdated = completeUntil < other.horizon
                && record.incarnation() <= other.horizon
                && other.get(record.key())
                        .filter(same -> same.incarnation() == record.incarnation())
                        .isEmpty();
        return !isOutdated && !hasRemoved(record) && !other.hasRemoved(record);
    }
}
