package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.app.connection.Admission;
import org.flexgrid.pce.app.connection.Announcer;
import org.flexgrid.pce.app.connection.Batches;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.connection.Owner;
import org.flexgrid.pce.app.connection.Provisioner;
import org.flexgrid.pce.app.event.ConnectionEventService;
import org.flexgrid.pce.app.intent.Adoption;
import org.flexgrid.pce.app.intent.FlexgridCompiler;
import org.flexgrid.pce.app.intent.LateSlices;
import org.flexgrid.pce.app.intent.Onos;
import org.flexgrid.pce.app.intent.Orphans;
import org.flexgrid.pce.app.intent.Reconciler;
import org.flexgrid.pce.app.intent.Takeover;
import org.flexgrid.pce.app.inventory.ForeignRules;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.move.Rearranger;
import org.flexgrid.pce.app.move.Restorer;
import org.flexgrid.pce.app.plan.Plans;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.onosproject.cfg.ComponentConfigService;
import org.onosproject.cfg.ConfigProperty;
import org.onosproject.cluster.ClusterService;
import org.onosproject.cluster.LeadershipService;
import org.onosproject.codec.CodecService;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.event.EventDeliveryService;
import org.onosproject.event.ListenerService;
import org.onosproject.net.config.ConfigFactory;
import org.onosproject.net.config.NetworkConfigRegistry;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.flow.FlowRuleEvent;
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
    private Consumer<Configuration> reconfigure = configuration -> {};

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
        reconfigure.accept(configuration());
    }

    /** Connections stay lit, and in the store. */
    @Deactivate
    void deactivate() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
        LOG.info("Stopped");
    }

    private void start(org.osgi.framework.BundleContext bundle) {
        ApplicationId application = core.registerApplication(Owner.APPLICATION);
        settings.registerProperties(getClass());
        undo.push(() -> settings.unregisterProperties(getClass(), false));
        for (ConfigFactory<?, ?> factory : List.<ConfigFactory<?, ?>>of(
                FlexgridLinkConfig.FACTORY, FlexgridPortConfig.FACTORY, FlexgridDeviceConfig.FACTORY)) {
            configRegistry.registerConfigFactory(factory);
            undo.push(() -> configRegistry.unregisterConfigFactory(factory));
        }

        Map<String, ApplicationId> applications = new ConcurrentHashMap<>();
        ConnectionStore store = new ConnectionStore(
                storage, new ConnectionFormat(name -> applications.computeIfAbsent(name, core::registerApplication)));
        undo.push(store::close);
        Reservations reservations = new Reservations(resources, devices);
        undo.push(reservations::close);
        Inventory inventory = new Inventory(
                new TopologyReader(devices, links, configs),
                reservations,
                store::consumers,
                new ForeignRules(rules, store::claims),
                configuration());
        undo.push(inventory::close);
        reconfigure = inventory::configure;

        Announcer announcer = new Announcer(delivery, store);
        undo.push(announcer::close);
        undo.push(bundle.registerService(ConnectionEventService.class, announcer, null)::unregister);
        Cluster cluster = new Cluster(members, leadership, messages, storage);
        undo.push(cluster::close);
        Admission admission = new Admission(store, inventory, cluster, application);
        Onos onos = new Onos(intents, rules, devices, links, reservations);
        startReconciler(onos, store, inventory, admission);

        Batches batches = new Batches(storage, store, cluster);
        Chores chores = new Chores();
        undo.push(chores::close);
        chores.every(Duration.ofMillis(50), "restorer", new Restorer(store, inventory, admission, cluster)::watch);
        chores.every(Duration.ofSeconds(1), "batches", batches::settleAbandoned);
        chores.every(Duration.ofSeconds(5), "orphans", new Orphans(onos, store, inventory)::sweep);

        chores.every(Duration.ofSeconds(1), "late slices", new LateSlices(onos, store)::reserve);
        Provisioner provisioner = new Provisioner(
                store,
                admission,
                batches,
                () -> inventory.snapshot().configuration().setupTimeout(),
                devices::isAvailable);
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
                plans,
                new Rearranger(store, inventory, admission, provisioner),
                cluster,
                storage.getAtomicCounter("flexgrid-connection-ids")::incrementAndGet);
        undo.push(bundle.registerService(FlexgridService.class, service, null)::unregister);
    }

    private void startReconciler(Onos onos, ConnectionStore store, Inventory inventory, Admission admission) {
        Adoption adoption = new Adoption(store, inventory, core);
        Takeover takeover = new Takeover(
                extensions, codecs, new FlexgridCompiler(onos, store, admission, adoption, inventory), adoption);
        undo.push(takeover::close);
        Reconciler reconciler = new Reconciler(onos, store, inventory, takeover);
        undo.push(reconciler::close);
        listen(inventory, reconciler);
        inventory.start();
        takeover.ensure();
        reconciler.start();
    }

    /** ONOS's register has the stored values before the component is told of them. */
    private Configuration configuration() {
        Configuration configuration =
                Configuration.read(settings.getProperties(getClass().getName()).stream()
                        .collect(toMap(ConfigProperty::name, ConfigProperty::value)));
        configuration.fault().ifPresent(fault -> LOG.warn("{}", fault));
        return configuration;
    }

    private void listen(Inventory inventory, Reconciler reconciler) {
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
        listen(configs, event -> {
            if (event.configClass().getPackage().equals(FlexgridLinkConfig.class.getPackage())) {
                inventory.topologyChanged();
            }
        });
        listen(resources, event -> Reservations.portOfSlice(event.subject()).ifPresent(inventory::offerChanged));
        short ofIntents = core.registerApplication("org.onosproject.net.intent").id();
        listen(rules, event -> {
            reconciler.networkChanged();
            if (event.type() != FlowRuleEvent.Type.RULE_UPDATED) {
                inventory.rulesChanged(
                        event.subject().deviceId(), event.subject().appId() != ofIntents);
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
