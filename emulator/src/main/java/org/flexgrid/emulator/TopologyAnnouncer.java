package org.flexgrid.emulator;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.flexgrid.emulator.plant.Descriptions;
import org.flexgrid.emulator.plant.Fibre;
import org.flexgrid.emulator.plant.Plant;
import org.flexgrid.emulator.plant.Socket;
import org.flexgrid.emulator.plant.Unit;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DefaultAnnotations;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.MastershipRole;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DeviceProvider;
import org.onosproject.net.device.DeviceProviderRegistry;
import org.onosproject.net.device.DeviceProviderService;
import org.onosproject.net.device.DeviceService;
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

    private final DeviceProviderRegistry deviceRegistry;
    private final LinkProviderRegistry linkRegistry;
    private final Supplier<Plant> plant;
    private final DeviceProviderService devices;
    private final LinkProviderService links;
    private final Set<DeviceId> connected = new HashSet<>();
    private final Set<DeviceId> answering = new HashSet<>();
    /** Those whose session dropped. ONOS disabled their ports then and, as with NETCONF, nothing announces them again. */
    private final Set<DeviceId> portsForgotten = new HashSet<>();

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

    /** Reports each unit that has come or gone, and the ports that have changed on those of which this is the master. */
    void updateDevices(DeviceService known) {
        // ONOS registers ports in the order in which they come, and takes minutes over those of a large network.
        for (Unit unit : plant.get().units()) {
            if (unit.isReachable() && connected.add(unit.id())) {
                devices.deviceConnected(unit.id(), Descriptions.device(unit));
                announceLinePorts(unit, known);
            }
        }
        for (Unit unit : plant.get().units()) {
            if (!unit.isOnline()) {
                portsForgotten.remove(unit.id());
            }
            if (unit.isReachable()) {

                updatePorts(unit, known);
            } else if (connected.remove(unit.id())) {
                devices.deviceDisconnected(unit.id());
                if (unit.isOnline()) {
                    portsForgotten.add(unit.id());
                }
            }
        }
    }

    private void announceLinePorts(Unit unit, DeviceService known) {
        if (known.getRole(unit.id()) == MastershipRole.MASTER
                && known.getPorts(unit.id()).isEmpty()) {
            devices.updatePorts(
                    unit.id(),
                    unit.sockets().stream()
                            .filter(socket -> socket.role() == Socket.Role.LINE)
                            .map(socket -> Descriptions.port(plant.get(), unit, socket))
                            .collect(toList()));
        }
    }

    private void updatePorts(Unit unit, DeviceService known) {
        List<Port> ports = known.getPorts(unit.id());
        if (ports.isEmpty() || ports.stream().anyMatch(Port::isEnabled)) {
            portsForgotten.remove(unit.id());
        }
        if (portsForgotten.contains(unit.id()) || known.getRole(unit.id()) != MastershipRole.MASTER) {
            return;
        }
        boolean startsToAnswer = plant.get().answers(unit) && answering.add(unit.id());
        if (startsToAnswer || ports.size() < unit.sockets().size()) {
            devices.updatePorts(unit.id(), Descriptions.ports(plant.get(), unit));
            return;
        }
        for (Port port : ports) {
            Socket socket = unit.socket(port.number().toLong());
            if (port.isEnabled() ? reportsLoss(unit.point(socket)) : plant.get().hasSignal(unit.point(socket))) {
                devices.portStatusChanged(unit.id(), Descriptions.port(plant.get(), unit, socket));
            }
        }
    }

    /** A cut between units that both answer shows only as a lost link, as where a driver sends no alarms. */
    private boolean reportsLoss(ConnectPoint port) {
        return !plant.get().hasSignal(port)
                && !plant.get()
                        .at(plant.get().fibreTo(port).orElseThrow().from())
                        .isReachable();
    }

    /** ONOS's link providers drop the links of a device that has gone offline, and find none on disabled ports. */
    private static boolean hasLinks(Unit unit, DeviceService known) {
        return known.isAvailable(unit.id())
                && known.getPorts(unit.id()).stream().anyMatch(Port::isEnabled);
    }

    /** Reports each fibre that has come or gone. ONOS takes a new one only from the master of its far end, and a lost one from anybody. */
    void updateLinks(LinkService known, DeviceService knownDevices) {
        Set<DeviceId> linked = plant.get().units().stream()
                .filter(unit -> hasLinks(unit, knownDevices))
                .map(Unit::id)
                .collect(toSet());
        for (Fibre fibre : plant.get().fibres()) {
            Link present = known.getLink(fibre.from(), fibre.to());
            boolean isDiscovered = plant.get().isLit(fibre)
                    && linked.contains(fibre.from().deviceId())
                    && linked.contains(fibre.to().deviceId());
            if (isDiscovered == (present != null && present.state() == Link.State.ACTIVE)) {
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
            if (isDiscovered) {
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
        return plant.get().unit(device).filter(Unit::isReachable).isPresent();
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
