package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.app.connection.Admission;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.ConnectionStore;
import org.flexgrid.pce.app.connection.Provisioner;
import org.flexgrid.pce.app.intent.Adoption;
import org.flexgrid.pce.app.intent.FlexgridCompiler;
import org.flexgrid.pce.app.intent.Onos;
import org.flexgrid.pce.app.intent.Reconciler;
import org.flexgrid.pce.app.intent.Takeover;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.plan.Plans;
import org.flexgrid.pce.app.topology.TopologyReader;
import org.onosproject.cfg.ComponentConfigService;
import org.onosproject.cfg.ConfigProperty;
import org.onosproject.codec.CodecService;
import org.onosproject.core.ApplicationId;
import org.onosproject.core.CoreService;
import org.onosproject.event.ListenerService;
import org.onosproject.net.config.NetworkConfigRegistry;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceEvent;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.intent.IntentExtensionService;
import org.onosproject.net.intent.IntentService;
import org.onosproject.net.link.LinkService;
import org.onosproject.net.resource.ResourceService;
import org.onosproject.store.service.StorageService;
import org.osgi.framework.ServiceRegistration;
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

    private final Deque<Runnable> undo = new ArrayDeque<>();
    private Consumer<Configuration> reconfigure = configuration -> {};

    @Activate
    void activate(ComponentContext context) {
        try {
            ServiceRegistration<FlexgridService> registration =
                    context.getBundleContext().registerService(FlexgridService.class, start(), null);
            undo.push(registration::unregister);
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

    private FlexgridService start() {
        ApplicationId application = core.registerApplication("org.flexgrid.pce");
        settings.registerProperties(getClass());
        undo.push(() -> settings.unregisterProperties(getClass(), false));
        configRegistry.registerConfigFactory(FlexgridLinkConfig.FACTORY);
        undo.push(() -> configRegistry.unregisterConfigFactory(FlexgridLinkConfig.FACTORY));

        Map<String, ApplicationId> applications = new ConcurrentHashMap<>();
        ConnectionStore store = new ConnectionStore(
                storage, new ConnectionFormat(name -> applications.computeIfAbsent(name, core::registerApplication)));
        undo.push(store::close);
        Reservations reservations = new Reservations(resources, devices);
        undo.push(reservations::close);
        Inventory inventory = new Inventory(
                new TopologyReader(devices, links, configs), reservations, store::consumers, configuration());
        undo.push(inventory::close);
        reconfigure = inventory::configure;

        Admission admission = new Admission(store, inventory, application);
        Adoption adoption = new Adoption(store, inventory, core);
        Takeover takeover = new Takeover(
                extensions,
                codecs,
                new FlexgridCompiler(application, store, admission, adoption, inventory, reservations, devices),
                adoption,
                application);
        undo.push(takeover::close);
        Reconciler reconciler = new Reconciler(
                new Onos(intents, rules, devices, links, reservations), store, inventory, takeover, application);
        undo.push(reconciler::close);
        listen(inventory, reconciler);
        inventory.start();
        takeover.ensure();
        reconciler.start();

        Provisioner provisioner = new Provisioner(
                store,
                admission,
                () -> inventory.snapshot().configuration().setupTimeout(),
                connection -> connection.circuit().stream()
                        .flatMap(circuit -> circuit.ports().stream())
                        .allMatch(port -> devices.isAvailable(port.deviceId())));
        Plans plans = new Plans(
                inventory,
                store,
                admission,
                provisioner,
                storage.getAtomicCounter("flexgrid-plan-ids")::incrementAndGet);
        undo.push(plans::close);
        return new FlexgridManager(
                inventory,
                store,
                provisioner,
                plans,
                storage.getAtomicCounter("flexgrid-connection-ids")::incrementAndGet);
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
            if (event.configClass().equals(FlexgridLinkConfig.class)) {
                inventory.topologyChanged();
            }
        });
        listen(resources, event -> Reservations.portOfSlice(event.subject()).ifPresent(inventory::offerChanged));
        listen(rules, event -> reconciler.networkChanged());
        listen(intents, reconciler::intentChanged);
    }

    private <E extends org.onosproject.event.Event<?, ?>, L extends org.onosproject.event.EventListener<E>> void listen(
            ListenerService<E, L> service, L listener) {
        service.addListener(listener);
        undo.push(() -> service.removeListener(listener));
    }
}
