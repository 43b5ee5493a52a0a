package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import org.flexgrid.emulator.plant.Beam;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Roadm;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.onlab.util.KryoNamespace;
import org.onlab.util.Tools;
import org.onosproject.cluster.ClusterService;
import org.onosproject.mastership.MastershipService;
import org.onosproject.mastership.MastershipTermService;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Port;
import org.onosproject.net.device.DeviceAdminService;
import org.onosproject.net.device.DeviceProviderRegistry;
import org.onosproject.net.driver.DriverAdminService;
import org.onosproject.net.driver.DriverProvider;
import org.onosproject.net.driver.XmlDriverLoader;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.link.LinkAdminService;
import org.onosproject.net.link.LinkProviderRegistry;
import org.onosproject.net.resource.ResourceQueryService;
import org.onosproject.net.resource.Resources;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the plant and its faults in ONOS's storage, and keeps ONOS told of them. Each controller has a copy. */
@Component(immediate = true, service = EmulatorService.class)
public final class EmulatorManager implements EmulatorService {
    private static final Logger LOG = LoggerFactory.getLogger(EmulatorManager.class);
    private static final String BLUEPRINT = "blueprint";
    private static final String FAULTS = "faults";
    /** All controllers take each before any takes the next, or one would announce a device that another has taken down. */
    private static final List<String> STEPS = List.of("plant", "devices", "links");

    private static final Duration PORT_PATIENCE = Duration.ofSeconds(60);
    private static final Duration CATCH_UP = Duration.ofSeconds(2);

    @Reference
    private DeviceProviderRegistry deviceProviders;

    @Reference
    private LinkProviderRegistry linkProviders;

    @Reference
    private FlowRuleProviderRegistry ruleProviders;

    @Reference
    private DeviceAdminService devices;

    @Reference
    private DriverAdminService drivers;

    @Reference
    private LinkAdminService links;

    @Reference
    private ResourceQueryService resources;

    @Reference
    private StorageService storage;

    @Reference
    private MastershipService mastership;

    @Reference
    private MastershipTermService terms;

    @Reference
    private ClusterService members;

    @Reference
    private ClusterCommunicationService messages;

    private final Object loading = new Object();
    private final Set<DeviceId> connected = new HashSet<>();
    private DriverProvider driver;
    private TopologyAnnouncer topology;
    private RuleReporter reporter;
    private RuleStore rules;
    private Peers peers;
    private ScheduledExecutorService catchUp;
    private ConsistentMap<String, String> stored;
    private String blueprintText = "";
    private volatile Plant plant = Plant.EMPTY;
    private volatile Optional<Blueprint> blueprint = Optional.empty();

    @Activate
    void activate() throws IOException {
        try (InputStream xml = getClass().getResourceAsStream("driver.xml")) {
            driver = new XmlDriverLoader(getClass().getClassLoader(), drivers).loadDrivers(xml, drivers);
        }
        drivers.registerProvider(driver);
        reporter = new RuleReporter(ruleProviders);
        rules = new RuleStore(storage, terms);
        stored = storage.<String, String>consistentMapBuilder()
                .withName("flexgrid-emulator")
                .withSerializer(Serializer.using(KryoNamespace.newBuilder().build()))
                .build();
        readPlant();
        topology = new TopologyAnnouncer(deviceProviders, linkProviders, this::plant);
        peers = new Peers(members, messages, this::takeStep);
        // The driver finds this service only once activation has returned.
        catchUp =
                Executors.newSingleThreadScheduledExecutor(Tools.groupedThreads("flexgrid/emulator", "catch-up", LOG));
        Future<?> unused =
                catchUp.scheduleWithFixedDelay(this::catchUp, 100, CATCH_UP.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The devices stay as they are, since another controller may be their next master. */
    @Deactivate
    void deactivate() {
        catchUp.shutdownNow();
        peers.close();
        topology.close();
        reporter.close();
        drivers.unregisterProvider(driver);
    }

    private void catchUp() {
        try {
            STEPS.forEach(this::takeStep);
        } catch (RuntimeException e) {
            LOG.warn("Could not announce the network, and will try again: {}", e.toString());
        }
    }

    private synchronized void takeStep(String step) {
        switch (step) {
            case "plant":
                readPlant();
                break;
            case "devices":
                announceDevices();
                break;
            case "links":
                blueprint.ifPresent(from -> topology.updateLinks(from.announcesLengths(), links));
                break;
            default:
                plant.roadm(DeviceId.deviceId(step))
                        .filter(roadm -> mastership.isLocalMaster(roadm.id()))
                        .ifPresent(this::reboot);
        }
    }

    private synchronized void readPlant() {
        String text = Versioned.valueOrElse(stored.get(BLUEPRINT), "");
        if (!text.equals(blueprintText)) {
            Plant old = plant;
            blueprint = Optional.of(Blueprint.decode(text));
            blueprintText = text;
            plant = blueprint.get().build();
            old.fibres().forEach(fibre -> links.removeLink(fibre.from(), fibre.to()));
            old.roadms().stream()
                    .map(Roadm::id)
                    .filter(id -> devices.getDevice(id) != null)
                    .forEach(devices::removeDevice);
        }
        List<Roadm> refused = plant.roadms().stream().filter(Roadm::isRefusing).collect(toList());
        storedFaults().applyTo(plant);
        refused.stream()
                .filter(roadm -> !roadm.isRefusing() && mastership.isLocalMaster(roadm.id()))
                .forEach(reporter::reportAll);
    }

    private void announceDevices() {
        for (Roadm roadm : plant.roadms()) {
            boolean portsUnknown = mastership.isLocalMaster(roadm.id())
                    && devices.getPorts(roadm.id()).stream()
                                    .filter(Port::isEnabled)
                                    .count()
                            < roadm.ports().size();
            if (roadm.isOnline() && (!connected.contains(roadm.id()) || portsUnknown)) {
                topology.connect(roadm);
                connected.add(roadm.id());
            } else if (!roadm.isOnline() && connected.remove(roadm.id())) {
                topology.disconnect(roadm);
            }
        }
    }

    private Faults storedFaults() {
        return Faults.decode(Versioned.valueOrNull(stored.get(FAULTS)));
    }

    @Override
    public Plant plant() {
        return plant;
    }

    @Override
    public Optional<Blueprint> blueprint() {
        return blueprint;
    }

    @Override
    public void load(Source network, Element options) throws InterruptedException {
        synchronized (loading) {
            Blueprint wanted = Blueprint.after(blueprint, network, options);
            // A band that cannot be built is refused before it is stored.
            wanted.build();
            if (blueprint.filter(wanted::buildsTheSameAs).isEmpty()) {
                if (asItStands().roadms().stream()
                        .anyMatch(roadm -> !roadm.rules().isEmpty())) {
                    throw new IllegalStateException(
                            "The emulator has another network or band, and it still carries light. Remove its connections first: flexgrid-remove --all");
                }
                stored.remove(FAULTS);
                stored.put(BLUEPRINT, wanted.encode());
                STEPS.forEach(peers::everywhere);
            }
            for (Roadm roadm : plant.roadms()) {
                awaitPorts(roadm);
            }
        }
    }

    /** ONOS registers ports one at a time, in the background. */
    private void awaitPorts(Roadm roadm) throws InterruptedException {
        Instant deadline = Instant.now().plus(PORT_PATIENCE);
        while (roadm.isOnline() && !isRegistered(roadm)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException(
                        "ONOS did not register the ports of " + roadm.node().name() + ".");
            }
            Thread.sleep(100);
        }
    }

    private boolean isRegistered(Roadm roadm) {
        return resources
                                .getRegisteredResources(
                                        Resources.discrete(roadm.id()).id())
                                .size()
                        >= roadm.ports().size()
                && roadm.ports().stream()
                        .filter(port -> roadm.isLinePort(port.toLong()))
                        .allMatch(port -> resources
                                        .getRegisteredResources(Resources.discrete(roadm.id(), port)
                                                .id())
                                        .size()
                                >= roadm.band().m());
    }

    @Override
    public void inflict(Element request) {
        request.allowOnly(List.of("cut", "offline", "refuse", "reboot"));
        if (request.fields().isEmpty()) {
            throw request.error("name a fault: cut, offline, refuse or reboot.");
        }
        Faults asked = Faults.asked(request, plant);
        Optional<Roadm> rebooted = request.find("reboot").map(name -> Faults.roadm(name, plant));
        stored.compute(
                FAULTS,
                (key, standing) -> Faults.decode(standing).add(asked).toJson().toString());
        STEPS.forEach(peers::everywhere);
        rebooted.ifPresent(roadm -> {
            if (roadm.isOnline()) {
                peers.everywhere(roadm.id().toString());
            } else {
                reboot(roadm);
            }
        });
    }

    private void reboot(Roadm roadm) {
        List<FlowRule> lost = rules.with(roadm, () -> {
            List<FlowRule> had = roadm.rules();
            roadm.setRules(List.of());
            return had;
        });
        if (roadm.isOnline()) {
            reporter.report(roadm, lost);
        }
    }

    @Override
    public void repairAll() {
        stored.remove(FAULTS);
        STEPS.forEach(peers::everywhere);
    }

    @Override
    public ObjectNode faults() {
        return storedFaults().toJson();
    }

    @Override
    public List<Beam> light() {
        return asItStands().light();
    }

    private Plant asItStands() {
        Plant copy = blueprint.map(Blueprint::build).orElse(Plant.EMPTY);
        storedFaults().applyTo(copy);
        rules.loadInto(copy);
        return copy;
    }

    @Override
    public List<FlowRule> rules(DeviceId device) {
        return plant.roadm(device).map(roadm -> rules.with(roadm, roadm::rules)).orElse(List.of());
    }

    /** ONOS is told at once what became of the rules, which it would otherwise learn at its next poll. */
    @Override
    public List<FlowRule> change(DeviceId device, Collection<FlowRule> asked, BiPredicate<Roadm, FlowRule> change) {
        return plant.roadm(device)
                .map(roadm -> {
                    List<FlowRule> changed = rules.with(
                            roadm,
                            () -> asked.stream()
                                    .filter(rule -> change.test(roadm, rule))
                                    .collect(toList()));
                    reporter.report(roadm, changed);
                    return changed;
                })
                .orElse(List.of());
    }
}
