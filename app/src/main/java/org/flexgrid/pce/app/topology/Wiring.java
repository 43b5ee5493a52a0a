package org.flexgrid.pce.app.topology;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flexgrid.pce.app.config.FlexgridDeviceConfig;
import org.flexgrid.pce.app.config.FlexgridLinkConfig;
import org.flexgrid.pce.app.config.FlexgridPortConfig;
import org.flexgrid.pce.format.Element;
import org.onlab.util.Tools;
import org.onosproject.net.AnnotationKeys;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.Link;
import org.onosproject.net.LinkKey;
import org.onosproject.net.Port;
import org.onosproject.net.PortNumber;
import org.onosproject.net.config.Config;
import org.onosproject.net.config.NetworkConfigService;
import org.onosproject.net.device.DeviceService;
import org.onosproject.net.intent.OpticalPathIntent;
import org.onosproject.net.link.LinkService;

/** ONOS's optical devices and their links at one moment: which port leads where, and which is whose way back. */
final class Wiring {
    private static final Set<Device.Type> ROADMS = EnumSet.of(Device.Type.ROADM, Device.Type.ROADM_OTN);
    private static final Set<Device.Type> TRANSPONDERS = EnumSet.of(Device.Type.OTN, Device.Type.TERMINAL_DEVICE);

    final List<String> warnings = new ArrayList<>();

    private final DeviceService devices;
    private final LinkService links;
    private final NetworkConfigService configs;
    private final Map<DeviceId, Device> byId = new LinkedHashMap<>();
    private final Map<DeviceId, List<Link>> leaving;
    private final Map<ConnectPoint, ConnectPoint> partners = new HashMap<>();
    private final Map<Class<?>, Predicate<Object>> configured = new HashMap<>();
    private final Map<LinkKey, Chain> chains = new LinkedHashMap<>();

    /** {@code known} has the links that are down too. */
    Wiring(DeviceService devices, LinkService links, NetworkConfigService configs, Collection<Link> known) {
        this.devices = devices;
        this.links = links;
        this.configs = configs;
        Tools.stream(devices.getDevices())
                .sorted(comparing(device -> device.id().toString(), Points.NATURAL))
                .forEach(device -> byId.put(device.id(), device));
        List<Link> optical = known.stream()
                .filter(link -> isOptical(link.src())
                        && isOptical(link.dst())
                        && !link.src().elementId().equals(link.dst().elementId()))
                .sorted(comparing(Link::src, Points.ORDER).thenComparing(Link::dst, Points.ORDER))
                .collect(toList());
        leaving = optical.stream().collect(groupingBy(link -> link.src().deviceId()));
        optical.stream()
                .filter(link -> !isAmplifier(link.src()))
                .forEach(link -> follow(link).ifPresent(chain -> chains.put(chain.ends(), chain)));
        for (Device device : byId.values()) {
            if (ROADMS.contains(device.type()) || TRANSPONDERS.contains(device.type())) {
                devices.getPorts(device.id()).forEach(port -> pair(new ConnectPoint(device.id(), port.number()), port));
            } else if (OpticalTopology.isUnmodelled(device)) {
                warnings.add(device.id() + " is of type " + device.type() + ", which is not routed through.");
            }
        }
    }

    /** Drivers annotate one port of a pair or both, and some write 0 for none. */
    private void pair(ConnectPoint point, Port port) {
        Annotations.read(port, OpticalPathIntent.REVERSE_PORT_ANNOTATION_KEY, Element::longInteger)
                .map(number -> new ConnectPoint(point.deviceId(), PortNumber.portNumber(number)))
                .filter(other -> port(other).isPresent())
                .ifPresent(other -> {
                    partners.put(point, other);
                    partners.putIfAbsent(other, point);
                });
    }

    private Optional<Chain> follow(Link first) {
        List<Link> passed = new ArrayList<>(List.of(first));
        for (Link last = first; isAmplifier(last.dst()); last = passed.get(passed.size() - 1)) {
            Link in = last;
            List<Link> onward = leaving.getOrDefault(in.dst().deviceId(), List.of()).stream()
                    .filter(out -> !out.dst().deviceId().equals(in.src().deviceId()) && !passed.contains(out))
                    .collect(toList());
            if (onward.size() != 1) {
                warnings.add("Light that enters the amplifier at " + Points.text(in.dst()) + " has " + onward.size()
                        + " ways on, so that fibre is not used. It needs exactly one.");
                return Optional.empty();
            }
            passed.add(onward.get(0));
        }
        return Optional.of(new Chain(passed))
                .filter(chain -> !chain.start().deviceId().equals(chain.end().deviceId()));
    }

    private boolean has(ConnectPoint point, Predicate<Device.Type> type) {
        return point.elementId() instanceof DeviceId
                && Optional.ofNullable(byId.get(point.deviceId()))
                        .map(Device::type)
                        .filter(type)
                        .isPresent();
    }

    private boolean isOptical(ConnectPoint point) {
        return has(point, Wiring::isOptical);
    }

    static boolean isOptical(Device.Type type) {
        return ROADMS.contains(type) || TRANSPONDERS.contains(type) || type == Device.Type.OPTICAL_AMPLIFIER;
    }

    private boolean isAmplifier(ConnectPoint point) {
        return has(point, Device.Type.OPTICAL_AMPLIFIER::equals);
    }

    boolean isRoadm(ConnectPoint point) {
        return has(point, ROADMS::contains);
    }

    boolean isTransponder(ConnectPoint point) {
        return has(point, TRANSPONDERS::contains);
    }

    /** In a natural order of their ids. */
    List<Device> roadms() {
        return byId.values().stream()
                .filter(device -> ROADMS.contains(device.type()))
                .collect(toList());
    }

    /** The ROADMs and the transponders. */
    List<Device> programmable() {
        return byId.values().stream()
                .filter(device -> ROADMS.contains(device.type()) || TRANSPONDERS.contains(device.type()))
                .collect(toList());
    }

    /** Whether ONOS has devices that switch light, and that we do not route through. */
    boolean hasUnmodelledDevices() {
        return byId.values().stream().anyMatch(OpticalTopology::isUnmodelled);
    }

    /** Its name annotation, or else its id. */
    String name(DeviceId device) {
        return Optional.ofNullable(byId.get(device))
                .flatMap(known -> Annotations.name(known, AnnotationKeys.NAME))
                .orElse(device.toString());
    }

    Collection<Chain> chains() {
        return chains.values();
    }

    /** The other port of a one-way pair; else the port itself. */
    ConnectPoint partner(ConnectPoint point) {
        return partners.getOrDefault(point, point);
    }

    Optional<Chain> back(Chain chain) {
        return Optional.ofNullable(chains.get(LinkKey.linkKey(partner(chain.end()), partner(chain.start()))));
    }

    boolean isUp(Chain chain) {
        return chain.links.stream()
                        .map(link -> links.getLink(link.src(), link.dst()))
                        .allMatch(now -> now != null && now.state() == Link.State.ACTIVE)
                && chain.ports().stream().allMatch(point -> isAvailable(point.deviceId()) && isEnabled(point));
    }

    boolean isAvailable(DeviceId device) {
        return devices.isAvailable(device);
    }

    boolean isEnabled(ConnectPoint point) {
        return port(point).filter(Port::isEnabled).isPresent();
    }

    List<Port> ports(DeviceId device) {
        return devices.getPorts(device);
    }

    Optional<Port> port(ConnectPoint point) {
        return Optional.ofNullable(devices.getPort(point));
    }

    Optional<FlexgridPortConfig> config(ConnectPoint point) {
        return config(
                new ConnectPoint(
                        point.deviceId(), PortNumber.portNumber(point.port().toLong())),
                ConnectPoint.class,
                FlexgridPortConfig.class);
    }

    Optional<FlexgridLinkConfig> config(LinkKey link) {
        return config(link, LinkKey.class, FlexgridLinkConfig.class);
    }

    Optional<FlexgridDeviceConfig> config(DeviceId device) {
        return config(device, DeviceId.class, FlexgridDeviceConfig.class);
    }

    /** Asking for each subject would be a read of ONOS's storage for every port of the network. */
    private <S, C extends Config<S>> Optional<C> config(S subject, Class<S> kind, Class<C> type) {
        return configured.computeIfAbsent(type, any -> subjects(kind, type)).test(subject)
                ? Optional.ofNullable(configs.getConfig(subject, type))
                : Optional.empty();
    }

    /** ONOS cannot list them once its storage has mixed other entries in. */
    private <S, C extends Config<S>> Predicate<Object> subjects(Class<S> kind, Class<C> type) {
        try {
            return Set.<Object>copyOf(configs.getSubjects(kind, type))::contains;
        } catch (RuntimeException e) {
            return subject -> true;
        }
    }

    /** As its driver annotates it. */
    Frequencies stated(ConnectPoint point) {
        Function<String, OptionalDouble> terahertz = key -> port(point).stream()
                .flatMapToDouble(port -> Annotations.number(port, key).stream())
                .map(hertz -> hertz / 1e12)
                .findFirst();
        return Frequencies.ofTHz(terahertz.apply("minFrequency"), terahertz.apply("maxFrequency"));
    }

    Frequencies configured(ConnectPoint point) {
        return config(point)
                .map(given -> Frequencies.ofTHz(given.lowestTHz(), given.highestTHz()))
                .orElse(Frequencies.ALL);
    }
}
