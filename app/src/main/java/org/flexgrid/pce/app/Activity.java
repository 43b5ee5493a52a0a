package org.flexgrid.pce.app;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.flexgrid.pce.app.time.Clock;

/** Whether intents, rules or connections have changed lately. While none has, a task that goes through all of them runs seldom. */
final class Activity {
    private static final Duration LATELY = Duration.ofSeconds(10);
    private static final Duration QUIET_PAUSE = Duration.ofSeconds(30);

    private final Clock clock;
    private volatile long lastNanos;

    Activity(Clock clock) {
        this.clock = clock;
        this.lastNanos = clock.nanos();
    }

    void note() {
        lastNanos = clock.nanos();
    }

    PeriodicTasks.Task seldomWhileQuiet(PeriodicTasks.Task task) {
        AtomicLong lastRun = new AtomicLong(clock.nanos());
        return () -> {
            long now = clock.nanos();
            // Rounds may have been left out since the last change, as while the storage was in doubt.
            if (lastRun.get() - lastNanos < LATELY.toNanos() || now - lastRun.get() >= QUIET_PAUSE.toNanos()) {
                lastRun.set(now);
                task.run();
            }
        };
    }
}
