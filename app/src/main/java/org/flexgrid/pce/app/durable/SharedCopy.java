package org.flexgrid.pce.app.durable;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.ConsistentMapException;
import org.onosproject.store.service.MapEventListener;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;

/** The copy of a {@link DurableMap} that is in ONOS's storage: one map of records, and one of removals. Thread-safe. */
final class SharedCopy implements AutoCloseable {
    private static final String HORIZON = "horizon";
    private static final Pattern REMOVAL = Pattern.compile("removed at (\\d{1,18})");

    private final RecordKind kind;
    private final Journal journal;
    private final ConsistentMap<String, String> records;
    private final ConsistentMap<String, String> removals;
    private final MapEventListener<String, String> listener;
    private volatile int foreignEntries;

    SharedCopy(
            StorageService storage,
            RecordKind kind,
            Journal journal,
            MapEventListener<String, String> listener,
            Executor events) {
        this.kind = kind;
        this.journal = journal;
        this.listener = listener;
        this.records = TextMaps.open(storage, kind.map());
        this.removals = TextMaps.open(storage, kind.map() + "-removed");
        records.addListener(listener, events);
    }

    @Override
    public void close() {
        records.removeListener(listener);
    }

    /** A revision of a record that the journal has needs no parsing. */
    Optional<StoredRecord> read(String key, @Nullable Versioned<String> stored) {
        return stored == null
                ? Optional.empty()
                : journal.get(key)
                        .flatMap(known -> known.asRevisedTo(stored.value()))
                        .or(() -> kind.read(key, stored.value()));
    }

    Optional<StoredRecord> get(String key) {
        return read(key, records.get(key));
    }

    /** A removal is written before its record goes, so the removals are read last. */
    Contents readAll() {
        Contents contents = new Contents();
        int entries = 0;
        for (Map.Entry<String, Versioned<String>> entry : records.entrySet()) {
            read(entry.getKey(), entry.getValue()).ifPresent(contents::put);
            entries++;
        }
        foreignEntries = entries - contents.records().size();
        for (Map.Entry<String, Versioned<String>> entry : removals.entrySet()) {
            if (!entry.getKey().equals(HORIZON)) {
                time(entry.getValue()).ifPresent(time -> contents.noteRemoval(entry.getKey(), time));
            }
        }
        time(removals.get(HORIZON)).ifPresent(contents::raiseHorizon);
        contents.completeUntil(contents.lastRemoval());
        return contents;
    }

    /** How many entries of other maps the last {@link #readAll} found. They are not ours to remove. */
    int foreignEntries() {
        return foreignEntries;
    }

    /** It asks every partition. */
    int size() {
        return records.size() - foreignEntries;
    }

    /** A write that changes nothing. Unlike a read, it needs a majority of the storage nodes. */
    void touch() {
        records.remove(TextMaps.NOT_TEXT, -1L);
    }

    /** Stores the record, if the key has the expected one. An entry of another map counts as none. */
    boolean swap(Optional<StoredRecord> expected, StoredRecord next) {
        return despiteListeners(
                () -> swapOrThrow(expected, next), () -> get(next.key()).equals(Optional.of(next)));
    }

    private boolean swapOrThrow(Optional<StoredRecord> expected, StoredRecord next) {
        if (expected.isPresent()) {
            return records.replace(next.key(), expected.get().text(), next.text());
        }
        Versioned<String> there = records.putIfAbsent(next.key(), next.text());
        return there == null
                || (read(next.key(), there).isEmpty() && records.replace(next.key(), there.version(), next.text()));
    }

    /** Deletes the record, at whichever revision it is. */
    void delete(StoredRecord record) {
        Optional<StoredRecord> there = Optional.of(record);
        while (there.isPresent() && !deleteRevision(there.get())) {
            StoredRecord tried = there.get();
            there = get(record.key()).filter(same -> same.incarnation() == record.incarnation() && !same.equals(tried));
        }
    }

    private boolean deleteRevision(StoredRecord record) {
        return despiteListeners(
                () -> records.remove(record.key(), record.text()),
                () -> get(record.key())
                        .filter(same -> same.incarnation() == record.incarnation())
                        .isEmpty());
    }

    /** Atomix's fault leaves dead sessions among a map's listeners for good. Each write is then made, and answered with an error. */
    private static boolean despiteListeners(BooleanSupplier write, BooleanSupplier wasMade) {
        try {
            return write.getAsBoolean();
        } catch (ConsistentMapException.Timeout | ConsistentMapException.Interrupted e) {
            throw e;
        } catch (ConsistentMapException e) {
            if (wasMade.getAsBoolean()) {
                return true;
            }
            throw e;
        }
    }

    Optional<Long> removalOf(StoredRecord record) {
        return time(removals.get(record.identity()));
    }

    void noteRemoval(String identity, long time) {
        removals.put(identity, "removed at " + time);
    }

    /** {@code known} has the removals that it holds. */
    void raiseHorizon(long horizon, Map<String, Long> known) {
        if (time(removals.get(HORIZON)).orElse(0L) < horizon) {
            noteRemoval(HORIZON, horizon);
        }
        known.forEach((identity, time) -> {
            if (time <= horizon) {
                removals.remove(identity);
            }
        });
    }

    private static Optional<Long> time(@Nullable Versioned<String> stored) {
        return Optional.ofNullable(stored)
                .map(entry -> REMOVAL.matcher(entry.value()))
                .filter(Matcher::matches)
                .map(found -> Long.valueOf(found.group(1)));
    }
}
