package org.flexgrid.netconf.openroadm;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexgrid.netconf.model.Channel;
import org.flexgrid.netconf.model.Equipment;
import org.flexgrid.netconf.model.Grid;
import org.flexgrid.netconf.model.Lldp;
import org.flexgrid.netconf.model.Nameplate;
import org.flexgrid.netconf.model.OpticalPort;
import org.flexgrid.netconf.xml.Element;

/** A ROADM's degrees, add/drop groups, grid and neighbours, from one reply. A device may leave out any of its state. */
final class Discovery {
    private static final Pattern ADD_DROP_POINT = Pattern.compile("SRG\\d+-PP([1-9]\\d{0,2})(-.*)?");
    private static final long PORTS_OF_A_GROUP = 1000;
    private static final long DEFAULT_STEP_MHZ = 50_000;

    private final Element device;
    private final Release release;
    private final Channel usualBand;
    private final Map<String, Element> packs = new HashMap<>();
    private final List<OpticalPort> ports = new ArrayList<>();
    private final Map<Long, Termination> inputs = new HashMap<>();
    private final Map<Long, Termination> outputs = new HashMap<>();
    private final Map<String, Long> degreeOfPack = new HashMap<>();

    final Equipment equipment;

    /** A port with the name of its circuit pack. */
    private static final class PackPort {
        final String pack;
        final Element port;

        PackPort(String pack, Element port) {
            this.pack = pack;
            this.port = port;
        }

        String name() {
            return port.text("port-name");
        }

        boolean is(String direction) {
            return port.text("port-direction").equals(direction);
        }
    }

    Discovery(Element device, Release release, Channel usualBand) throws IOException {
        this.device = device;
        this.release = release;
        this.usualBand = usualBand;
        device.all("circuit-packs").forEach(pack -> packs.put(pack.text("circuit-pack-name"), pack));
        device.all("degree").forEach(this::readDegree);
        device.all("shared-risk-group").forEach(this::readGroup);
        equipment = new Equipment(nameplate(), ports, lldp(), Map.of());
    }

    /** It leaves out the users, whose passwords some devices give. */
    static Element filter(Release release) {
        Element filter = new Element("org-openroadm-device", Release.DEVICE)
                .select("info", "circuit-packs", "interface", "protocols", "degree", "shared-risk-group");
        return release == Release.V7_1 ? filter.select("mc-capability-profile") : filter;
    }

    /** Where light enters at the port of this number. */
    Optional<Termination> input(long number) {
        return Optional.ofNullable(inputs.get(number));
    }

    Optional<Termination> output(long number) {
        return Optional.ofNullable(outputs.get(number));
    }

    /** By circuit pack and port. */
    Map<List<String>, Termination> terminations() {
        Map<List<String>, Termination> all = new HashMap<>();
        Stream.concat(inputs.values().stream(), outputs.values().stream())
                .forEach(end -> all.put(List.of(end.circuitPack, end.port), end));
        return all;
    }

    /** Whether the device lists under its ports the interfaces that they have. */
    boolean listsInterfaces() {
        return !device.all("circuit-packs", "ports", "interfaces").isEmpty();
    }

    private void readDegree(Element degree) {
        long number = degree.number("degree-number").orElse(BigDecimal.ZERO).longValue();
        List<PackPort> ends = degree.all("connection-ports").stream()
                .flatMap(reference -> resolve(reference).stream())
                .collect(toList());
        Optional<PackPort> in = ends.stream().filter(end -> !end.is("tx")).findFirst();
        Optional<PackPort> out = in.filter(end -> !end.is("rx"))
                .or(() -> ends.stream().filter(end -> end.is("tx")).findFirst());
        if (number > 0 && in.isPresent() && out.isPresent()) {
            degree.texts("circuit-packs", "circuit-pack-name").forEach(pack -> degreeOfPack.put(pack, number));
            OpticalPort port = add(number, "DEG" + number, in.get(), out.get(), degree);
            boolean isLossKnown = output(number).stream()
                    .flatMap(end -> Configuration.spanLossDb(device.all("interface"), end).stream())
                    .findAny()
                    .isPresent();
            ports.add(
                    isLossKnown
                            ? port
                            : port.withNote("configured, power not set: the OTS interface of DEG" + number
                                    + " has no span-loss-transmit."));
        }
    }

    private void readGroup(Element group) {
        long srg = group.number("srg-number").orElse(BigDecimal.ZERO).longValue();
        boolean isContentionless = group.text("wavelength-duplication").equals("one-per-degree");
        List<PackPort> external = group.texts("circuit-packs", "circuit-pack-name").stream()
                .distinct()
                .flatMap(this::portsOf)
                .filter(end -> end.port.text("port-qual").equals("roadm-external") && !end.is("tx"))
                .collect(toList());
        for (PackPort in : srg > 0 ? external : List.<PackPort>of()) {
            Optional<PackPort> out =
                    in.is("rx") ? in.port.find("partner-port").flatMap(this::resolve) : Optional.of(in);
            Optional<Long> point = point(in)
                    .filter(own -> external.stream()
                            .noneMatch(other -> other != in && point(other).equals(Optional.of(own))));
            String name = in.pack + "/" + in.name();
            out.map(end -> add(
                            point.map(own -> srg * PORTS_OF_A_GROUP + own).orElse(OpticalPort.numberFor(name)),
                            "SRG" + srg + "-" + point.map(own -> "PP" + own).orElse(name),
                            in,
                            end,
                            group))
                    .ifPresent(port -> ports.add(isContentionless ? port : port.inGroup("SRG" + srg)));
        }
    }

    private static Optional<Long> point(PackPort end) {
        Matcher matcher = ADD_DROP_POINT.matcher(end.port.text("logical-connection-point"));
        return matcher.matches() ? Optional.of(Long.parseLong(matcher.group(1))) : Optional.empty();
    }

    private OpticalPort add(long number, String name, PackPort in, PackPort out, Element owner) {
        boolean isDegree = owner.name().equals("degree");
        Termination input = new Termination(in.pack, in.name(), in == out ? name : name + "-RX", number, isDegree);
        Termination output = in == out ? input : new Termination(out.pack, out.name(), name + "-TX", number, isDegree);
        inputs.put(number, input);
        outputs.put(number, output);
        boolean isUp = Stream.concat(
                        Stream.of(in.port, out.port),
                        device.all("interface").stream()
                                .filter(any -> isDegree && InterfaceType.OTS.isOf(any) && input.supports(any)))
                .flatMap(part -> Stream.of(part.text("operational-state"), part.text("administrative-state")))
                .noneMatch("outOfService"::equals);
        return new OpticalPort(
                number,
                List.of(name),
                isDegree ? OpticalPort.Role.LINE : OpticalPort.Role.ADD_DROP,
                isUp,
                grid(in.port, owner));
    }

    private Stream<PackPort> portsOf(String pack) {
        return Stream.ofNullable(packs.get(pack))
                .flatMap(found -> found.all("ports").stream())
                .map(port -> new PackPort(pack, port));
    }

    private Optional<PackPort> resolve(Element reference) {
        return portsOf(reference.text("circuit-pack-name"))
                .filter(end -> end.name().equals(reference.text("port-name")))
                .findFirst();
    }

    /** A port's own profiles come before those of its degree or group. Of several, the one with the finest steps is used. */
    private Grid grid(Element port, Element owner) {
        String key = "mc-capability-profile-name";
        List<String> named = port.texts(key).isEmpty() ? owner.texts(key) : port.texts(key);
        return Stream.concat(
                        owner.all("mc-capabilities").stream(),
                        device.all("mc-capability-profile").stream()
                                .filter(profile -> named.contains(profile.text("profile-name"))))
                .map(this::grid)
                .min(comparingLong(grid -> grid.centerStepMHz() + grid.widthStepMHz()))
                .orElseGet(() -> grid(new Element("mc-capabilities")));
    }

    private Grid grid(Element limits) {
        Function<String, Long> step = leaf -> limits.number(leaf)
                .map(gigahertz -> gigahertz.movePointRight(3).longValue())
                .filter(megahertz -> megahertz > 0 && megahertz <= usualBand.widthMHz())
                .orElse(DEFAULT_STEP_MHZ);
        Function<String, Long> slots = leaf -> limits.number(leaf)
                .map(count -> Math.max(1, Math.min(count.longValue(), Integer.MAX_VALUE)))
                .orElse(1L);
        long slot = step.apply("slot-width-granularity");
        Channel band = Channel.betweenTHz(
                limits.number("min-edge-freq").orElse(Channel.terahertz(usualBand.lowMHz())),
                limits.number("max-edge-freq").orElse(Channel.terahertz(usualBand.highMHz())));
        return new Grid(
                band,
                step.apply("center-freq-granularity"),
                slot,
                slot * slots.apply("min-slots"),
                slot * slots.apply("max-slots"));
    }

    private Lldp lldp() {
        Map<String, Long> degrees = new HashMap<>();
        for (Element any : device.all("interface")) {
            degreeOf(any.text("supporting-circuit-pack-name"))
                    .ifPresent(degree -> degrees.put(any.text("name"), degree));
        }
        Map<Long, Lldp.Neighbour> neighbours = new HashMap<>();
        for (Element seen : device.all("protocols", "lldp", "nbr-list", "if-name")) {
            Long degree = degrees.get(seen.text("ifName"));
            if (degree != null && !seen.text("remoteSysName").isEmpty()) {
                neighbours.put(degree, new Lldp.Neighbour(seen.text("remoteSysName"), seen.text("remotePortId")));
            }
        }
        return new Lldp(neighbours, degrees);
    }

    /** The supervisory channel is often on a plug in the degree's own circuit pack. */
    private Optional<Long> degreeOf(String pack) {
        Set<String> passed = new HashSet<>();
        String at = pack;
        while (!degreeOfPack.containsKey(at) && passed.add(at)) {
            Element known = packs.get(at);
            at = known == null ? at : known.text("parent-circuit-pack", "circuit-pack-name");
        }
        return Optional.ofNullable(degreeOfPack.get(at));
    }

    private Nameplate nameplate() {
        List<BigDecimal> position = Stream.of("latitude", "longitude")
                .flatMap(leaf -> device.number("info", "geoLocation", leaf).stream())
                .collect(toList());
        return new Nameplate(
                release.title,
                device.text("info", "node-id"),
                device.text("info", "vendor"),
                device.text("info", "model"),
                device.text("info", "softwareVersion"),
                device.text("info", "serial-id"),
                position.size() == 2 ? position : List.of());
    }
}
