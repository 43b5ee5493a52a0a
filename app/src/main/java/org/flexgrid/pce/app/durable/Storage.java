package org.flexgrid.pce.app.durable;

import static java.util.stream.Collectors.toList;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.time.Clock;
import org.onlab.util.Tools;
import org.onosproject.store.service.StorageService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * ONOS's storage as this controller knows it: whether it answers, and whether it has all that the journals have. Nothing
 * may act on the network unless it {@link #isTrusted}.
 */
public final class Storage implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Storage.class);

    /** A storage that has not answered for so long is cut off. An election among its nodes takes about as long. */
    private static final Duration SILENCE = Duration.ofSeconds(4);

    private static final Duration LOOK_PAUSE = Duration.ofSeconds(4);
    private static final Duration AUDIT_PAUSE = Duration.ofMinutes(1);
    /** An audit reads every record, so with many the pause is this long for each. */
    private static final Duration AUDIT_PAUSE_A_RECORD = Duration.ofMillis(150);

    private static final int ALARMS_KEPT = 20;

    private final StorageService service;
    private final Path folder;
    private final Disk disk;
    private final Clock clock;
    private final Auditor auditor;
    private final List<DurableMap> maps = new CopyOnWriteArrayList<>();
    private final List<String> alarms = new CopyOnWriteArrayList<>();
    private final List<Consumer<Boolean>> listeners = new CopyOnWriteArrayList<>();
    private final ExecutorService events =
            Executors.newSingleThreadExecutor(Tools.groupedThreads("flexgrid", "store", LOG));
    private final ExecutorService probes =
            Executors.newCachedThreadPool(Tools.groupedThreads("flexgrid", "probe-%d", LOG));
    private volatile long lastAnswerNanos;
    private volatile Optional<String> diskFailure = Optional.empty();
    private long lastAuditNanos;
    private long lastLookNanos;
    private boolean seemedWhole = true;

    /** Its maps are in doubt until the first {@link #watch}. */
    public Storage(StorageService service, Path folder, Disk disk, Peers peers, Clock clock) {
        this.service = service;
        this.folder = folder;
        this.disk = disk;
        this.clock = clock;
        this.auditor = new Auditor(peers, clock, this::alarm);
        this.lastAnswerNanos = clock.nanos();
        this.lastLookNanos = lastAnswerNanos;
    }

    public DurableMap open(RecordKind kind) {
        DurableMap map = new DurableMap(
                service, kind, new Journal(folder.resolve(kind.map() + ".journal"), disk, this::alarm), events, clock);
        maps.add(map);
        return map;
    }

    @Override
    public void close() {
        events.shutdownNow();
        probes.shutdownNow();
        maps.forEach(map -> map.journal().close());
        try {
            maps.forEach(map -> map.shared().close());
        } catch (RuntimeException e) {
            LOG.warn("Could not close the maps: {}", e.toString());
        }
    }

    /** The listener hears when the storage is trusted again, and whether it had lost anything. */
    public void onTrust(Consumer<Boolean> listener) {
        listeners.add(listener);
    }

    public boolean isTrusted() {
        return answers() && maps.stream().noneMatch(DurableMap::isInDoubt);
    }

    private boolean answers() {
        return clock.nanos() - lastAnswerNanos < SILENCE.toNanos();
    }

    /** Call it every second. Events are lost while a controller is cut off, so it trusts nothing afterwards until it has looked. */
    public void probe() {
        SharedCopy shared = maps.get(0).shared();
        shared.touch();
        shared.size();
        if (!answers()) {
            maps.forEach(DurableMap::doubt);
        }
        lastAnswerNanos = clock.nanos();
    }

    /** Call it every second, on another thread than {@link #probe}. */
    public synchronized void watch() {
        sync();
        boolean wasInDoubt = maps.stream().anyMatch(DurableMap::isInDoubt);
        if (answers() && (wasInDoubt || isAuditDue())) {
            boolean hadLost = auditor.audit(maps);
            lastAuditNanos = clock.nanos();
            if ((wasInDoubt || hadLost) && isTrusted()) {
                listeners.forEach(listener -> listener.accept(hadLost));
            }
        }
    }

    /** A write that is under way can make one look fail, so it takes two. */
    private boolean isAuditDue() {
        boolean failedBefore = !seemedWhole;
        long now = clock.nanos();
        if (seemedWhole && now - lastLookNanos < LOOK_PAUSE.toNanos()) {
            return false;
        }
        lastLookNanos = now;
        seemedWhole = maps.stream().allMatch(DurableMap::seemsWhole);
        long since = now - lastAuditNanos;
        long records = maps.stream().mapToInt(DurableMap::size).sum();
        return auditor.hasNewPeers(maps)
                || since > Math.max(AUDIT_PAUSE.toNanos(), records * AUDIT_PAUSE_A_RECORD.toNanos())
                || (failedBefore && !seemedWhole && since > SILENCE.toNanos());
    }

    /** Stores all of these records or none, even across a crash. The caller keeps other controllers from taking their keys. */
    public synchronized void createAll(DurableMap map, Map<String, String> bodies) {
        requireReadable();
        Optional<String> failure = map.journalAll(bodies);
        if (failure.isEmpty()) {
            bodies.keySet()
                    .forEach(key ->
                            map.shared().swap(Optional.empty(), map.get(key).orElseThrow()));
        }
        watch();
        if (failure.isPresent()) {
            throw diskFull(failure.get());
        }
    }

    /** For what is answered from memory, which would be stale. It asks nobody. */
    public void requireReadable() {
        if (!answers()) {
            throw cutOff();
        }
        Set<String> awaited = auditor.awaited();
        if (!awaited.isEmpty()) {
            throw new RefusedException(
                    RefusedException.Kind.UNAVAILABLE,
                    "STORAGE_IN_DOUBT",
                    "ONOS's storage has lost data. Before it is put back, the journals of " + String.join(", ", awaited)
                            + " are waited for, for up to " + Auditor.PEER_PATIENCE.toMinutes() + " minutes.");
        }
    }

    /** Call it before a request asks the storage, whose own timeouts are long. */
    public void requireAnswer() {
        requireReadable();
        try {
            Uninterruptibles.getUninterruptibly(
                    probes.submit(() -> {
                        maps.get(0).shared().touch();
                        if (!isTrusted()) {
                            watch();
                        }
                    }),
                    SILENCE.toMillis(),
                    TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw answers() && !isTrusted() ? beingChecked() : cutOff();
        }
        requireReadable();
    }

    /** Call it before a change that a user has asked for. */
    public void requireWritable() {
        requireAnswer();
        requireDurable();
    }

    /** Call it before a change is acknowledged. */
    public void requireDurable() {
        sync().ifPresent(failure -> {
            throw diskFull(failure);
        });
    }

    private Optional<String> sync() {
        Optional<String> failure = maps.stream().map(map -> map.journal().sync()).collect(toList()).stream()
                .flatMap(Optional::stream)
                .findFirst();
        if (failure.isPresent() && diskFailure.isEmpty()) {
            LOG.error("{}", diskFull(failure.get()).getMessage());
        }
        diskFailure = failure;
        return failure;
    }

    private static RefusedException diskFull(String failure) {
        return new RefusedException(
                RefusedException.Kind.UNAVAILABLE,
                "JOURNAL_FAILED",
                failure + " No change is accepted until it can be. The light stays on, and is still restored.");
    }

    public static RefusedException cutOff() {
        return new RefusedException(
                RefusedException.Kind.UNAVAILABLE,
                "NO_STORAGE",
                "This controller cannot reach ONOS's storage, so it changes nothing. A change that was under way may still be made by another. Try one of them, or try again later.");
    }

    static RefusedException beingChecked() {
        return new RefusedException(
                RefusedException.Kind.UNAVAILABLE,
                "STORAGE_IN_DOUBT",
                "ONOS's storage is being checked against the journal. Try again shortly.");
    }

    /** The whole journal of one map, for another controller; empty where it is not open yet. */
    public Optional<String> journal(String name) {
        return maps.stream()
                .filter(map -> map.kind().map().equals(name))
                .findFirst()
                .map(map -> JournalFormat.write(map.journal().view(Contents::copy), Set.of()));
    }

    public Path folder() {
        return folder;
    }

    /** Logs it as an error, and keeps it for the operator. */
    public void alarm(String message) {
        LOG.error("{}", message);
        alarms.add(Instant.ofEpochMilli(clock.epochMillis()).truncatedTo(java.time.temporal.ChronoUnit.SECONDS) + ": "
                + message);
        if (alarms.size() > ALARMS_KEPT) {
            alarms.remove(0);
        }
    }

    /** What has gone wrong since the application started or they were last cleared, and what is wrong now. */
    public List<String> alarms() {
        return Stream.concat(
                        alarms.stream(),
                        diskFailure.map(failure -> diskFull(failure).getMessage()).stream())
                .collect(toList());
    }

    public void clearAlarms() {
        alarms.clear();
    }
}
