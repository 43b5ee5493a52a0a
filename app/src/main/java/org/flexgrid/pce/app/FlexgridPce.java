package org.flexgrid.pce.app;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.event.ConnectionEventService;
import org.flexgrid.pce.app.intent.CompilerOverride;
import org.flexgrid.pce.app.intent.FlexgridCompiler;
import org.flexgrid.pce.app.intent.ForeignIntents;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.intent.StockIntents;
import org.flexgrid.pce.app.inventory.ForeignRules;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.job.PlanRelay;
import org.flexgrid.pce.app.job.Plans;
import org.flexgrid.pce.app.provision.Admission;
import org.flexgrid.pce.app.provision.ConnectionMover;
import org.flexgrid.pce.app.provision.Provisioner;
import org.flexgrid.pce.app.provision.Restorer;
import org.flexgrid.pce.app.reconcile.LateSlices;
import org.flexgrid.pce.app.reconcile.OrphanSweep;
import org.flexgrid.pce.app.reconcile.ReadBack;
import org.flexgrid.pce.app.reconcile.ReadRelay;
import org.flexgrid.pce.app.reconcile.Reconciler;
import org.flexgrid.pce.app.reconcile.ReturnedRules;
import org.flexgrid.pce.app.report.Reporter;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.EventPublisher;
import org.flexgrid.pce.app.store.PlanTransactions;
import org.flexgrid.pce.app.time.Clock;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.app.topology.PortRecovery;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.onlab.util.Tools;
import org.onosproject.cfg.ComponentConfigService;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.LeadershipService;
import org.onosproject.codec.CodecService;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.event.EventDeliveryService;
import org.onosproject.event.ListenerService;
import org.onosproject.mastership.MastershipService;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.NetworkConfigRegistry;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.device.DeviceStore;
import org.onosproject.net.driver.DriverService;
import org.onosproject.net.flow.FlowRuleEvent;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.intent.IntentExtensionService;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.link.LinkService;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.service.StorageService;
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

    @Reference
    private CoreService core;

    @Reference
    private ComponentConfigService settings;

    @Reference
    private NetworkConfigRegistry configRegistry;

    @Reference
    private NetworkConfigService configs;

    @Reference
    private StorageService storage;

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
    private FlowRuleService rules;

    @Reference
    private IntentService intents;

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

    private final Deque<Runnable> undo = new ArrayDeque<>();
    private Runnable reconfigure = () -> {};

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
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
        LOG.info("Stopped");
    }

    private void registerConfiguration() {
        settings.registerProperties(getClass());
        undo.push(() -> settings.unregisterProperties(getClass(), false));
        for (ConfigFactory<?, ?> factory : List.<ConfigFactory<?, ?>>of(
                FlexgridLinkConfig.FACTORY, FlexgridPortConfig.FACTORY, FlexgridDeviceConfig.FACTORY)) {
            configRegistry.registerConfigFactory(factory);
            undo.push(() -> configRegistry.unregisterConfigFactory(factory));
        }
    }

    private void start(org.osgi.framework.BundleContext bundle) {
        ApplicationId application = core.registerApplication(Owner.APPLICATION);
        registerConfiguration();
        Map<String, ApplicationId> applications = new ConcurrentHashMap<>();
        ConnectionStore store = new ConnectionStore(
                storage, new ConnectionFormat(name -> applications.computeIfAbsent(name, core::registerApplication)));
        undo.push(store::close);
        ExecutorService reservers = Executors.newFixedThreadPool(
                RESERVING_THREADS, Tools.groupedThreads("flexgrid", "reservations-%d", LOG));
        undo.push(reservers::shutdown);
        Reservations reservations = new Reservations(resources, devices, reservers);
        SettingsReader settingsReader = new SettingsReader(settings, storage);
        Inventory inventory = new Inventory(
                new TopologyReader(devices, links, configs, drivers),
                reservations,
                store::consumers,
                new ForeignRules(rules, store::claims),
                settingsReader.read());
        undo.push(inventory::close);
        reconfigure = () -> inventory.configure(settingsReader.read());

        EventPublisher publisher = new EventPublisher(delivery, store);
        undo.push(publisher::close);
        undo.push(bundle.registerService(ConnectionEventService.class, publisher, null)::unregister);
        Cluster cluster = new Cluster(members, leadership, messages, storage);
        undo.push(cluster::close);
        Admission admission = new Admission(store, inventory, cluster, application);
        Evidence evidence = gatherEvidence(store);
        OnosServices onos = new OnosServices(intents, rules, devices, evidence, reservations, core, Clock.SYSTEM);
        startReconciler(onos, store, inventory, admission, cluster);

        PlanTransactions transactions = new PlanTransactions(storage, store, cluster);
        PeriodicTasks tasks = new PeriodicTasks();
        undo.push(tasks::close);
        tasks.every(
                Duration.ofMillis(50),
                "restorer",
                new Restorer(store, inventory, admission, cluster::isLeader, evidence, Clock.SYSTEM)::watch);
        tasks.every(
                Duration.ofMillis(500),
                "ports",
                new PortRecovery(devices, deviceStore, delivery, Clock.SYSTEM)::recover);
        tasks.every(Duration.ofSeconds(1), "plan transactions", transactions::settleAbandoned);
        tasks.every(Duration.ofSeconds(5), "orphans", new OrphanSweep(onos, store, inventory)::sweep);

        tasks.every(Duration.ofSeconds(2), "returned rules", new ReturnedRules(onos, store)::sweep);
        tasks.every(Duration.ofSeconds(1), "late slices", new LateSlices(onos, store)::reserve);
        Provisioner provisioner = new Provisioner(
                store,
                admission,
                transactions,
                () -> inventory.snapshot().configuration().setupTimeout(),
                evidence::isInContact);
        Plans plans = new Plans(
                inventory,
                store,
                admission,
                provisioner,
                storage.getAtomicCounter("flexgrid-plan-ids")::incrementAndGet);
        undo.push(plans::close);
        FlexgridService service = new FlexgridManager(
                inventory,
                store,
                provisioner,
                new PlanRelay(cluster, plans),
                new ConnectionMover(store, inventory, admission, provisioner),
                new Reporter(inventory, store, evidence, cluster, settingsReader::controllerWarnings),
                storage.getAtomicCounter("flexgrid-connection-ids")::incrementAndGet);
        undo.push(bundle.registerService(FlexgridService.class, service, null)::unregister);
    }

    /** It listens before any other part does, so that each of them finds it up to date. */
    private Evidence gatherEvidence(ConnectionStore store) {
        Evidence evidence = new Evidence(devices, links, configs, Clock.SYSTEM);
        listen(devices, evidence::deviceChanged);
        listen(links, evidence::linkChanged);
        for (Connection connection : store.all()) {
            connection
                    .history()
                    .lastUp()
                    .ifPresent(time -> connection.placement().from().stream()
                            .flatMap(circuit -> circuit.portPaths().links().stream())
                            .forEach(link -> evidence.wasLit(link, time)));
        }
        return evidence;
    }

    private void startReconciler(
            OnosServices onos, ConnectionStore store, Inventory inventory, Admission admission, Cluster cluster) {
        ForeignIntents foreignIntents = new ForeignIntents(store, inventory, core);
        StockIntents stockIntents = new StockIntents(onos, store, inventory, foreignIntents);
        FlexgridCompiler compiler =
                new FlexgridCompiler(onos, store, admission, foreignIntents, stockIntents, inventory);
        CompilerOverride override =
                new CompilerOverride(onos, store, extensions, codecs, compiler, foreignIntents, stockIntents);
        undo.push(override::close);
        ExecutorService readers = Executors.newCachedThreadPool(Tools.groupedThreads("flexgrid", "read-back-%d", LOG));
        undo.push(readers::shutdown);
        ReadBack readBack = new ReadBack(onos, store, ruleProviders, readers);
        undo.push(readBack::close);
        Reconciler reconciler = new Reconciler(
                onos, store, inventory, new ReadRelay(cluster, mastership, store, readBack), override::ensure);
        undo.push(reconciler::close);
        listen(onos, inventory, reconciler, readBack);
        inventory.start();
        override.ensure();
        reconciler.start();
        PeriodicTasks tasks = new PeriodicTasks();
        undo.push(tasks::close);
        tasks.every(Duration.ofMillis(50), "read-back", readBack::start);
        tasks.every(Duration.ofSeconds(1), "adoption", stockIntents::adoptInstalled);
    }

    private void listen(OnosServices onos, Inventory inventory, Reconciler reconciler, ReadBack readBack) {
        Runnable topologyChanged = () -> {
            inventory.topologyChanged();
            reconciler.networkChanged();
        };
        listen(devices, event -> {
            if (event.type() != DeviceEvent.Type.PORT_STATS_UPDATED) {
                topologyChanged.run();
            }
        });
        listen(links, event -> topologyChanged.run());
        listen(drivers, event -> inventory.topologyChanged());
        listen(configs, event -> {
            if (event.configClass().getPackage().equals(FlexgridLinkConfig.class.getPackage())) {
                inventory.topologyChanged();
            }
        });
        listen(resources, event -> Reservations.portOfSlice(event.subject()).ifPresent(inventory::offerChanged));

        listen(rules, event -> {
            reconciler.networkChanged();
            if (event.type() != FlowRuleEvent.Type.RULE_UPDATED) {
                inventory.rulesChanged(event.subject().deviceId(), !onos.isOfAnIntent(event.subject()));
            }
            if ((event.type() == FlowRuleEvent.Type.RULE_ADD_REQUESTED
                            || event.type() == FlowRuleEvent.Type.RULE_REMOVE_REQUESTED)
                    && onos.isOfAnIntent(event.subject())
                    && onos.isOptical(event.subject().deviceId())) {
                readBack.ruleSent(event.subject().deviceId());
            }
        });
        listen(intents, reconciler::intentChanged);
        // Intents and devices pass to other controllers with their leadership.
        listen(leadership, event -> reconciler.networkChanged());
    }

    private <E extends org.onosproject.event.Event<?, ?>, L extends org.onosproject.event.EventListener<E>> void listen(
            ListenerService<E, L> service, L listener) {
        service.addListener(listener);
        undo.push(() -> service.removeListener(listener));
    }
}
