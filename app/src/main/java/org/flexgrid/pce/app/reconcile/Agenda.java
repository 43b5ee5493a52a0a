package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.time.Clock;
import org.onosproject.net.DeviceId;

/**
 * Which connections the reconciler looks at in a pass, so that a pass costs what has changed. Any thread may say that
 * something has; only the reconciler's takes the list.
 */
final class Agenda {
    /** Ports and links change in bursts, which share a look. */
    private static final Duration DEVICE_PAUSE = Duration.ofMillis(250);

    private static final Duration WATCH_PAUSE = Duration.ofSeconds(5);

    /** In case an event was lost, each second so many connections are looked at in their turn. */
    private static final int ROUND_SIZE = 2;

    private static final Duration ROUND_PAUSE = Duration.ofSeconds(1);

    private final ConnectionStore store;
    private final Clock clock;
    private final Set<String> changed = ConcurrentHashMap.newKeySet();
    private final Set<DeviceId> changedDevices = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean allChanged = new AtomicBoolean(true);
    private final Set<String> unsettled = new HashSet<>();
    private final Set<String> watched = new HashSet<>();
    private final Deque<String> round = new ArrayDeque<>();
    private long lastDevicesNanos;
    private long lastWatchNanos;
    private long lastRoundNanos;

    Agenda(ConnectionStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
        this.lastDevicesNanos = clock.nanos() - DEVICE_PAUSE.toNanos();
        this.lastWatchNanos = clock.nanos();
        this.lastRoundNanos = clock.nanos();
    }

    void changed(String id) {
        changed.add(id);
    }

    void changed(DeviceId device) {
        changedDevices.add(device);
    }

    void allChanged() {
        allChanged.set(true);
    }

    /** It needs another look at once. */
    void unsettled(String id) {
        unsettled.add(id);
    }

    /** It waits for something that may come with no event. */
    void watch(String id) {
        watched.add(id);
    }

    boolean isBusy() {
        return !unsettled.isEmpty();
    }

    /** The ids that are due, of connections that may be gone. {@code isSettling} has the watched ones looked at sooner. */
    Set<String> take(boolean isSettling) {
        long now = clock.nanos();
        Set<String> due = new HashSet<>();
        drain(unsettled, due::add);
        drain(changed, due::add);
        if (now - lastDevicesNanos >= DEVICE_PAUSE.toNanos() && (allChanged.get() || !changedDevices.isEmpty())) {
            lastDevicesNanos = now;
            drain(changedDevices, device -> store.through(device).forEach(connection -> due.add(connection.id())));
            if (allChanged.getAndSet(false)) {
                store.all().forEach(connection -> due.add(connection.id()));
            }
        }
        if (now - lastWatchNanos >= (isSettling ? DEVICE_PAUSE : WATCH_PAUSE).toNanos()) {
            lastWatchNanos = now;
            due.addAll(watched);
        }
        if (now - lastRoundNanos >= ROUND_PAUSE.toNanos()) {
            lastRoundNanos = now;
            if (round.isEmpty()) {
                store.all().forEach(connection -> round.add(connection.id()));
            }
            Stream.generate(round::poll)
                    .limit(Math.min(ROUND_SIZE, round.size()))
                    .forEach(due::add);
        }
        due.forEach(watched::remove);
        return due;
    }

    private static <T> void drain(Set<T> items, Consumer<T> action) {
        for (T item : List.copyOf(items)) {
            items.remove(item);
            action.accept(item);
        }
    }
}
