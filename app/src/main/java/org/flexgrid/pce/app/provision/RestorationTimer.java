package org.flexgrid.pce.app.provision;

import java.time.Duration;
import java.util.OptionalLong;

/** When a connection that has lost its light is next rerouted. Times are those of {@link org.flexgrid.pce.app.time.Clock#nanos}. */
final class RestorationTimer {
    private static final long FIRST_PAUSE = Duration.ofSeconds(1).toNanos();
    private static final long LONGEST_RETRY = Duration.ofSeconds(16).toNanos();
    private static final long LONGEST_REST = Duration.ofSeconds(64).toNanos();
    private static final long FORGIVEN_AFTER = Duration.ofMinutes(2).toNanos();

    private OptionalLong due = OptionalLong.empty();
    private long retry = FIRST_PAUSE;
    private long lastMove;
    /** How long it stays put after its last move. It doubles while moves follow each other, as links flap. */
    private long rest;

    /** As in ITU-T G.808.1, the hold-off starts at the first loss, and only the state at its end counts. */
    boolean isDue(long now, boolean isDark, Duration holdOff) {
        if (due.isEmpty() && isDark) {
            due = OptionalLong.of(now + Math.max(holdOff.toNanos(), rest == 0 ? 0 : lastMove + rest - now));
        }
        boolean expired = due.isPresent() && now - due.getAsLong() >= 0;
        if (expired && !isDark) {
            due = OptionalLong.empty();
            retry = FIRST_PAUSE;
        }
        return expired && isDark;
    }

    void moved(long now) {
        rest = rest == 0 || now - lastMove > FORGIVEN_AFTER ? FIRST_PAUSE : Math.min(LONGEST_REST, 2 * rest);
        lastMove = now;
        due = OptionalLong.empty();
        retry = FIRST_PAUSE;
    }

    void blocked(long now) {
        due = OptionalLong.of(now + retry);
        retry = Math.min(LONGEST_RETRY, 2 * retry);
    }

    /** A repair elsewhere may have opened a way, so one that was blocked starts its hold-off again. */
    void repaired() {
        if (retry > FIRST_PAUSE) {
            due = OptionalLong.empty();
            retry = FIRST_PAUSE;
        }
    }

    /** Whether a hold-off or a retry is under way. Otherwise only a loss of light needs a look at it. */
    boolean isRunning() {
        return due.isPresent();
    }

    /** Whether nothing would be lost by forgetting it. */
    boolean isIdle(long now) {
        return due.isEmpty() && (rest == 0 || now - lastMove > FORGIVEN_AFTER);
    }
}
