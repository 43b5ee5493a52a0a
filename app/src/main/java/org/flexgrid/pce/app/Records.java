package org.flexgrid.pce.app;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.durable.AbandonedTransactions;
import org.flexgrid.pce.app.durable.AtomixTransactions;
import org.flexgrid.pce.app.durable.Disk;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.DrainStore;
import org.flexgrid.pce.app.store.JournalRelay;
import org.flexgrid.pce.app.store.PlanTransactions;
import org.flexgrid.pce.app.time.Clock;
import org.onosproject.cfg.ComponentConfigService;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.store.service.StorageService;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that the application stores, opened and checked against its journals before any other part starts. */
final class Records {
    private static final Logger LOG = LoggerFactory.getLogger(Records.class);

    final Storage storage;
    final ConnectionFormat format;
    final ConnectionStore store;
    final PlanTransactions transactions;
    final SettingsReader settings;
    final DrainStore drains;

    Records(
            Lifetime lifetime,
            Cluster cluster,
            StorageService service,
            CoreService core,
            ComponentConfigService components) {
        JournalRelay journals = new JournalRelay(cluster);
        Map<String, ApplicationId> applications = new ConcurrentHashMap<>();
        storage = lifetime.own(new Storage(service, JournalFolder.find(), Disk.REAL, journals, Clock.SYSTEM));
        format = new ConnectionFormat(name -> applications.computeIfAbsent(name, core::registerApplication));
        store = lifetime.own(new ConnectionStore(storage, format));
        transactions = new PlanTransactions(store, cluster);
        settings = new SettingsReader(components, service, storage);
        drains = new DrainStore(storage);
        journals.serve(storage);

        PeriodicTasks tasks = lifetime.own(new PeriodicTasks(() -> true));
        storage.probe();
        tasks.every(Duration.ofSeconds(1), "storage probe", storage::probe);
        storage.watch();
        tasks.every(Duration.ofSeconds(1), "audit", storage::watch);
    }

    /** Empty on an ONOS whose Atomix cannot be reached. */
    Optional<AbandonedTransactions> abandonedTransactions(BundleContext bundle) {
        try {
            return Optional.of(new AbandonedTransactions(new AtomixTransactions(bundle), Clock.SYSTEM, storage::alarm));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            LOG.warn("Abandoned transactions cannot be finished on this ONOS: {}", e.toString());
            return Optional.empty();
        }
    }
}
