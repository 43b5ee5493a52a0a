package org.flexgrid.netconf.onos;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.flexgrid.netconf.device.Text;
import org.flexgrid.netconf.session.Ssh;
import org.onlab.util.Tools;
import org.onosproject.core.CoreService;
import org.onosproject.net.DeviceId;
import org.onosproject.net.config.NetworkConfigEvent;
import org.onosproject.net.config.NetworkConfigListener;
import org.onosproject.net.config.NetworkConfigRegistry;
import org.onosproject.net.device.DeviceProviderRegistry;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.device.DeviceStore;
import org.onosproject.net.driver.DriverAdminService;
import org.onosproject.net.driver.DriverProvider;
import org.onosproject.net.driver.XmlDriverLoader;
import org.onosproject.net.flow.CompletedBatchOperation;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.flow.FlowRuleService;
import org.onosproject.net.flow.oldbatch.FlowRuleBatchEntry;
import org.onosproject.net.flow.oldbatch.FlowRuleBatchOperation;
import org.onosproject.net.link.LinkProviderRegistry;
import org.onosproject.net.link.LinkService;
import org.onosproject.store.serializers.KryoNamespaces;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The application: it keeps a session with each device of the network configuration. */
@Component(immediate = true, service = OpticalDevices.class)
public final class OpticalDevices {
    private static final Logger LOG = LoggerFactory.getLogger(OpticalDevices.class);
    private static final long STOP_SECONDS = 5;

    /** In case an event was lost, or the storage did not answer. */
    private static final long REREAD_SECONDS = 30;

    @Reference
    private CoreService core;

    @Reference
    private NetworkConfigRegistry configs;

    @Reference
    private DriverAdminService drivers;

    @Reference
    private StorageService storage;

    @Reference
    private DeviceService deviceService;

    @Reference
    private DeviceStore deviceStore;

    @Reference
    private DeviceProviderRegistry deviceProviders;

    @Reference
    private LinkService linkService;

    @Reference
    private LinkProviderRegistry linkProviders;

    @Reference
    private FlowRuleService ruleService;

    @Reference
    private FlowRuleProviderRegistry ruleProviders;

    private final Map<DeviceId, OpticalDevice> devices = new ConcurrentHashMap<>();
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private Ssh ssh;
    private Onos onos;
    private Links links;
    private Modes modes;
    private boolean isStopped;

    @Activate
    void activate() throws IOException {
        OpticalProvider provider = new OpticalProvider(this::find, this::fail);
        ssh = new Ssh();
        undo.push(ssh::close);
        try (InputStream xml = requireNonNull(getClass().getResourceAsStream("drivers.xml"))) {
            DriverProvider own = new XmlDriverLoader(getClass().getClassLoader(), drivers).loadDrivers(xml, drivers);
            drivers.registerProvider(own);
            undo.push(() -> drivers.unregisterProvider(own));
        }
        modes = new Modes(storage.<String, String>consistentMapBuilder()
                .withName("flexgrid-netconf-modes")
                .withSerializer(Serializer.using(KryoNamespaces.API))
                .build()
                .asJavaMap());
        onos = new Onos(
                deviceService,
                deviceStore,
                deviceProviders.register(provider),
                ruleService,
                ruleProviders.register(provider),
                core.registerApplication(OpticalProvider.ID.id()),
                core.registerApplication("org.onosproject.net.intent"));
        links = new Links(deviceService, linkService, linkProviders.register(provider), devices::values);
        undo.push(() -> {
            linkProviders.unregister(provider);
            ruleProviders.unregister(provider);
            deviceProviders.unregister(provider);
        });
        configs.registerConfigFactory(AccessConfig.FACTORY);
        undo.push(() -> configs.unregisterConfigFactory(AccessConfig.FACTORY));
        undo.push(this::closeAll);
        followConfiguration();
        LOG.info("Started");
    }

    /** The channels stay on the devices. */
    @Deactivate
    void deactivate() {
        while (!undo.isEmpty()) {
            try {
                undo.pop().run();
            } catch (RuntimeException e) {
                LOG.warn("A part did not stop in good order: {}", e.toString());
            }
        }
        LOG.info("Stopped");
    }

    private void followConfiguration() {
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(
                Tools.groupedThreads("flexgrid/netconf", "configuration", LOG));
        NetworkConfigListener listener = event -> {
            if (event.configClass().equals(AccessConfig.class) && event.subject() instanceof DeviceId) {
                boolean isRemoved = event.type() == NetworkConfigEvent.Type.CONFIG_REMOVED;
                thread.execute(() -> configure((DeviceId) event.subject(), true, isRemoved));
            }
        };
        configs.addListener(listener);
        Future<?> unused = thread.scheduleWithFixedDelay(this::configureAll, 0, REREAD_SECONDS, TimeUnit.SECONDS);
        undo.push(thread::shutdownNow);
        undo.push(() -> configs.removeListener(listener));
    }

    private void configureAll() {
        try {
            configs.getSubjects(DeviceId.class, AccessConfig.class).forEach(id -> configure(id, false, false));
        } catch (RuntimeException e) {
            LOG.warn("Could not read the network configuration, and will try again: {}", Text.line(e.toString()));
        }
    }

    /** Posting the same configuration again has a device that is not connected tried at once. */
    private synchronized void configure(DeviceId id, boolean isPosted, boolean isRemoved) {
        AccessConfig config = isRemoved || isStopped ? null : configs.getConfig(id, AccessConfig.class);
        OpticalDevice old = devices.get(id);
        if (old != null
                && config != null
                && config.node().equals(old.config.node())
                && (!isPosted || old.managed.state().isConnected())) {
            return;
        }
        if (old != null && (config != null || isRemoved)) {
            await(List.of(old.close()));
            devices.remove(id);
        }
        if (config != null) {
            OpticalDevice device = new OpticalDevice(config, ssh, onos, links, modes);
            devices.put(id, device);
            device.managed.start();
        }
    }

    private synchronized void closeAll() {
        isStopped = true;
        await(devices.values().stream().map(OpticalDevice::close).collect(toList()));
        devices.clear();
    }

    private static void await(List<? extends Future<?>> closings) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(STOP_SECONDS);
        try {
            for (Future<?> closing : closings) {
                Uninterruptibles.getUninterruptibly(closing, deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (ExecutionException | TimeoutException e) {
            LOG.warn("ONOS may not have heard that a session has been closed: {}", e.toString());
        }
    }

    private void fail(FlowRuleBatchOperation batch) {
        onos.ruleReports.batchOperationCompleted(
                batch.id(),
                new CompletedBatchOperation(
                        false,
                        batch.getOperations().stream()
                                .map(FlowRuleBatchEntry::target)
                                .collect(toSet()),
                        batch.deviceId()));
    }

    Optional<OpticalDevice> find(DeviceId id) {
        return Optional.ofNullable(devices.get(id));
    }

    Modes modes() {
        return modes;
    }

    /** How this controller's sessions stand. */
    public JsonNode status() {
        return StatusJson.of(
                devices.values().stream()
                        .sorted(comparing((OpticalDevice device) ->
                                        device.id.toString().length())
                                .thenComparing(device -> device.id.toString()))
                        .collect(toList()),
                links);
    }
}
