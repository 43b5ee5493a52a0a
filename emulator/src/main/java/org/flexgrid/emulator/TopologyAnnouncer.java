package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;

import java.util.function.Supplier;
import org.flexgrid.emulator.plant.Fibre;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Roadm;
import org.onlab.packet.ChassisId;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.DefaultAnnotations;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.OduSignalType;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DefaultDeviceDescription;
import org.onosproject.net.device.DefaultPortDescription;
import org.onosproject.net.device.DeviceProvider;
import org.onosproject.net.device.DeviceProviderRegistry;
import org.onosproject.net.device.DeviceProviderService;
import org.onosproject.net.device.PortDescription;
import org.onosproject.net.link.DefaultLinkDescription;
import org.onosproject.net.link.LinkDescription;
import org.onosproject.net.link.LinkProvider;
import org.onosproject.net.link.LinkProviderRegistry;
import org.onosproject.net.link.LinkProviderService;
import org.onosproject.net.link.LinkService;
import org.onosproject.net.provider.AbstractProvider;
import org.onosproject.net.provider.ProviderId;

/** Presents the plant's ROADMs, ports and fibres to ONOS, as a southbound provider does. */
final class TopologyAnnouncer extends AbstractProvider implements DeviceProvider, LinkProvider {
    static final ProviderId ID = new ProviderId(Plant.SCHEME, "org.flexgrid.emulator");

    /** What a tunable port reports before it is tuned: 193.1 THz, 50 GHz wide. */
    private static final String UNTUNED =
            "{\"channelSpacing\":\"CHL_6P25GHZ\",\"gridType\":\"FLEX\",\"slotGranularity\":4,\"spacingMultiplier\":0}";

    private final DeviceProviderRegistry deviceRegistry;
    private final LinkProviderRegistry linkRegistry;
    private final Supplier<Plant> plant;
    private final DeviceProviderService devices;
    private final LinkProviderService links;

    TopologyAnnouncer(DeviceProviderRegistry deviceRegistry, LinkProviderRegistry linkRegistry, Supplier<Plant> plant) {
        super(ID);
        this.deviceRegistry = deviceRegistry;
        this.linkRegistry = linkRegistry;
        this.plant = plant;
        this.devices = deviceRegistry.register(this);
        this.links = linkRegistry.register(this);
    }

    void close() {
        linkRegistry.unregister(this);
        deviceRegistry.unregister(this);
    }

    void connect(Roadm roadm) {
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder()
                .set(AnnotationKeys.NAME, roadm.node().name())
                .set(AnnotationKeys.DRIVER, "flexgrid-emulator");
        roadm.node()
                .position()
                .ifPresent(position -> annotations
                        .set(AnnotationKeys.LATITUDE, String.valueOf(position.latitude()))
                        .set(AnnotationKeys.LONGITUDE, String.valueOf(position.longitude())));
        devices.deviceConnected(
                roadm.id(),
                new DefaultDeviceDescription(
                        roadm.id().uri(),
                        Device.Type.ROADM,
                        "Flexgrid PCE",
                        "emulated",
                        "1",
                        roadm.id().toString(),
                        new ChassisId(),
                        annotations.build()));
        devices.updatePorts(
                roadm.id(),
                roadm.ports().stream().map(port -> describe(roadm, port)).collect(toList()));
    }

    void disconnect(Roadm roadm) {
        devices.deviceDisconnected(roadm.id());
    }

    /** The annotations are those from which ONOS's optical model makes an OmsPort or an OchPort. */
    private static PortDescription describe(Roadm roadm, PortNumber port) {
        boolean line = roadm.isLinePort(port.toLong());
        DefaultAnnotations.Builder annotations = line
                ? DefaultAnnotations.builder()
                        .set("minFrequency", roadm.band().lowMHz() + "000000")
                        .set("maxFrequency", roadm.band().highMHz() + "000000")
                        .set("grid", "6250000000")
                : DefaultAnnotations.builder()
                        .set("signalType", OduSignalType.ODU4.name())
                        .set("tunable", "true")
                        .set("lambda", UNTUNED);
        return DefaultPortDescription.builder()
                .withPortNumber(port)
                .isEnabled(true)
                .type(line ? Port.Type.OMS : Port.Type.OCH)
                .portSpeed(0)
                .annotations(annotations.build())
                .build();
    }

    /** Reports each fibre that has come or gone. ONOS heeds only the master of the device at its far end. */
    void updateLinks(boolean withLengths, LinkService known) {
        for (Fibre fibre : plant.get().fibres()) {
            Link present = known.getLink(fibre.from(), fibre.to());
            if (plant.get().isLit(fibre) == (present != null && present.state() == Link.State.ACTIVE)) {
                continue;
            }
            DefaultAnnotations.Builder annotations =
                    DefaultAnnotations.builder().set("linkId", fibre.linkId());
            if (!fibre.riskGroups().isEmpty()) {
                annotations.set("srlgs", String.join("|", fibre.riskGroups()));
            }
            if (withLengths) {
                annotations.set("lengthKm", String.valueOf(fibre.lengthKm()));
            }
            LinkDescription link =
                    new DefaultLinkDescription(fibre.from(), fibre.to(), Link.Type.OPTICAL, true, annotations.build());
            if (plant.get().isLit(fibre)) {
                links.linkDetected(link);
            } else {
                links.linkVanished(link);
            }
        }
    }

    @Override
    public void roleChanged(DeviceId device, MastershipRole role) {
        devices.receivedRoleReply(device, role, role);
    }

    @Override
    public boolean isReachable(DeviceId device) {
        return plant.get().roadm(device).filter(Roadm::isOnline).isPresent();
    }

    @Override
    public void triggerProbe(DeviceId device) {
        // Each change is announced as it happens, so a probe would find nothing new.
    }

    @Override
    public void changePortState(DeviceId device, PortNumber port, boolean enable) {
        throw new UnsupportedOperationException("An emulated port cannot be switched; cut its link with POST /faults.");
    }
}
