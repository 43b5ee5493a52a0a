package org.flexgrid.pce.app;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.onosproject.event.Event;
import org.onosproject.event.EventListener;
import org.onosproject.event.ListenerService;

/**
 * Our listeners to ONOS's services. ONOS ejects a listener for good if it takes 2 s over one event, and a stall of the storage or
 * a pause of the JVM is enough for that.
 */
final class Subscriptions implements AutoCloseable {
    private final Executor thread;
    private final List<Runnable> additions = new ArrayList<>();
    private final List<Runnable> removals = new ArrayList<>();

    /** {@code thread} must run its tasks in order. */
    Subscriptions(Executor thread) {
        this.thread = thread;
    }

    synchronized <E extends Event<?, ?>, L extends EventListener<E>> void add(
            ListenerService<E, L> service, L listener) {
        service.addListener(listener);
        additions.add(() -> service.addListener(listener));
        removals.add(() -> service.removeListener(listener));
    }

    /** For a listener that may have to wait. All of these get their events in ONOS's order. */
    <E> Consumer<E> queued(Consumer<E> listener) {
        return event -> thread.execute(() -> listener.accept(event));
    }

    /** Puts back those that ONOS has ejected. It keeps its listeners in sets, so the others stay as they are. */
    synchronized void renew() {
        additions.forEach(Runnable::run);
    }

    @Override
    public synchronized void close() {
        additions.clear();
        removals.forEach(Runnable::run);
        removals.clear();
    }
}
