package org.flexgrid.pce.app.reconcile;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.flexgrid.pce.app.inventory.Reservations;
import org.jspecify.annotations.Nullable;

/** A connection's one call to the resource service, or to devices, that is under way. Only the reconciler's thread uses it. */
final class BackgroundCall {
    private final Reservations reservations;
    private final Runnable wakeUp;
    private Object subject = "";
    private @Nullable CompletableFuture<Boolean> running;

    BackgroundCall(Reservations reservations, Runnable wakeUp) {
        this.reservations = reservations;
        this.wakeUp = wakeUp;
    }

    /** While it is, the connection takes no other step. */
    boolean isUnderWay() {
        return running != null && !running.isDone();
    }

    /** Starts the work, and gives its result when it is asked for the same subject again. */
    Optional<Boolean> result(Object what, Supplier<Boolean> work) {
        return outcome(what, () -> reservations.inBackground(work));
    }

    /** As {@link #result}, for work that has threads of its own and never fails. */
    Optional<Boolean> outcome(Object what, Supplier<CompletableFuture<Boolean>> start) {
        if (running != null && subject.equals(what)) {
            Optional<Boolean> result = Optional.of(running.join());
            running = null;
            return result;
        }
        subject = what;
        running = start.get();
        Future<?> unused = running.thenRun(wakeUp);
        return Optional.empty();
    }
}
