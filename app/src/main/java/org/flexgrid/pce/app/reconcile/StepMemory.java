package org.flexgrid.pce.app.reconcile;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.flexgrid.pce.app.connection.ConnectionIdentity;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.onosproject.net.DeviceId;

/** What the reconciler remembers of one connection between its steps. None of it is needed after a restart. */
final class StepMemory {
    final ConnectionIdentity identity;
    final Timers timers;
    final BackgroundCall call;
    /**
     * The rules of which ONOS's list tells the truth, because it has confirmed them or we have read their devices. After a
     * restart a device has rules that ONOS does not list.
     */
    final Set<CrossConnect> accountedFor = new HashSet<>();
    /** The rules that ONOS was waiting for when their device was read. One that is still unconfirmed is not there. */
    final Set<CrossConnect> lookedFor = new HashSet<>();

    /** The rules of a recovered connection that their devices no longer have under an old id. */
    final Set<CrossConnect> renumbered = new HashSet<>();

    StepMemory(ConnectionIdentity identity, Timers timers, BackgroundCall call) {
        this.identity = identity;
        this.timers = timers;
        this.call = call;
    }

    /** Nothing stays known of a device that is out of contact. */
    void keepOnly(Predicate<DeviceId> isInContact) {
        accountedFor.removeIf(rule -> !isInContact.test(rule.device()));
        lookedFor.removeIf(rule -> !isInContact.test(rule.device()));
        renumbered.removeIf(rule -> !isInContact.test(rule.device()));
    }
}
