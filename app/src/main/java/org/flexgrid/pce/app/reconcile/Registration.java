package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import org.flexgrid.pce.app.intent.OnosServices;

/**
 * Whether ONOS is registering ports and slices, as after a restart. It goes through all intents for each one, so with
 * thousands of intents that takes many minutes, and with few it takes seconds. Thread-safe.
 */
final class Registration {
    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofMinutes(5);
    private static final int FEW_INTENTS = 200;

    private final OnosServices onos;
    private long firstNanos;
    private long lastNanos;

    Registration(OnosServices onos) {
        this.onos = onos;
        this.lastNanos = onos.clock().nanos();
        this.firstNanos = lastNanos;
    }

    synchronized void noteResource() {
        long now = onos.clock().nanos();
        firstNanos = now - lastNanos > QUIET.toNanos() ? now : firstNanos;
        lastNanos = now;
    }

    /** Whether the intents of connections that are lit anyway had better wait. */
    synchronized boolean delaysIntents() {
        long now = onos.clock().nanos();
        return now - lastNanos <= QUIET.toNanos()
                && now - firstNanos < LONGEST.toNanos()
                && onos.intents().getIntentCount() >= FEW_INTENTS;
    }
}
