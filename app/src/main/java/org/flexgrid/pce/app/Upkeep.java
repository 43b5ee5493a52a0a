package org.flexgrid.pce.app;

import java.time.Duration;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.reconcile.LateSlices;
import org.flexgrid.pce.app.reconcile.OrphanSweep;
import org.flexgrid.pce.app.reconcile.Quarantine;
import org.flexgrid.pce.app.reconcile.ReturnedRules;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.osgi.framework.BundleContext;

/** The periodic work that finishes what was left half done, and clears up what no connection has. */
final class Upkeep {
    private Upkeep() {}

    static void start(
            PeriodicTasks tasks,
            BundleContext bundle,
            Records records,
            OnosServices onos,
            Inventory inventory,
            Quarantine quarantine,
            Activity activity) {
        ConnectionStore store = records.store;
        tasks.every(Duration.ofSeconds(1), "plan transactions", records.transactions::settleAbandoned);
        tasks.every(Duration.ofSeconds(1), "survey", quarantine::survey);
        OrphanSweep orphans = new OrphanSweep(onos, store, inventory, quarantine);
        tasks.every(Duration.ofSeconds(2), "orphans", activity.seldomWhileQuiet(orphans::sweep));
        tasks.every(
                Duration.ofSeconds(2), "returned rules", new ReturnedRules(onos, store, inventory, quarantine)::sweep);
        tasks.every(Duration.ofSeconds(1), "late slices", new LateSlices(onos, store)::reserve);
        records.abandonedTransactions(bundle)
                .ifPresent(abandoned -> tasks.every(Duration.ofSeconds(2), "transactions", () -> {
                    if (abandoned.finish()) {
                        onos.reservations().locked().clear();
                        inventory.allHoldsChanged();
                    }
                }));
    }
}
