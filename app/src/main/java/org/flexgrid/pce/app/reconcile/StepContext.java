package org.flexgrid.pce.app.reconcile;

import java.util.List;
import java.util.Set;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.OnosState;
import org.flexgrid.pce.app.inventory.CrossConnect;

/** What the reconciler works with in one step for one connection. */
final class StepContext {
    final Connection connection;
    final OnosState onosState;
    final Timers timers;
    final BackgroundCall call;
    final StepMemory memory;

    StepContext(Connection connection, OnosState onosState, StepMemory memory) {
        this.memory = memory;
        this.connection = connection;
        this.onosState = onosState;
        this.timers = memory.timers;
        this.call = memory.call;
    }

    /** The devices have confirmed these circuits' rules, so ONOS lists them. */
    void confirmed(List<Circuit> circuits) {
        Set<CrossConnect> rules = OnosState.rulesOf(circuits, List.of());
        memory.accountedFor.addAll(rules);
        memory.lookedFor.removeAll(rules);
    }

    /** Whether rules may still be on their way to a device, which a new request could overtake. */
    boolean isIntentBusy() {
        if (!onosState.isBusy(connection.key())) {
            timers.stop(Timers.Condition.BUSY);
            return false;
        }
        return !timers.hasLasted(Timers.Condition.BUSY, Installer.RETRY);
    }
}
