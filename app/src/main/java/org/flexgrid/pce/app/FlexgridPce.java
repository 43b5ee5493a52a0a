package org.flexgrid.pce.app;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.cluster.DeviceMasters;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.event.ConnectionEventService;
import org.flexgrid.pce.app.intent.FlexgridCompiler;
import org.flexgrid.pce.app.intent.ForeignIntents;
import org.flexgrid.pce.app.intent.IntentOverrides;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.OnosStores;
import org.flexgrid.pce.app.intent.StockIntents;
import org.flexgrid.pce.app.inventory.ForeignRules;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.LockedKeys;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.inventory.ResourceCalls;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.LossConfirmation;
import org.flexgrid.pce.app.provision.Restorer;
import org.flexgrid.pce.app.reconcile.DeviceSurvey;
import org.flexgrid.pce.app.reconcile.Quarantine;
import org.flexgrid.pce.app.reconcile.ReadBack;
import org.flexgrid.pce.app.reconcile.ReadRelay;
import org.flexgrid.pce.app.reconcile.Reconciler;
import org.flexgrid.pce.app.reconcile.StaleTables;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.EventPublisher;
import org.flexgrid.pce.app.time.Clock;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.PortRecovery;
import org.flexgrid.pce.app.topology.SessionCheck;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.onlab.util.Tools;
import org.onosproject.cfg.ComponentConfigService;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.LeadershipService;
import org.onosproject.codec.CodecService;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.event.EventDeliveryService;
import org.onosproject.mastership.MastershipService;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.NetworkConfigRegistry;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.device.DeviceStore;
import org.onosproject.net.driver.DriverService;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.flow.FlowRuleStore;
import org.onosproject.net.intent.IntentExtensionService;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.intent.IntentStore;
import org.onosproject.net.link.LinkService;
import org.onosproject.net.resource.ResourceAdminService;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.service.StorageService;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The application's one component. It builds the parts, and takes them down in the reverse order. */
@Component(
        immediate = true,
        service = {})
public final class FlexgridPce {
    private static final Logger LOG = LoggerFactory.getLogger(FlexgridPce.class);
    private static final int RESERVING_THREADS = 4;
    private static final int SURVEYING_THREADS = 8;

    @Reference
    private CoreService core;

    @Reference
    private ComponentConfigService settings;

    @Reference
    private NetworkConfigRegistry configRegistry;

    @Reference
    private NetworkConfigService configs;

    @Reference
    private StorageService storageService;

    @Reference
    private DeviceService devices;

    @Reference
    private LinkService links;

    @Reference
    private DeviceStore deviceStore;

    @Reference
    private DriverService drivers;

    @Reference
    private MastershipService mastership;

    @Reference
    private FlowRuleProviderRegistry ruleProviders;

    @Reference
    private ResourceService resources;

    @Reference
    private ResourceAdminService resourceAdmin;

    @Reference
    private FlowRuleService rules;

    @Reference
    private FlowRuleStore ruleStore;

    @Reference
    private IntentService intents;

    @Reference
    private IntentStore intentStore;

    @Reference
    private IntentExtensionService extensions;

    @Reference
    private CodecService codecs;

    @Reference
    private ClusterService members;

    @Reference
    private LeadershipService leadership;

    @Reference
    private ClusterCommunicationService messages;

    @Reference
    private EventDeliveryService delivery;

    private final Lifetime lifetime = new Lifetime();
    private volatile Runnable reconfigure = () -> {};

    @Activate
    void activate(ComponentContext context) {
        try {
            start(context.getBundleContext());
            LOG.info("Started");
        } catch (RuntimeException e) {
            deactivate();
            throw e;
        }
    }

    @Modified
    void modified() {
        reconfigure.run();
    }

    /** Connections stay lit, and in the store. */
    @Deactivate
    void deactivate() {
        lifetime.close();
        LOG.info("Stopped");
    }

    private void registerConfiguration() {
        settings.registerProperties(getClass());
        lifetime.atEnd(() -> settings.unregisterProperties(getClass(), false));
        for (ConfigFactory<?, ?> factory : List.<ConfigFactory<?, ?>>of(
                FlexgridLinkConfig.FACTORY, FlexgridPortConfig.FACTORY, FlexgridDeviceConfig.FACTORY)) {
            configRegistry.registerConfigFactory(factory);
            lifetime.atEnd(() -> configRegistry.unregisterConfigFactory(factory));
        }
    }

    private void start(BundleContext bundle) {
        ApplicationId application = core.registerApplication(Owner.APPLICATION);
        registerConfiguration();
        Cluster cluster = lifetime.own(new Cluster(members, leadership, messages, storageService));
        Records records = new Records(lifetime, cluster, storageService, core, settings);
        ConnectionStore store = records.store;

        Reservations reservations = new Reservations(
                new ResourceCalls(resources, resourceAdmin, new LockedKeys(), ResourceCalls.PAUSE_MILLIS),
                devices,
                store,
                lifetime.threads(RESERVING_THREADS, "reservations-%d"),
                lifetime.threads(RESERVING_THREADS, "requests-%d"));
        ForeignRules foreignRules = new ForeignRules(rules, store);
        Inventory inventory = lifetime.own(new Inventory(
                new TopologyReader(devices, links, configs, drivers),
                reservations,
                foreignRules,
                records.settings.read(),
                records.storage::requireReadable));
        reconfigure = () -> inventory.configure(records.settings.read());
        records.drains.follow(inventory::drainsChanged);
        lifetime.atEnd(bundle.registerService(
                ConnectionEventService.class, lifetime.own(new EventPublisher(delivery, store)), null)::unregister);

        OnosServices onos = new OnosServices(
                intents,
                rules,
                new OnosStores(ruleStore, intentStore),
                devices,
                gatherEvidence(store),
                reservations,
                core);

        DeviceSurvey survey =
                new DeviceSurvey(onos, store, masters(cluster), lifetime.threads(SURVEYING_THREADS, "survey-%d"));
        Quarantine quarantine = new Quarantine(onos, store, inventory, foreignRules, survey);
        Admission admission = new Admission(store, inventory, cluster, application, quarantine);
        Activity activity = new Activity(Clock.SYSTEM);
        store.onChange((before, after) -> activity.note());
        startReconciler(onos, records, inventory, admission, cluster, quarantine, activity);
        records.storage.onTrust(hadLost -> {
            if (hadLost) {
                inventory.allHoldsChanged();
                quarantine.surveyAgain();
            }
            reconfigure.run();
        });

        PeriodicTasks tasks = lifetime.own(new PeriodicTasks(records.storage::isTrusted));
        tasks.every(Duration.ofSeconds(1), "election", cluster::remainCandidate);
        Upkeep.start(tasks, bundle, records, onos, inventory, quarantine, activity);
        startRestoration(tasks, onos.evidence(), store, inventory, admission, cluster);
        new Services(lifetime, records, onos, inventory, cluster)
                .serve(bundle, storageService, admission, quarantine, tasks);
    }

    private DeviceMasters masters(Cluster cluster) {
        return new DeviceMasters(cluster, mastership::getMasterFor);
    }

    private void startRestoration(
            PeriodicTasks tasks,
            Evidence evidence,
            ConnectionStore store,
            Inventory inventory,
            Admission admission,
            Cluster cluster) {
        tasks.every(
                Duration.ofSeconds(1),
                "ports",
                new PortRecovery(devices, deviceStore, delivery, Clock.SYSTEM)::recover);
        SessionCheck sessions =
                new SessionCheck(devices, masters(cluster), lifetime.threads(SURVEYING_THREADS, "sessions-%d"));
        Restorer restorer = new Restorer(
                store,
                inventory,
                admission,
                cluster::isLeader,
                evidence,
                new LossConfirmation(evidence, sessions::answers));
        tasks.every(Duration.ofMillis(100), "restorer", restorer::watch);
    }

    private Evidence gatherEvidence(ConnectionStore store) {
        Evidence evidence =
                new Evidence(devices, links, configs, () -> members.getNodes().size() > 1, Clock.SYSTEM);
        store.all().forEach(connection -> connection.forEachLinkLastLit(evidence::wasLit));
        return evidence;
    }

    private void listen(OnosListeners parts) {
        Subscriptions events = lifetime.own(new Subscriptions(lifetime.threads(1, "events")));
        events.add(devices, events.queued(parts::deviceChanged)::accept);
        events.add(mastership, events.queued(parts::masterChanged)::accept);
        events.add(links, events.queued(parts::linkChanged)::accept);
        events.add(configs, parts::configChanged);
        events.add(resources, parts::resourceChanged);
        events.add(rules, parts::ruleChanged);
        events.add(intents, parts::intentChanged);
        events.add(drivers, event -> parts.driverChanged());
        events.add(leadership, parts::leadershipChanged);
        lifetime.own(new PeriodicTasks(() -> true)).every(Duration.ofSeconds(1), "subscriptions", events::renew);
    }

    private void startReconciler(
            OnosServices onos,
            Records records,
            Inventory inventory,
            Admission admission,
            Cluster cluster,
            Quarantine quarantine,
            Activity activity) {
        ConnectionStore store = records.store;
        ForeignIntents foreignIntents = new ForeignIntents(store, inventory, core);
        StockIntents stockIntents = new StockIntents(onos, store, inventory, foreignIntents);
        FlexgridCompiler compiler =
                new FlexgridCompiler(onos, store, admission, foreignIntents, stockIntents, inventory);
        IntentOverrides override =
                new IntentOverrides(onos, store, extensions, codecs, compiler, foreignIntents, stockIntents);
        lifetime.atEnd(override);

        ExecutorService readers = Executors.newCachedThreadPool(Tools.groupedThreads("flexgrid", "read-back-%d", LOG));
        lifetime.atEnd(readers::shutdown);
        ReadBack readBack = lifetime.own(new ReadBack(onos, store, ruleProviders, readers));
        Reconciler reconciler =
                new Reconciler(onos, store, inventory, new ReadRelay(masters(cluster), readBack), override::ensure);
        lifetime.atEnd(reconciler);
        StaleTables staleTables = new StaleTables(onos, store, records.settings::keepsUnlistedRules);
        listen(new OnosListeners(onos, inventory, reconciler, readBack, quarantine, staleTables, activity));
        store.storage().onTrust(hadLost -> reconciler.allChanged());
        inventory.start();
        override.ensure();
        reconciler.start();
        PeriodicTasks tasks = lifetime.own(new PeriodicTasks(store.storage()::isTrusted));
        tasks.every(Duration.ofMillis(50), "read-back", () -> {
            readBack.start();
            readBack.awaitWork();
        });
        tasks.every(Duration.ofMillis(100), "stale tables", staleTables::check);
        tasks.every(Duration.ofSeconds(1), "adoption", activity.seldomWhileQuiet(stockIntents::adoptInstalled));
    }
}
