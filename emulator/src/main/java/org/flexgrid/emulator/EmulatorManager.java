package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import org.flexgrid.emulator.plant.Beam;
import org.flexgrid.emulator.plant.Descriptions;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Unit;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.onlab.util.Tools;
import org.onosproject.cluster.ClusterService;
import org.onosproject.mastership.MastershipService;
import org.onosproject.mastership.MastershipTermService;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceAdminService;
import org.onosproject.net.device.DeviceProviderRegistry;
import org.onosproject.net.driver.DriverAdminService;
import org.onosproject.net.flow.FlowRule;
import org.onosproject.net.flow.FlowRuleProviderRegistry;
import org.onosproject.net.link.LinkAdminService;
import org.onosproject.net.link.LinkProviderRegistry;
import org.onosproject.net.resource.ResourceQueryService;
import org.onosproject.net.resource.Resources;
import org.onosproject.store.cluster.messaging.ClusterCommunicationService;
import org.onosproject.store.service.StorageService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the plant and its faults in a {@link PlantStore}, and keeps ONOS told of them. Each controller has a copy. */
@Component(immediate = true, service = EmulatorService.class)
public final class EmulatorManager implements EmulatorService {
    private static final Logger LOG = LoggerFactory.getLogger(EmulatorManager.class);

    /** The system property that names a folder for the equipment's state. */
    private static final String FOLDER = "flexgrid.emulator.folder";

    /** All controllers take each before any takes the next, or one would announce a device that another has taken down. */
    private static final List<String> STEPS = List.of("plant", "devices", "links");

    private static final Duration PORT_PATIENCE = Duration.ofHours(1);
    private static final Duration LOAD_PATIENCE = Duration.ofMinutes(1);
    private static final Duration FAULT_PATIENCE = Duration.ofSeconds(5);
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

    private final Map<ConnectPoint, org.onosproject.net.ModulationScheme> modulations = new ConcurrentHashMap<>();
    private Drivers ownDrivers;
    private Interruptions interruptions;
    private TopologyAnnouncer topology;
    private RuleReporter reporter;
    private RuleStore rules;
    private Peers peers;
    private ScheduledExecutorService catchUp;
    private PlantStore stored;
    private String blueprintText = "";
    private final AtomicInteger registered = new AtomicInteger();
    private volatile boolean isAnnounced;
    private volatile Plant plant = Plant.EMPTY;
    private volatile Optional<Blueprint> blueprint = Optional.empty();

    @Activate
    void activate() throws IOException {
        ownDrivers = new Drivers(drivers);
        reporter = new RuleReporter(ruleProviders);
        stored = openStore();
        interruptions = new Interruptions(stored);
        rules = new RuleStore(stored, terms, mastership::isLocalMaster, interruptions);
        readPlant();
        topology = new TopologyAnnouncer(deviceProviders, linkProviders, this::plant);
        peers = new Peers(members, messages, this::takeStep);
        // The driver finds this service only once activation has returned.
        catchUp =
                Executors.newSingleThreadScheduledExecutor(Tools.groupedThreads("flexgrid/emulator", "catch-up", LOG));
        Future<?> unused =
                catchUp.scheduleWithFixedDelay(this::catchUp, 100, CATCH_UP.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** A folder that has no network yet takes over the one in ONOS's storage. */
    private PlantStore openStore() {
        // Opened in any case: Atomix ends the old sessions of a map only while it has a new one, and until then
        // compacts no log.
        OnosPlantStore inOnos = new OnosPlantStore(storage);
        String folder = System.getProperty(FOLDER);
        if (folder == null) {
            return inOnos;
        }
        PlantStore store = new FolderPlantStore(Path.of(folder));
        if (store.text(PlantStore.BLUEPRINT).isEmpty()
                && inOnos.text(PlantStore.BLUEPRINT).isPresent()) {
            inOnos.copyTo(store);
        }
        return store;
    }

    /** The devices stay as they are, since another controller may be their next master. */
    @Deactivate
    void deactivate() {
        catchUp.shutdownNow();
        peers.close();
        topology.close();
        reporter.close();
        ownDrivers.close();
    }

    private void catchUp() {
        try {
            STEPS.forEach(this::takeStep);
            isAnnounced = true;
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
                topology.updateDevices(devices);
                break;
            case "links":
                topology.updateLinks(links, devices);
                break;
            default:
                plant.unit(DeviceId.deviceId(step))
                        .filter(unit -> mastership.isLocalMaster(unit.id()))
                        .ifPresent(this::reboot);
        }
    }

    private synchronized void readPlant() {
        String text = stored.text(PlantStore.BLUEPRINT).orElse("");
        if (!text.equals(blueprintText)) {
            Plant old = plant;
            blueprint = Optional.of(Blueprint.decode(text));
            blueprintText = text;
            plant = blueprint.get().build();
            ownDrivers.standInFor(plant.equipment().dialect());
            old.fibres().forEach(fibre -> links.removeLink(fibre.from(), fibre.to()));
            old.units().stream()
                    .map(Unit::id)
                    .filter(id -> devices.getDevice(id) != null)
                    .forEach(devices::removeDevice);
        }
        List<Unit> refused = plant.units().stream().filter(Unit::isRefusing).collect(toList());
        storedFaults().applyTo(plant);
        refused.stream()
                .filter(unit -> !unit.isRefusing() && unit.isReachable() && mastership.isLocalMaster(unit.id()))
                .forEach(reporter::reportAll);
    }

    private Faults storedFaults() {
        return Faults.decode(stored.text(PlantStore.FAULTS).orElse(null));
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
    public void load(Source network, Element options, boolean awaitsAllPorts) throws InterruptedException {
        synchronized (loading) {
            Blueprint wanted = Blueprint.after(blueprint, network, options);
            // A band that cannot be built is refused before it is stored.
            ownDrivers.requireNameFree(wanted.build().equipment().dialect());
            registered.set(0);
            if (blueprint.filter(wanted::buildsTheSameAs).isEmpty()) {
                if (asItStands().units().stream().anyMatch(unit -> !unit.rules().isEmpty())) {
                    throw new IllegalStateException(
                            "The emulator has another network or band, and it still carries light. Remove its connections first: flexgrid-remove --all");
                }
                stored.changeText(PlantStore.FAULTS, any -> Optional.empty());
                interruptions.clear();
                stored.changeText(PlantStore.BLUEPRINT, any -> Optional.of(wanted.encode()));
                peers.everywhere(STEPS, LOAD_PATIENCE);
            }
            for (Unit unit : plant.units()) {
                awaitPorts(unit, awaitsAllPorts);
                registered.incrementAndGet();
            }
        }
    }

    @Override
    public boolean isAnnounced() {
        return isAnnounced;
    }

    @Override
    public int registered() {
        return registered.get();
    }

    /** ONOS registers ports one at a time, in the background. */
    private void awaitPorts(Unit unit, boolean all) throws InterruptedException {
        Instant deadline = Instant.now().plus(PORT_PATIENCE);
        while (unit.isReachable() && !(hasItsSlices(unit) && (!all || hasItsPorts(unit)))) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("ONOS did not register the ports of " + unit.name() + ".");
            }
            Thread.sleep(100);
        }
    }

    /** ONOS registers no port that is disabled. */
    private boolean hasItsPorts(Unit unit) {
        return resources
                        .getRegisteredResources(Resources.discrete(unit.id()).id())
                        .size()
                >= unit.sockets().stream()
                        .filter(socket -> plant.hasSignal(unit.point(socket)))
                        .count();
    }

    private boolean hasItsSlices(Unit unit) {
        return unit.sockets().stream()
                .filter(socket -> plant.hasSignal(unit.point(socket)))
                .allMatch(socket -> {
                    int slices = plant.lambdas(unit, socket.number()).size();
                    return slices == 0
                            || resources
                                            .getRegisteredResources(
                                                    Resources.discrete(unit.id(), Descriptions.number(plant, socket))
                                                            .id())
                                            .size()
                                    >= slices;
                });
    }

    @Override
    public Map<ConnectPoint, org.onosproject.net.ModulationScheme> modulations() {
        return modulations;
    }

    @Override
    public void inflict(Element request) {
        request.allowOnly(List.of("cut", "offline", "unreachable", "refuse", "reboot"));
        if (request.fields().isEmpty()) {
            throw request.error("name a fault: cut, offline, unreachable, refuse or reboot.");
        }
        Faults asked = Faults.asked(request, plant);
        Optional<Unit> rebooted = request.find("reboot").map(name -> Faults.unit(name, plant));
        Plant copy = asItStands();
        List<Beam> before = copy.light();
        storedFaults().add(asked).applyTo(copy);
        rebooted.flatMap(unit -> copy.unit(unit.id())).ifPresent(unit -> unit.setRules(List.of()));
        interruptions.count(before, copy.light());
        stored.changeText(
                PlantStore.FAULTS,
                standing -> Optional.of(
                        Faults.decode(standing.orElse(null)).add(asked).toJson().toString()));
        peers.everywhere(STEPS, FAULT_PATIENCE);
        rebooted.ifPresent(unit -> {
            if (unit.isReachable()) {
                peers.everywhere(List.of(unit.id().toString()), FAULT_PATIENCE);
            } else {
                reboot(unit);
            }
        });
    }

    private void reboot(Unit unit) {
        List<FlowRule> lost = rules.clear(unit);
        if (unit.isReachable() && !plant.isPolled(unit)) {
            reporter.report(unit, lost);
        }
    }

    @Override
    public void repair(Optional<String> link) {
        stored.changeText(
                PlantStore.FAULTS,
                standing -> link.map(id ->
                        Faults.decode(standing.orElse(null)).mend(id).toJson().toString()));
        peers.everywhere(STEPS, FAULT_PATIENCE);
    }

    @Override
    public ObjectNode faults() {
        return storedFaults().toJson();
    }

    @Override
    public ObjectNode light() {
        return interruptions.toJson(asItStands().light());
    }

    private Plant asItStands() {
        Plant copy = blueprint.map(Blueprint::build).orElse(Plant.EMPTY);
        storedFaults().applyTo(copy);
        rules.loadInto(copy);
        return copy;
    }

    @Override
    public List<FlowRule> rules(DeviceId device) {
        return plant.unit(device).map(rules::readBack).orElse(List.of());
    }

    /** Unless it is to poll, ONOS is told at once what became of the rules, which it would otherwise learn at its next poll. */
    @Override
    public List<FlowRule> change(DeviceId device, Collection<FlowRule> asked, BiPredicate<Unit, FlowRule> change) {
        return plant.unit(device)
                .map(unit -> {
                    List<FlowRule> changed = rules.change(plant, unit, asked, change);
                    if (!plant.isPolled(unit)) {
                        reporter.report(unit, changed);
                    }
                    return changed;
                })
                .orElse(List.of());
    }
}
