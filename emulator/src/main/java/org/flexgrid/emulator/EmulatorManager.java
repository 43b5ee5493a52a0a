package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.flexgrid.emulator.plant.Fibre;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Roadm;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Source;
import org.onlab.util.KryoNamespace;
import org.onosproject.net.DeviceId;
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
import org.onosproject.store.service.ConsistentMap;
import org.onosproject.store.service.Serializer;
import org.onosproject.store.service.StorageService;
import org.onosproject.store.service.Versioned;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Keeps the plant, and keeps ONOS told of it. */
@Component(immediate = true, service = EmulatorService.class)
public final class EmulatorManager implements EmulatorService {
    private static final String BLUEPRINT = "blueprint";
    private static final Duration PORT_PATIENCE = Duration.ofSeconds(60);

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

    private DriverProvider driver;
    private TopologyAnnouncer topology;
    private RuleReporter rules;
    private ConsistentMap<String, String> stored;
    private volatile Plant plant = Plant.EMPTY;
    private volatile Optional<Blueprint> blueprint = Optional.empty();

    @Activate
    void activate() throws IOException {
        try (InputStream xml = getClass().getResourceAsStream("driver.xml")) {
            driver = new XmlDriverLoader(getClass().getClassLoader(), drivers).loadDrivers(xml, drivers);
        }
        drivers.registerProvider(driver);
        rules = new RuleReporter(ruleProviders);
        topology = new TopologyAnnouncer(deviceProviders, linkProviders, this::plant);
        stored = storage.<String, String>consistentMapBuilder()
                .withName("flexgrid-emulator")
                .withSerializer(Serializer.using(KryoNamespace.newBuilder().build()))
                .build();
        Optional.ofNullable(Versioned.valueOrNull(stored.get(BLUEPRINT)))
                .map(Blueprint::decode)
                .ifPresent(saved -> {
                    plant = saved.build();
                    blueprint = Optional.of(saved);
                    // The driver finds this service only once activation has returned.
                    rules.later(() -> announce(saved));
                });
    }

    @Deactivate
    void deactivate() {
        plant.roadms().forEach(topology::disconnect);
        topology.close();
        rules.close();
        drivers.unregisterProvider(driver);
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
    public synchronized void load(Source network, Element options) throws InterruptedException {
        Blueprint wanted = Blueprint.after(blueprint, network, options);
        Plant built = wanted.build();
        if (blueprint.filter(wanted::buildsTheSameAs).isEmpty()) {
            if (plant.roadms().stream().anyMatch(roadm -> !roadm.rules().isEmpty())) {
                throw new IllegalStateException(
                        "The emulator has another network or band, and it still carries light. Remove its connections first: flexgrid-remove --all");
            }
            stored.put(BLUEPRINT, wanted.encode());
            Plant old = plant;
            plant = built;
            blueprint = Optional.of(wanted);
            old.fibres().forEach(fibre -> links.removeLink(fibre.from(), fibre.to()));
            old.roadms().forEach(roadm -> devices.removeDevice(roadm.id()));
            announce(wanted);
        }
        for (Roadm roadm : plant.roadms()) {
            awaitPorts(roadm);
        }
    }

    private void announce(Blueprint from) {
        plant.roadms().forEach(topology::connect);
        topology.updateLinks(from.announcesLengths());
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
    public synchronized void inflict(Element faults) {
        faults.allowOnly(List.of("cut", "offline", "refuse", "reboot"));
        if (faults.fields().isEmpty()) {
            throw faults.error("name a fault: cut, offline, refuse or reboot.");
        }
        List<Fibre> cut = faults.find("cut").map(this::fibres).orElse(List.of());
        Optional<Roadm> offline = faults.find("offline").map(this::roadm);
        Optional<Roadm> refusing = faults.find("refuse").map(this::roadm);
        Optional<Roadm> rebooted = faults.find("reboot").map(this::roadm);

        cut.forEach(fibre -> fibre.setCut(true));
        refusing.ifPresent(roadm -> roadm.setRefusing(true));
        offline.ifPresent(roadm -> {
            roadm.setOnline(false);
            topology.disconnect(roadm);
        });
        rebooted.ifPresent(roadm -> {
            List<FlowRule> lost = roadm.rules();
            roadm.forgetRules();
            rules.report(roadm, lost);
        });
        blueprint.ifPresent(from -> topology.updateLinks(from.announcesLengths()));
    }

    private Roadm roadm(Element name) {
        String text = name.name();
        return name.locate(() -> plant.named(text));
    }

    /** Two nodes name all the links between them; a link's id names one. */
    private List<Fibre> fibres(Element cut) {
        Predicate<Fibre> wanted;
        if (cut.isArray()) {
            Set<DeviceId> ends =
                    cut.items().stream().map(name -> roadm(name).id()).collect(toSet());
            wanted = fibre ->
                    ends.equals(Set.of(fibre.from().deviceId(), fibre.to().deviceId()));
        } else {
            wanted = fibre -> fibre.linkId().equals(cut.name());
        }
        List<Fibre> fibres = plant.fibres().stream().filter(wanted).collect(toList());
        if (fibres.isEmpty()) {
            throw cut.error("there is no such link to cut. Give its two nodes, as [\"A\", \"B\"], or its id.");
        }
        return fibres;
    }

    @Override
    public synchronized void repairAll() {
        plant.fibres().forEach(fibre -> fibre.setCut(false));
        for (Roadm roadm : plant.roadms()) {
            roadm.setRefusing(false);
            if (!roadm.isOnline()) {
                roadm.setOnline(true);
                topology.connect(roadm);
            }
        }
        blueprint.ifPresent(from -> topology.updateLinks(from.announcesLengths()));
    }

    @Override
    public void report(Roadm roadm, Collection<FlowRule> changed) {
        rules.report(roadm, changed);
    }
}
