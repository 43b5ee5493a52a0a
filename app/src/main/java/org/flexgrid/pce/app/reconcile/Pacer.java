package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.flexgrid.pce.app.connection.Connection;

/** Lets only so many connections keep ONOS busy at once. One that merely waits for its devices holds up no other. */
final class Pacer {
    /** For set-ups, removals and the intents of a restart. ONOS resubmits whatever has waited 5 s, so a long queue only grows. */
    static final Pacer REQUESTS = new Pacer(48, Duration.ofSeconds(5));

    /** That fills a few cores, and leaves no queue in which a request would wait. */
    static final Pacer MOVES = new Pacer(3, Duration.ofMillis(500));

    /** For the moment that a single set-up takes. */
    static final Pacer MOVES_BESIDE_A_REQUEST = new Pacer(1, Duration.ofMillis(500));

    private final int most;

    /** Work that has lasted this long is waiting for a slow device or a locked key, and no longer counts. */
    private final Duration turn;

    /** The connections as the reconciler steps them. */
    interface Steps {
        boolean keepsOnosBusy(Connection connection);

        Timers timers(Connection connection);

        void step(Connection connection);

        void putOff(Connection connection);
    }

    private Pacer(int most, Duration turn) {
        this.most = most;
        this.turn = turn;
    }

    /** Steps those that are under way, and then the others in order, as far as there is room. */
    void run(List<Connection> connections, Steps steps) {
        List<Connection> others = new ArrayList<>();
        int working = 0;
        for (Connection connection : connections) {
            if (steps.keepsOnosBusy(connection)) {
                working += steps.timers(connection).hasLasted(Timers.Condition.TURN, turn) ? 0 : 1;
                steps.step(connection);
            } else {
                others.add(connection);
            }
        }
        for (Connection connection : others) {
            steps.timers(connection).stop(Timers.Condition.TURN);
            if (working < most) {
                steps.step(connection);
                working += steps.keepsOnosBusy(connection) ? 1 : 0;
            } else {
                steps.putOff(connection);
            }
        }
    }
}
