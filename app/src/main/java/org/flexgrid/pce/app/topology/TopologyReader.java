package org.flexgrid.pce.app.topology;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.network.NetworkFormat;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.network.Position;
import org.flexgrid.pce.spectrum.ChannelGrid;
import org.flexgrid.pce.spectrum.WidthLimits;
import org.onlab.util.Tools;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.driver.DriverService;
import org.onosproject.net.link.LinkService;

/** Reads ROADMs, their transponders and the fibres between them from ONOS's services. */
public final class TopologyReader {
    private static final Set<Link.Type> PHYSICAL = EnumSet.of(Link.Type.OPTICAL, Link.Type.DIRECT, Link.Type.INDIRECT);

    private final DeviceService devices;
    private final LinkService links;
    private final NetworkConfigService configs;
    private final DialectReader dialectReader;

    /** ONOS forgets a link that is cut. It is kept here, as down, until its ports are gone or have another link. */
    private final Map<LinkKey, Link> seen = new HashMap<>();

    public TopologyReader(
            DeviceService devices, LinkService links, NetworkConfigService configs, DriverService drivers) {
        this.dialectReader = new DialectReader(drivers);
        this.devices = devices;
        this.links = links;
        this.configs = configs;
    }

    public OpticalTopology read() {
        Wiring wiring = new Wiring(
                devices,
                links,
                configs,
                withVanished(Tools.stream(links.getLinks())
                        .filter(link -> PHYSICAL.contains(link.type()))
                        .collect(toList())));
        FibreReader fibres = new FibreReader(wiring);
        List<Chain> lines = wiring.chains().stream()
                .filter(chain -> wiring.isRoadm(chain.start()) && wiring.isRoadm(chain.end()))
                .collect(toList());
        Map<DeviceId, Dialect> dialects = dialectReader.read(wiring);
        Map<DeviceId, Roadm> roadms = roadms(wiring, new AddDropReader(wiring, fibres, dialects), lines, dialects);
        Map<String, List<Fibre>> paired = pair(wiring, fibres, lines, roadms);
        warnOfLengths(paired, wiring.warnings);
        Map<ConnectPoint, List<Frequencies>> bands = lines.stream()
                .flatMap(chain -> chain.ports().stream())
                .distinct()
                .collect(toMap(point -> point, point -> List.of(wiring.stated(point), wiring.configured(point))));
        return new OpticalTopology(
                List.copyOf(roadms.values()), paired, bands, dialects, wiring.hasUnmodelledDevices(), wiring.warnings);
    }

    private Collection<Link> withVanished(List<Link> present) {
        Set<ConnectPoint> starts = present.stream().map(Link::src).collect(toSet());
        Set<ConnectPoint> ends = present.stream().map(Link::dst).collect(toSet());
        seen.keySet()
                .removeIf(link -> starts.contains(link.src())
                        || ends.contains(link.dst())
                        || Stream.of(link.src(), link.dst())
                                .anyMatch(
                                        end -> !(end.elementId() instanceof DeviceId) || devices.getPort(end) == null));
        present.forEach(link -> seen.put(LinkKey.linkKey(link), link));
        return seen.values();
    }

    private static Map<DeviceId, Roadm> roadms(
            Wiring wiring, AddDropReader addDrops, List<Chain> lines, Map<DeviceId, Dialect> dialects) {
        Map<String, Long> uses = wiring.roadms().stream()
                .flatMap(device -> Stream.of(device.id().toString(), wiring.name(device.id()))
                        .distinct())
                .collect(groupingBy(name -> name, counting()));
        Map<DeviceId, List<ConnectPoint>> linePorts = lines.stream()
                .flatMap(chain -> Stream.of(chain.start(), chain.end()))
                .collect(groupingBy(ConnectPoint::deviceId));
        Map<DeviceId, Roadm> roadms = new LinkedHashMap<>();
        for (Device device : wiring.roadms()) {
            String name = wiring.name(device.id());
            if (uses.getOrDefault(name, 0L) > 1 && !name.equals(device.id().toString())) {
                wiring.warnings.add(device.id() + " shares the name " + Words.quote(name)
                        + " with another device, so it goes by its id.");
                name = device.id().toString();
            }
            List<AddDrop> ends = addDrops.read(device.id());
            Map<String, List<AddDrop>> regenerators = new LinkedHashMap<>();
            ends.forEach(end -> addDrops.regenerator(end)
                    .ifPresent(id -> regenerators
                            .computeIfAbsent(id, key -> new ArrayList<>())
                            .add(end)));
            regenerators.forEach((id, sides) -> {
                if (sides.size() != 2) {
                    wiring.warnings.add("The regenerator " + Words.quote(id) + " of " + device.id()
                            + " is not used, because it has " + Words.count(sides.size(), "port") + " and needs 2.");
                }
            });
            Optional<Position> position = Position.of(
                    Annotations.number(device, AnnotationKeys.LATITUDE).orElse(Double.NaN),
                    Annotations.number(device, AnnotationKeys.LONGITUDE).orElse(Double.NaN));
            Node node = new Node(name, position, OptionalInt.empty())
                    .withGrid(requireNonNull(dialects.get(device.id())).grid().and(ownGrid(wiring, device)))
                    .withWidths(widths(wiring, device))
                    .withCenterStepGHz(
                            centerStepGHz(wiring, device.id(), linePorts.getOrDefault(device.id(), List.of())));
            if (!node.grid().hasWidth(node.grid().widened(1))) {
                wiring.warnings.add(
                        name
                                + " passes no channel, because its dialect, its fixed grid and its widths have none in common.");
            }
            roadms.put(
                    device.id(),
                    new Roadm(
                            device.id(),
                            node,
                            wiring.isAvailable(device.id()),
                            ends,
                            regenerators.values(),
                            new AddDropGroups(wiring, device.id())));
        }
        return roadms;
    }

    private static ChannelGrid ownGrid(Wiring wiring, Device device) {
        return wiring.config(device.id())
                .flatMap(FlexgridDeviceConfig::fixedGrid)
                .or(() -> Annotations.read(device, "fixedGridGHz", NetworkFormat::fixedGrid))
                .orElse(ChannelGrid.FLEXIBLE);
    }

    /** Key by key, the configuration comes first. Annotations that leave no width are passed over. */
    private static WidthLimits widths(Wiring wiring, Device device) {
        Function<String, OptionalDouble> annotated = key -> Annotations.read(device, key, NetworkFormat::width).stream()
                .mapToDouble(ghz -> ghz)
                .findFirst();
        Optional<FlexgridDeviceConfig> config = wiring.config(device.id());
        try {
            return config.map(given -> given.widths(annotated))
                    .orElseGet(() -> NetworkFormat.widths(Element.of("annotations", Map.of()), annotated));
        } catch (InputException e) {
            wiring.warnings.add("The widths in the annotations of " + device.id() + " are not used. " + e.getMessage());
            return config.map(given -> given.widths(key -> OptionalDouble.empty()))
                    .orElse(WidthLimits.NONE);
        }
    }

    /** Some drivers state a coarser grid than their WSS has, so the configuration comes first. */
    private static double centerStepGHz(Wiring wiring, DeviceId device, List<ConnectPoint> linePorts) {
        return wiring.config(device)
                .map(FlexgridDeviceConfig::centerStepGHz)
                .orElse(OptionalDouble.empty())
                .orElseGet(() -> linePorts.stream()
                        .flatMap(point -> wiring.port(point).stream())
                        .flatMapToDouble(port -> Annotations.number(port, "grid").stream())
                        .map(hertz -> hertz / 1e9)
                        .filter(Node::isCenterStep)
                        .max()
                        .orElse(6.25));
    }

    private static Map<String, List<Fibre>> pair(
            Wiring wiring, FibreReader fibres, List<Chain> lines, Map<DeviceId, Roadm> roadms) {
        Map<String, List<Fibre>> paired = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        Set<LinkKey> done = new HashSet<>();
        for (Chain chain : lines) {
            if (done.add(chain.ends())) {
                Node from = requireNonNull(roadms.get(chain.start().deviceId())).node();
                Node to = requireNonNull(roadms.get(chain.end().deviceId())).node();
                List<Fibre> both = new ArrayList<>(List.of(fibres.read(chain, from.position(), to.position())));
                wiring.back(chain)
                        .filter(back -> done.add(back.ends()))
                        .ifPresent(back -> both.add(fibres.read(back, to.position(), from.position())));
                paired.put(
                        Network.freshId(
                                Annotations.name(chain.links.get(0), "linkId").orElse(from.name() + "-" + to.name()),
                                ids),
                        both);
            }
        }
        return paired;
    }

    private static void warnOfLengths(Map<String, List<Fibre>> paired, List<String> warnings) {
        paired.forEach((id, fibres) -> {
            LinkKey ends = fibres.get(0).ends();
            if (fibres.get(0).lengthKm().isEmpty()) {
                warnings.add("The link " + id + " is not used, because its length is unknown. Set links/"
                        + Points.text(ends.src()) + "-" + Points.text(ends.dst())
                        + "/flexgrid/lengthKm in the network configuration.");
            }
        });
        long estimated = paired.values().stream()
                .filter(fibres -> fibres.get(0).lengthSource() == Fibre.LengthSource.COORDINATES)
                .count();
        if (estimated > 0) {
            warnings.add("The length of " + Words.count(estimated, "link")
                    + " is the distance between coordinates. Real fibre is longer, so a mode may not reach.");
        }
    }
}
