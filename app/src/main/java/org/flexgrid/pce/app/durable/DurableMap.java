package org.flexgrid.pce.app.durable;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flexgrid.pce.app.time.Clock;
import org.onosproject.store.service.MapEvent;
import org.onosproject.store.service.StorageService;

/**
 * A map in ONOS's storage, of which this controller keeps a journal. The storage decides between controllers that write at
 * once, and the journal serves every read. Our own writes and the map's events both feed it, in any order; the records'
 * stamps sort them out. Where the storage is behind the journal, the map is in doubt until an {@link Audit} has mended it.
 */
public final class DurableMap {
    private final RecordKind kind;
    private final Journal journal;
    private final Clock clock;
    private final Supplier<SharedCopy> opener;
    private volatile SharedCopy shared;
    private volatile boolean isInDoubt = true;
    private volatile String lastWritten = TextMaps.NOT_TEXT;
    private BiConsumer<String, Optional<StoredRecord>> listener = (key, record) -> {};

    DurableMap(StorageService storage, RecordKind kind, Journal journal, Executor events, Clock clock) {
        this.kind = kind;
        this.journal = journal;
        this.clock = clock;
        this.opener = () -> new SharedCopy(storage, kind, journal, this::onEvent, events);
        this.shared = opener.get();
    }

    /** The one listener hears of each record that there is, and then of each change. It must return at once. */
    public synchronized void follow(BiConsumer<String, Optional<StoredRecord>> changed) {
        listener = changed;
        all().forEach(record -> changed.accept(record.key(), Optional.of(record)));
    }

    public Optional<StoredRecord> get(String key) {
        return journal.get(key);
    }

    /** Looks at a record while the listener has heard of just that revision. */
    public synchronized <T> Optional<T> withListener(String key, Function<StoredRecord, Optional<T>> look) {
        return get(key).flatMap(look);
    }

    public List<StoredRecord> all() {
        return journal.view(contents -> List.copyOf(contents.records()));
    }

    /** As {@link #get}, once the storage has been asked, which has what another controller has just written. */
    public Optional<StoredRecord> fetch(String key) {
        compare(key);
        return get(key);
    }

    /** Gives what the storage has under the key, which may be a record that is half removed. */
    private Optional<StoredRecord> compare(String key) {
        Optional<StoredRecord> known = get(key);
        Optional<StoredRecord> stored = shared.get(key);
        if (known.isPresent()
                && stored.filter(same -> same.equals(known.get()) || same.isNewerThan(known.get()))
                        .isEmpty()) {
            shared.removalOf(known.get())
                    .ifPresentOrElse(time -> acceptRemoval(known.get().identity(), time), this::doubt);
        }
        stored.ifPresent(this::accept);
        return stored;
    }

    /** Reads the whole map, for what other controllers have written. */
    public void refresh() {
        Contents stored = shared.readAll();
        stored.removals().forEach(this::acceptRemoval);
        stored.records().forEach(this::accept);
    }

    /** Gives false where the key is taken. */
    public boolean create(String key, String body) {
        if (fetchIfKnown(key).isPresent()) {
            return false;
        }
        requireSound();
        StoredRecord record = fresh(key, body);
        boolean isStored = shared.swap(Optional.empty(), record);
        if (!isStored) {
            // A write that Atomix has sent twice meets itself.
            Optional<StoredRecord> there = compare(key);
            isStored = there.equals(Optional.of(record))
                    || (there.filter(other -> !journal.hasRemoved(other)).isEmpty() && shared.swap(there, record));
        }
        if (isStored) {
            accept(record);
        }
        return isStored;
    }

    private Optional<StoredRecord> fetchIfKnown(String key) {
        return get(key).flatMap(known -> fetch(key));
    }

    /** A record made just after another of its key was removed must still differ from it. */
    private StoredRecord fresh(String key, String body) {
        StoredRecord record = StoredRecord.stamped(
                key, Math.max(clock.epochMillis(), journal.view(Contents::lastRemoval) + 1), 1, body);
        while (journal.hasRemoved(record)) {
            record = StoredRecord.stamped(key, record.incarnation() + 1, 1, body);
        }
        return record;
    }

    /** Gives false where the record has changed since it was seen. {@link #get} then has the newer one. */
    public boolean replace(StoredRecord seen, String body) {
        requireSound();
        StoredRecord next = seen.revised(body, clock.epochMillis());
        if (shared.swap(Optional.of(seen), next)) {
            accept(next);
            return true;
        }
        Optional<StoredRecord> there = compare(seen.key());
        if (get(seen.key()).equals(Optional.of(seen))) {
            doubt();
        }
        return there.equals(Optional.of(next));
    }

    public void remove(StoredRecord record) {
        requireSound();
        long time =
                Math.max(clock.epochMillis(), Math.max(record.incarnation(), journal.view(Contents::lastRemoval) + 1));
        shared.noteRemoval(record.identity(), time);
        shared.delete(record);
        acceptRemoval(record.identity(), time);
    }

    /**
     * Adds the records to the journal, all or none, and leaves it to an audit to store them. That finishes the work after a
     * crash too. Gives the reason where the journal cannot be written.
     */
    synchronized Optional<String> journalAll(Map<String, String> bodies) {
        doubt();
        List<StoredRecord> records = bodies.entrySet().stream()
                .map(entry -> fresh(entry.getKey(), entry.getValue()))
                .collect(toList());
        journal.change(contents -> records.forEach(contents::put));
        Optional<String> failure = journal.sync();
        if (failure.isPresent()) {
            journal.change(contents -> bodies.keySet().forEach(contents::drop));
        } else {
            records.forEach(record -> listener.accept(record.key(), Optional.of(record)));
        }
        return failure;
    }

    private void requireSound() {
        if (isInDoubt) {
            throw Storage.beingChecked();
        }
    }

    private void onEvent(MapEvent<String, String> event) {
        Optional<StoredRecord> record = shared.read(event.key(), event.newValue());
        Optional<StoredRecord> known = get(event.key());
        if (known.isPresent()
                && record.filter(same -> same.incarnation() == known.get().incarnation())
                        .isEmpty()) {
            compare(event.key());
        } else if (record.isPresent()) {
            accept(record.get());
        } else {
            // An audit that is under way may still have the record.
            shared.read(event.key(), event.oldValue())
                    .filter(old -> !journal.hasRemoved(old))
                    .ifPresent(old -> shared.removalOf(old).ifPresent(time -> acceptRemoval(old.identity(), time)));
        }
    }

    /** The journal goes first, since whoever the listener wakes may acknowledge the record. */
    synchronized void accept(StoredRecord record) {
        if (!journal.hasRemoved(record)
                && get(record.key()).map(record::isNewerThan).orElse(true)) {
            journal.put(record);
            lastWritten = record.key();
            listener.accept(record.key(), Optional.of(record));
        }
    }

    synchronized void acceptRemoval(String identity, long time) {
        if (journal.remove(identity, time)) {
            listener.accept(identity.substring(identity.indexOf('/') + 1), Optional.empty());
        }
    }

    /** Drops those of the records that are still as an audit saw them. No removal is noted, since none was seen. */
    synchronized void drop(List<StoredRecord> seen) {
        List<String> keys = seen.stream()
                .filter(record -> get(record.key()).equals(Optional.of(record)))
                .map(StoredRecord::key)
                .collect(toList());
        if (!keys.isEmpty()) {
            journal.change(contents -> keys.forEach(contents::drop));
            keys.forEach(key -> listener.accept(key, Optional.empty()));
        }
    }

    /** A cheap look: a storage that has gone backwards has lost the last write, or has another number of records. */
    boolean seemsWhole() {
        compare(lastWritten);
        return shared.size() == size();
    }

    int size() {
        return journal.view(contents -> contents.records().size());
    }

    /** Atomix's fault leaves an old session reading and writing another map. */
    void reopen() {
        SharedCopy old = shared;
        shared = opener.get();
        try {
            old.close();
        } catch (RuntimeException e) {
            // Its events are checked like any others.
        }
    }

    void doubt() {
        isInDoubt = true;
    }

    void trust() {
        isInDoubt = false;
    }

    boolean isInDoubt() {
        return isInDoubt;
    }

    RecordKind kind() {
        return kind;
    }

    Journal journal() {
        return journal;
    }

    SharedCopy shared() {
        return shared;
    }
}
