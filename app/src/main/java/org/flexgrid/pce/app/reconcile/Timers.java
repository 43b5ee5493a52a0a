package org.flexgrid.pce.app.reconcile;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.flexgrid.pce.app.time.Clock;

/** Since when each of a connection's conditions has held. Only the reconciler's thread uses it. */
final class Timers {
    private final Map<Condition, Long> startNanos = new EnumMap<>(Condition.class);

    private final Clock clock;

    /** What is timed. */
    enum Condition {
        /** It has kept ONOS busy. */
        TURN,
        READ_FAILED,
        RENUMBERING,
        SUBMITTED,
        REFUSED,
        INTENT_MISSING,
        RULES_MISSING,
        BUSY,
        WITHDRAWN,
        RULES_STUCK,
        RECOMPILED,
        RESENT,
        UNRELEASED,
        RELEASED,
        PURGED
    }

    Timers(Clock clock) {
        this.clock = clock;
    }

    void start(Condition condition) {
        startNanos.putIfAbsent(condition, clock.nanos());
    }

    void stop(Condition condition) {
        startNanos.remove(condition);
    }

    void stopAll() {
        startNanos.clear();
    }

    boolean isRunning(Condition condition) {
        return startNanos.containsKey(condition);
    }

    /** Starts the timer if need be, and says whether it has run this long. */
    boolean hasLasted(Condition condition, Duration time) {
        return elapsed(condition).compareTo(time) >= 0;
    }

    /** Starts the timer if need be. */
    Duration elapsed(Condition condition) {
        start(condition);
        return Duration.ofNanos(clock.nanos() - requireNonNull(startNanos.get(condition)));
    }

    /** True at first, and then once in each period: for an action that is repeated until it works. */
    boolean isDue(Condition condition, Duration period) {
        boolean due = !isRunning(condition) || hasLasted(condition, period);
        if (due) {
            startNanos.put(condition, clock.nanos());
        }
        return due;
    }
}
