package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;

import java.util.Map;
import java.util.function.Supplier;
import org.flexgrid.emulator.plant.Fibre;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Socket;
import org.flexgrid.emulator.plant.Unit;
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

    private static final Map<Socket.Role, Port.Type> TYPES = Map.of(
            Socket.Role.ADD_DROP,
            Port.Type.OCH,
            Socket.Role.TRANSCEIVER,
            Port.Type.OCH,
            Socket.Role.PACKET,
            Port.Type.COPPER);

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

    void connect(Unit unit) {
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder()
                .set(AnnotationKeys.NAME, unit.name())
                .set(
                        AnnotationKeys.DRIVER,
                        unit.type() == Device.Type.TERMINAL_DEVICE
                                ? "flexgrid-emulator-transponder"
                                : "flexgrid-emulator");
        unit.node()
                .position()
                .ifPresent(position -> annotations
                        .set(AnnotationKeys.LATITUDE, String.valueOf(position.latitude()))
                        .set(AnnotationKeys.LONGITUDE, String.valueOf(position.longitude())));
        devices.deviceConnected(
                unit.id(),
                new DefaultDeviceDescription(
                        unit.id().uri(),
                        unit.type(),
                        "Flexgrid PCE",
                        "emulated",
                        "1",
                        unit.id().toString(),
                        new ChassisId(),
                        annotations.build()));
        devices.updatePorts(
                unit.id(),
                unit.sockets().stream().map(socket -> describe(unit, socket)).collect(toList()));
    }

    void disconnect(Unit unit) {
        devices.deviceDisconnected(unit.id());
    }

    /** The annotations are those from which ONOS's optical model makes an OmsPort or an OchPort. */
    private PortDescription describe(Unit unit, Socket socket) {
        Port.Type type = TYPES.getOrDefault(socket.role(), Port.Type.OMS);
        DefaultAnnotations.Builder annotations = DefaultAnnotations.builder().putAll(socket.annotations());
        if (type == Port.Type.OMS || socket.role() == Socket.Role.TRANSCEIVER) {
            annotations
                    .set("minFrequency", socket.band().lowMHz() + "000000")
                    .set("maxFrequency", socket.band().highMHz() + "000000");
        }
        if (type == Port.Type.OMS) {
            // ONOS asks for a port's slices again only when the port changes.
            annotations
                    .set("grid", String.valueOf(Math.round(unit.node().centerStepGHz() * 1e9)))
                    .set("answers", String.valueOf(plant.get().answers(unit)));
        } else if (type == Port.Type.OCH) {
            annotations
                    .set("signalType", OduSignalType.ODU4.name())
                    .set("tunable", "true")
                    .set("lambda", UNTUNED);
        }
        return DefaultPortDescription.builder()
                .withPortNumber(number(socket))
                .isEnabled(true)
                .type(type)
                .portSpeed(0)
                .annotations(annotations.build())
                .build();
    }

    /** Links cite the plain number, whether or not the port has a name. */
    PortNumber number(Socket socket) {
        return plant.get().equipment().has("namedPorts")
                ? PortNumber.portNumber(socket.number(), socket.role().name().replace('_', '-') + "-" + socket.number())
                : PortNumber.portNumber(socket.number());
    }

    /** Reports each fibre that has come or gone. ONOS heeds only the master of the device at its far end. */
    void updateLinks(LinkService known) {
        for (Fibre fibre : plant.get().fibres()) {
            Link present = known.getLink(fibre.from(), fibre.to());
            if (plant.get().isLit(fibre) == (present != null && present.state() == Link.State.ACTIVE)) {
                continue;
            }
            DefaultAnnotations.Builder annotations =
                    DefaultAnnotations.builder().putAll(fibre.annotations()).set("linkId", fibre.linkId());
            boolean isPacket =
                    plant.get().at(fibre.from()).has(fibre.from().port().toLong(), Socket.Role.PACKET);
            LinkDescription link = new DefaultLinkDescription(
                    fibre.from(),
                    fibre.to(),
                    isPacket ? Link.Type.DIRECT : Link.Type.OPTICAL,
                    true,
                    annotations.build());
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
        return plant.get().unit(device).filter(Unit::isOnline).isPresent();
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
