package org.flexgrid.pce.app.reconcile;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.flexgrid.pce.app.inventory.Reservations;
import org.jspecify.annotations.Nullable;

/** A connection's one call to the resource service, or to devices, that is under way. Only the reconciler's thread uses it. */
final class BackgroundCall {
    private final Reservations reservations;
    private final Runnable wakeUp;
    private @Nullable Purpose purpose;
    private boolean isUrgent;
    private Set<?> subject = Set.of();
    private @Nullable CompletableFuture<Boolean> running;

    /** What a call is for. */
    enum Purpose {
        RESERVE,
        RELEASE,
        SET_MODES,
        READ_DEVICES
    }

    BackgroundCall(Reservations reservations, Runnable wakeUp) {
        this.reservations = reservations;
        this.wakeUp = wakeUp;
    }

    /** Whether a user is waiting for this connection alone. */
    void setUrgent(boolean is) {
        isUrgent = is;
    }

    boolean isUrgent() {
        return isUrgent;
    }

    /** While it is, the connection takes no other step. */
    boolean isUnderWay() {
        return running != null && !running.isDone();
    }

    /** Starts the work, and gives its result when it is asked for the same subject again. */
    Optional<Boolean> result(Purpose why, Collection<?> what, Supplier<Boolean> work) {
        return outcome(why, what, () -> reservations.inBackground(isUrgent, work));
    }

    /** As {@link #result}, for work that has threads of its own and never fails. */
    Optional<Boolean> outcome(Purpose why, Collection<?> what, Supplier<CompletableFuture<Boolean>> start) {
        if (running != null && purpose == why && subject.equals(Set.copyOf(what))) {
            Optional<Boolean> result = Optional.of(running.join());
            running = null;
            return result;
        }
        purpose = why;
        subject = Set.copyOf(what);
        running = start.get();
        Future<?> unused = running.thenRun(wakeUp);
        return Optional.empty();
    }
}
