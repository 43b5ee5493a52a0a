package org.flexgrid.netconf.onos;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Lldp;
import org.flexgrid.netconf.model.OpticalPort;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.PortNumber;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.link.DefaultLinkDescription;
import org.onosproject.net.link.LinkDescription;
import org.onosproject.net.link.LinkProviderService;
import org.onosproject.net.link.LinkService;

/** Announces the fibres that LLDP reveals, and those that are configured. Each is vouched for by the device at which it ends. */
final class Links {
    private final DeviceService devices;
    private final LinkService links;
    private final LinkProviderService reports;
    private final Supplier<Collection<OpticalDevice>> all;

    Links(
            DeviceService devices,
            LinkService links,
            LinkProviderService reports,
            Supplier<Collection<OpticalDevice>> all) {
        this.devices = devices;
        this.links = links;
        this.reports = reports;
        this.all = all;
    }

    /** As ONOS's own link providers do. A link that is missing after the return is then given time to be found again. */
    void dropIfOffline(DeviceId device) {
        if (!devices.isAvailable(device)) {
            links.getDeviceLinks(device).stream()
                    .filter(Links::isOurs)
                    .forEach(link -> reports.linkVanished(description(link.src(), link.dst())));
        }
    }

    private static boolean isOurs(Link link) {
        return link.providerId().equals(OpticalProvider.ID);
    }

    /** For the fibres that end at this device. Where it is new, its neighbours look at theirs. */
    void update(OpticalDevice device, boolean isNew) {
        Map<ConnectPoint, Optional<ConnectPoint>> sources = sources(device);
        if (isNew) {
            all.get().stream()
                    .filter(other -> sources.values().stream()
                            .flatMap(Optional::stream)
                            .anyMatch(end -> end.deviceId().equals(other.id)))
                    .forEach(OpticalDevice::presentAgain);
        }
        if (!device.isMaster()) {
            return;
        }
        for (Link link : links.getDeviceIngressLinks(device.id)) {
            Optional<ConnectPoint> source = sources.get(link.dst());
            if (isOurs(link) && (source == null || !source.orElse(link.src()).equals(link.src()))) {
                reports.linkVanished(description(link.src(), link.dst()));
            }
        }
        sources.forEach((end, source) -> source.filter(start -> devices.isAvailable(start.deviceId()))
                .filter(start -> Optional.ofNullable(links.getLink(start, end))
                        .filter(link -> link.state() == Link.State.ACTIVE)
                        .isEmpty())
                .ifPresent(start -> reports.linkDetected(description(start, end))));
    }

    /** By the port at which each fibre ends. The far end is empty where this controller has not discovered that device. */
    private Map<ConnectPoint, Optional<ConnectPoint>> sources(OpticalDevice device) {
        Map<ConnectPoint, Optional<ConnectPoint>> sources = new HashMap<>();
        equipment(device)
                .ifPresent(own -> own.lldp()
                        .neighbours()
                        .forEach((port, neighbour) -> sources.put(point(device, port), find(neighbour))));
        for (OpticalDevice owner : all.get()) {
            for (AccessConfig.Cable cable : owner.cables) {
                if (owner.id.equals(device.id)) {
                    point(device, cable.port).ifPresent(end -> sources.put(end, find(cable.farDevice, cable.farPort)));
                } else if (cable.farDevice.equals(device.id)) {
                    point(device, cable.farPort).ifPresent(end -> sources.put(end, point(owner, cable.port)));
                }
            }
        }
        return sources;
    }

    /** A node id that two devices have proves nothing. */
    private Optional<ConnectPoint> find(Lldp.Neighbour neighbour) {
        List<OpticalDevice> named = all.get().stream()
                .filter(other -> equipment(other)
                        .filter(found -> found.nameplate().nodeId().equals(neighbour.nodeId()))
                        .isPresent())
                .collect(toList());
        return named.size() != 1
                ? Optional.empty()
                : equipment(named.get(0))
                        .flatMap(found -> found.lldp().portOf(neighbour.interfaceName()))
                        .map(port -> point(named.get(0), port));
    }

    private Optional<ConnectPoint> find(DeviceId id, String port) {
        return all.get().stream()
                .filter(other -> other.id.equals(id))
                .findFirst()
                .flatMap(other -> point(other, port));
    }

    /** A sentence for each neighbour or configured link that leads to no known port. */
    List<String> warnings(OpticalDevice device) {
        List<String> warnings = new ArrayList<>();
        equipment(device).ifPresent(own -> {
            own.lldp().neighbours().forEach((port, neighbour) -> {
                if (find(neighbour).isEmpty()) {
                    warnings.add("Port " + port + " sees " + neighbour.interfaceName() + " of " + neighbour.nodeId()
                            + ", which is not on a degree of just one discovered device.");
                }
            });
            for (AccessConfig.Cable cable : device.cables) {
                if (own.port(cable.port).isEmpty()
                        || find(cable.farDevice, cable.farPort).isEmpty()) {
                    warnings.add("The link from " + cable.port + " to " + cable.farPort + " of " + cable.farDevice
                            + " names a port that has not been discovered.");
                }
            }
        });
        return warnings;
    }

    private static Optional<Equipment> equipment(OpticalDevice device) {
        return device.managed.state().equipment();
    }

    private static Optional<ConnectPoint> point(OpticalDevice device, String port) {
        return equipment(device)
                .flatMap(found -> found.port(port))
                .map(OpticalPort::number)
                .map(number -> point(device, number));
    }

    private static ConnectPoint point(OpticalDevice device, long port) {
        return new ConnectPoint(device.id, PortNumber.portNumber(port));
    }

    private static LinkDescription description(ConnectPoint from, ConnectPoint to) {
        return new DefaultLinkDescription(from, to, Link.Type.OPTICAL);
    }
}
