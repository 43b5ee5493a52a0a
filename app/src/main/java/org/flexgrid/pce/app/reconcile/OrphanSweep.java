package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.inventory.Holder;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onlab.util.Tools;
import org.onosproject.net.intent.Intent;
import org.onosproject.net.intent.IntentState;
import org.onosproject.net.resource.ResourceConsumerId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Removes our intents and reservations that no connection has. */
public final class OrphanSweep {
    private static final Logger LOG = LoggerFactory.getLogger(OrphanSweep.class);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final Inventory inventory;

    public OrphanSweep(OnosServices onos, ConnectionStore store, Inventory inventory) {
        this.onos = onos;
        this.store = store;
        this.inventory = inventory;
    }

    /** A record is written before anything else of its connection, so the store is read last. */
    public void sweep() throws InterruptedException {
        List<Intent> intents = Tools.stream(onos.intents().getIntents())
                .filter(intent -> Owner.isUs(intent.appId()))
                .collect(toList());
        store.refresh();
        for (Intent intent : intents) {
            if (store.byKey(intent.key()).isEmpty() && onos.intents().isLocal(intent.key())) {
                remove(intent);
            }
        }
        // The slots of an intent stay reserved until it is gone.
        Set<ResourceConsumerId> withIntent = intents.stream()
                .map(intent -> new Holder(intent.key()).consumerId())
                .collect(toSet());
        for (ResourceConsumerId stray : onos.reservations().strays()) {
            if (!withIntent.contains(stray) && onos.reservations().releaseStray(stray, () -> isOrphan(stray))) {
                LOG.warn("Freed a reservation that no connection had");
                inventory.rereadHeld();
            }
        }
    }

    private boolean isOrphan(ResourceConsumerId consumer) {
        store.refresh();
        return !store.consumers().contains(consumer);
    }

    private void remove(Intent intent) {
        IntentState state = onos.intents().getIntentState(intent.key());
        onos.reservations().suspect(new Holder(intent.key()));
        if (state == IntentState.WITHDRAWN || state == IntentState.FAILED) {
            onos.intents().purge(intent);
        } else if (state != null) {
            LOG.warn(
                    "Withdrawing the intent {}, which no connection has",
                    Words.quote(intent.key().toString()));
            onos.intents().withdraw(intent);
        }
    }
}
