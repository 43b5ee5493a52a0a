package org.flexgrid.pce.app.topology;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Position;
import org.onlab.util.Tools;
import org.onosproject.net.Annotated;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.Port;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.link.LinkService;

/** Reads ROADMs and the fibres between them from ONOS's services. */
public final class TopologyReader {
    private static final Set<Device.Type> ROADMS = EnumSet.of(Device.Type.ROADM, Device.Type.ROADM_OTN);
    private static final Set<Link.Type> PHYSICAL = EnumSet.of(Link.Type.OPTICAL, Link.Type.DIRECT, Link.Type.INDIRECT);
    private static final Set<Device.Type> OTHER_OPTICAL = EnumSet.of(
            Device.Type.OTN,
            Device.Type.TERMINAL_DEVICE,
            Device.Type.OPTICAL_AMPLIFIER,
            Device.Type.FIBER_SWITCH,
            Device.Type.OLS);

    private final DeviceService devices;
    private final LinkService links;
    private final NetworkConfigService configs;
    /** ONOS forgets a link that is cut. It is kept here, as down, until its ports are gone or have another link. */
    private final Map<LinkKey, Link> seen = new HashMap<>();

    public TopologyReader(DeviceService devices, LinkService links, NetworkConfigService configs) {
        this.devices = devices;
        this.links = links;
        this.configs = configs;
    }

    public OpticalTopology read() {
        List<String> warnings = new ArrayList<>();
        List<Device> all = Tools.stream(devices.getDevices())
                .sorted(comparing(device -> device.id().toString(), Points.NATURAL))
                .collect(toList());
        all.stream()
                .filter(device -> OTHER_OPTICAL.contains(device.type()))
                .forEach(device -> warnings.add(
                        device.id() + " is of type " + device.type() + ", which this version does not route through."));
        List<Device> optical =
                all.stream().filter(device -> ROADMS.contains(device.type())).collect(toList());
        Set<DeviceId> ids = optical.stream().map(Device::id).collect(toSet());
        Map<LinkKey, Link> between = new LinkedHashMap<>();
        withVanished(Tools.stream(links.getLinks()).collect(toList()))
                .filter(link -> joins(link, ids))
                .sorted(comparing(Link::src, Points.ORDER).thenComparing(Link::dst, Points.ORDER))
                .forEach(link -> between.put(LinkKey.linkKey(link), link));
        Set<ConnectPoint> linePorts = between.keySet().stream()
                .flatMap(ends -> Stream.of(ends.src(), ends.dst()))
                .collect(toSet());
        Map<DeviceId, Roadm> roadms = roadms(optical, linePorts, warnings);
        Map<String, List<Fibre>> paired = pair(between, roadms);
        warnOfLengths(paired, warnings);
        return new OpticalTopology(List.copyOf(roadms.values()), paired, warnings);
    }

    private Stream<Link> withVanished(List<Link> present) {
        Set<ConnectPoint> starts = present.stream().map(Link::src).collect(toSet());
        Set<ConnectPoint> ends = present.stream().map(Link::dst).collect(toSet());
        seen.keySet()
                .removeIf(link -> starts.contains(link.src())
                        || ends.contains(link.dst())
                        || Stream.of(link.src(), link.dst())
                                .anyMatch(
                                        end -> !(end.elementId() instanceof DeviceId) || devices.getPort(end) == null));
        present.forEach(link -> seen.put(LinkKey.linkKey(link), link));
        return seen.values().stream();
    }

    private static boolean joins(Link link, Set<DeviceId> roadms) {
        return PHYSICAL.contains(link.type())
                && !link.src().elementId().equals(link.dst().elementId())
                && Stream.of(link.src(), link.dst())
                        .allMatch(end -> end.elementId() instanceof DeviceId && roadms.contains(end.deviceId()));
    }

    private Map<DeviceId, Roadm> roadms(List<Device> optical, Set<ConnectPoint> linePorts, List<String> warnings) {
        Map<String, Long> uses = optical.stream()
                .flatMap(device ->
                        Stream.of(device.id().toString(), wantedName(device)).distinct())
                .collect(groupingBy(name -> name, counting()));
        Map<DeviceId, Roadm> roadms = new LinkedHashMap<>();
        for (Device device : optical) {
            String name = wantedName(device);
            if (uses.getOrDefault(name, 0L) > 1 && !name.equals(device.id().toString())) {
                warnings.add(device.id() + " shares the name " + Words.quote(name)
                        + " with another device, so it goes by its id.");
                name = device.id().toString();
            }
            List<ConnectPoint> addDrop = devices.getPorts(device.id()).stream()
                    .filter(port -> port.type() == Port.Type.OCH && port.isEnabled())
                    .map(port -> new ConnectPoint(device.id(), port.number()))
                    .filter(point -> !linePorts.contains(point))
                    .sorted(comparingLong(point -> point.port().toLong()))
                    .collect(toList());
            OptionalDouble latitude = number(device, AnnotationKeys.LATITUDE);
            OptionalDouble longitude = number(device, AnnotationKeys.LONGITUDE);
            Optional<Position> position = Position.of(latitude.orElse(Double.NaN), longitude.orElse(Double.NaN));
            roadms.put(device.id(), new Roadm(device.id(), name, position, devices.isAvailable(device.id()), addDrop));
        }
        return roadms;
    }

    private static String wantedName(Device device) {
        return name(device, AnnotationKeys.NAME).orElse(device.id().toString());
    }

    private Map<String, List<Fibre>> pair(Map<LinkKey, Link> between, Map<DeviceId, Roadm> roadms) {
        Map<String, List<Fibre>> paired = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        Set<LinkKey> done = new HashSet<>();
        between.forEach((ends, link) -> {
            LinkKey backEnds = LinkKey.linkKey(ends.dst(), ends.src());
            if (done.add(ends) && done.add(backEnds)) {
                Roadm from = requireNonNull(roadms.get(ends.src().deviceId()));
                Roadm to = requireNonNull(roadms.get(ends.dst().deviceId()));
                Link back = between.get(backEnds);
                List<Fibre> fibres = back == null
                        ? List.of(fibre(List.of(link), from, to))
                        : List.of(fibre(List.of(link, back), from, to), fibre(List.of(back, link), to, from));
                paired.put(Network.freshId(name(link, "linkId").orElse(from.name() + "-" + to.name()), ids), fibres);
            }
        });
        return paired;
    }

    /** The fibre is the first of {@code ways}; a length given only for the way back counts for both. */
    private Fibre fibre(List<Link> ways, Roadm from, Roadm to) {
        Link link = ways.get(0);
        Link now = links.getLink(link.src(), link.dst());
        List<FlexgridLinkConfig> configured = ways.stream()
                .flatMap(way -> Stream.ofNullable(configs.getConfig(LinkKey.linkKey(way), FlexgridLinkConfig.class)))
                .collect(toList());
        LinkTraits traits = new LinkTraits(Stream.concat(
                        configured.stream().flatMap(config -> config.riskGroups().stream()),
                        ways.stream()
                                .flatMap(way ->
                                        Stream.ofNullable(way.annotations().value("srlgs")))
                                .flatMap(names -> Stream.of(names.split("\\|")))
                                .map(String::strip)
                                .filter(name -> !name.isEmpty()))
                .collect(toList()));
        boolean up = now != null
                && now.state() == Link.State.ACTIVE
                && from.isAvailable()
                && to.isAvailable()
                && isEnabled(link.src())
                && isEnabled(link.dst());
        Map<Fibre.LengthSource, OptionalDouble> lengths = new EnumMap<>(Fibre.LengthSource.class);
        lengths.put(
                Fibre.LengthSource.CONFIGURATION,
                configured.stream()
                        .flatMapToDouble(config -> config.lengthKm().stream())
                        .findFirst());
        lengths.put(
                Fibre.LengthSource.ANNOTATION,
                ways.stream()
                        .flatMapToDouble(way -> number(way, "lengthKm").stream())
                        .filter(km -> km >= 0)
                        .findFirst());
        // Two devices in one place most likely have a default position, and 0 km would let any mode through.
        lengths.put(
                Fibre.LengthSource.COORDINATES,
                from.position().flatMap(start -> to.position().map(start::kmTo)).stream()
                        .mapToDouble(km -> km)
                        .filter(km -> km > 0)
                        .findFirst());
        return lengths.entrySet().stream()
                .filter(length -> length.getValue().isPresent())
                .findFirst()
                .map(length -> new Fibre(LinkKey.linkKey(link), up, length.getValue(), length.getKey(), traits))
                .orElseGet(() -> new Fibre(
                        LinkKey.linkKey(link), up, OptionalDouble.empty(), Fibre.LengthSource.UNKNOWN, traits));
    }

    private boolean isEnabled(ConnectPoint point) {
        Port port = devices.getPort(point);
        return port != null && port.isEnabled();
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

    /** The annotation as a user would type it, if it is fit to be a name. */
    private static Optional<String> name(Annotated subject, String key) {
        try {
            return annotation(subject, key).map(Element::name);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static OptionalDouble number(Annotated subject, String key) {
        try {
            return annotation(subject, key).stream()
                    .mapToDouble(Element::number)
                    .findFirst();
        } catch (InputException e) {
            return OptionalDouble.empty();
        }
    }

    private static Optional<Element> annotation(Annotated subject, String key) {
        return Optional.ofNullable(subject.annotations().value(key))
                .map(value -> Element.of("annotation", Map.of(key, value)).get(key));
    }
}
