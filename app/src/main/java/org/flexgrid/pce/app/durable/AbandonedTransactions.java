package org.flexgrid.pce.app.durable;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flexgrid.pce.app.time.Clock;

/**
 * Finishes the transactions of controllers that died. Such a one keeps its keys locked, and while it stands Atomix lets no
 * key that has since been released be taken again. Atomix looks for them only when it sees a member leave, which never
 * happens to a single controller, or to a cluster that stops as a whole.
 */
public final class AbandonedTransactions {
    /** One that is alive takes milliseconds. */
    private static final Duration ABANDONED_AFTER = Duration.ofSeconds(3);

    /** It may have been on other maps than the resource store's, so Atomix gets its own chance first. */
    private static final Duration FORGOTTEN_AFTER = Duration.ofMinutes(1);

    private final Transactions transactions;
    private final Clock clock;
    private final Consumer<String> alarm;
    private final Map<String, Long> seenNanos = new HashMap<>();
    private final Set<String> finished = new HashSet<>();

    public AbandonedTransactions(Transactions transactions, Clock clock, Consumer<String> alarm) {
        this.transactions = transactions;
        this.clock = clock;
        this.alarm = alarm;
    }

    /** Call it every second or two, from one thread. Gives true where it has finished any. */
    public boolean finish() {
        long now = clock.nanos();
        Map<String, String> unfinished = transactions.unfinished();
        seenNanos.keySet().retainAll(unfinished.keySet());
        finished.retainAll(unfinished.keySet());
        int before = finished.size();
        unfinished.forEach((id, state) -> {
            long age = now - seenNanos.computeIfAbsent(id, any -> now);
            if (finished.contains(id)) {
                if (age > FORGOTTEN_AFTER.toNanos()) {
                    transactions.forget(id);
                }
            } else if (age >= ABANDONED_AFTER.toNanos() && transactions.finish(id)) {
                finished.add(id);
                alarm.accept("Reservations were stuck on the locked keys of a transaction that a controller had left "
                        + state + " when it died. Flexgrid PCE has finished it.");
            }
        });
        return finished.size() > before;
    }
}
