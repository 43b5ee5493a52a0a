package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.stream.Stream;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.inventory.DriverRemarks;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.job.PlanRelay;
import org.flexgrid.pce.app.job.Plans;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.Changer;
import org.flexgrid.pce.app.provision.ConnectionMover;
import org.flexgrid.pce.app.provision.Defragmentation;
import org.flexgrid.pce.app.provision.Drainer;
import org.flexgrid.pce.app.provision.Importer;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.provision.Reverter;
import org.flexgrid.pce.app.reconcile.Quarantine;
import org.flexgrid.pce.app.report.LinkEvents;
import org.flexgrid.pce.app.report.Reporter;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.MonitoringService;
import org.flexgrid.pce.app.service.OperationsService;
import org.flexgrid.pce.app.service.RecoveryService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.time.Clock;
import org.onosproject.net.DeviceId;
import org.onosproject.store.service.StorageService;
import org.osgi.framework.BundleContext;

/** Builds the services on which REST and the shell are adapters, with the periodic work that belongs to them. */
final class Services {
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final Lifetime lifetime;
    private final Records records;
    private final ConnectionStore store;
    private final OnosServices onos;
    private final Inventory inventory;
    private final Cluster cluster;

    Services(Lifetime lifetime, Records records, OnosServices onos, Inventory inventory, Cluster cluster) {
        this.lifetime = lifetime;
        this.records = records;
        this.store = records.store;
        this.onos = onos;
        this.inventory = inventory;
        this.cluster = cluster;
    }

    void serve(
            BundleContext bundle,
            StorageService counters,
            Admission admission,
            Quarantine quarantine,
            PeriodicTasks tasks) {
        Provisioner provisioner = new Provisioner(
                store,
                admission,
                records.transactions,
                () -> inventory.snapshot().configuration().setupTimeout(),
                onos.evidence()::isInContact,
                new DriverRemarks(onos.devices(), DeviceId::toString));
        Importer importer = new Importer(store, inventory, onos.reservations(), admission, provisioner, quarantine);
        RecoveryManager recovery = new RecoveryManager(
                store,
                records.format,
                inventory,
                importer,
                quarantine,
                onos.reservations().locked());
        Plans plans = lifetime.own(new Plans(
                inventory,
                store,
                admission,
                provisioner,
                counters.getAtomicCounter("flexgrid-plan-ids")::incrementAndGet));
        Reporter reporter = new Reporter(
                inventory,
                store,
                onos.devices(),
                onos.evidence(),
                cluster,
                () -> Stream.concat(recovery.warnings().stream(), records.settings.controllerWarnings().stream())
                        .collect(toList()));
        ConnectionMover mover = new ConnectionMover(store, inventory, admission, provisioner);
        Changer changer = new Changer(store, inventory, mover);

        tasks.every(PAUSE, "reverter", new Reverter(store, inventory, changer, cluster::isLeader, Clock.SYSTEM)::watch);
        LinkEvents links = new LinkEvents(inventory, onos.evidence(), store.events());
        tasks.every(PAUSE, "list of events", () -> {
            boolean leads = cluster.isLeader();
            if (leads) {
                links.watch();
            }
            store.events().recordIfDue(leads);
        });

        register(bundle, RecoveryService.class, recovery);
        register(bundle, MonitoringService.class, new MonitoringManager(store, reporter));
        register(
                bundle,
                OperationsService.class,
                new OperationsManager(inventory, store, changer, new Drainer(store, inventory, records.drains, mover)));
        register(
                bundle,
                FlexgridService.class,
                new FlexgridManager(
                        inventory,
                        store,
                        provisioner,
                        new PlanRelay(cluster, plans),
                        new Defragmentation(store, inventory, mover),
                        reporter,
                        counters.getAtomicCounter("flexgrid-connection-ids")::incrementAndGet));
    }

    private <T> void register(BundleContext bundle, Class<T> type, T service) {
        lifetime.atEnd(bundle.registerService(type, service, null)::unregister);
    }
}
