package org.flexgrid.pce.sandbox.devices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.sandbox.devices.Tracer.Beam;
import org.flexgrid.pce.sandbox.devices.Tracer.CrossConnect;
import org.flexgrid.pce.sandbox.devices.Tracer.Port;

/** What one OpenROADM device's datastore does to light, and the rules that it breaks. */
final class OpenRoadmReading {
    private static final int THZ = 9;
    private static final int GHZ = 6;
    private static final long USUAL_GRANULARITY_KHZ = 50_000_000;

    private final String name;
    private final Xml device;
    private final Tracer tracer;
    private final Map<String, Xml> interfaces = new LinkedHashMap<>();

    /** The degree or the SRG of each outer port. */
    private final Map<Port, Xml> degrees = new HashMap<>();

    private final Map<Port, Xml> groups = new HashMap<>();
    private final List<CrossConnect> crossConnects = new ArrayList<>();

    private OpenRoadmReading(String name, Xml device, Tracer tracer) {
        this.name = name;
        this.device = device;
        this.tracer = tracer;
        device.all("interface").forEach(entry -> interfaces.put(entry.text("name"), entry));
        for (Xml degree : device.all("degree")) {
            degree.all("connection-ports")
                    .forEach(line -> degrees.put(port(line.text("circuit-pack-name"), line.text("port-name")), degree));
        }
        for (Xml pack : device.all("circuit-packs")) {
            String packName = pack.text("circuit-pack-name");
            owner("shared-risk-group", packName)
                    .ifPresent(group -> pack.all("ports").stream()
                            .filter(port -> port.text("port-qual").equals("roadm-external"))
                            .forEach(port -> groups.put(port(packName, port.text("port-name")), group)));
        }
    }

    /** A beam for each connection from an add port. Fibres are where LLDP says. */
    static List<Beam> beams(Map<String, Xml> dataByName, Tracer tracer) {
        Map<String, OpenRoadmReading> byNodeId = new LinkedHashMap<>();
        dataByName.forEach((name, data) -> data.all("org-openroadm-device")
                .forEach(device ->
                        byNodeId.put(device.text("info/node-id"), new OpenRoadmReading(name, device, tracer))));
        for (OpenRoadmReading roadm : byNodeId.values()) {
            roadm.checkChannels();
            roadm.readConnections();
            for (Xml neighbour : roadm.device.all("protocols/lldp/nbr-list/if-name")) {
                Optional.ofNullable(byNodeId.get(neighbour.text("remoteSysName")))
                        .flatMap(far -> far.linePort(neighbour.text("remotePortId")))
                        .ifPresent(far ->
                                roadm.linePort(neighbour.text("ifName")).ifPresent(near -> tracer.addFibre(near, far)));
            }
        }
        return byNodeId.values().stream()
                .flatMap(roadm -> roadm.crossConnects.stream().filter(way -> roadm.groups.containsKey(way.in())))
                .map(add -> tracer.follow(add, add.passes()))
                .toList();
    }

    private Port port(String pack, String port) {
        return new Port(name, pack + "/" + port);
    }

    private Port portOf(Xml entry) {
        return port(entry.text("supporting-circuit-pack-name"), entry.text("supporting-port"));
    }

    private Optional<Xml> owner(String list, String pack) {
        return device.all(list).stream()
                .filter(entry -> entry.all("circuit-packs/circuit-pack-name").stream()
                        .map(Xml::text)
                        .anyMatch(pack::equals))
                .findFirst();
    }

    /** That of the degree to which a supervisory interface belongs. */
    private Optional<Port> linePort(String supervisory) {
        return Optional.ofNullable(interfaces.get(supervisory))
                .flatMap(entry -> owner("degree", entry.text("supporting-circuit-pack-name")))
                .flatMap(degree -> degree.find("connection-ports"))
                .map(line -> port(line.text("circuit-pack-name"), line.text("port-name")));
    }

    private static Optional<Passband> mediaChannel(Xml entry) {
        return entry.scaled("mc-ttp/min-freq", THZ)
                .flatMap(low -> entry.scaled("mc-ttp/max-freq", THZ).map(high -> new Passband(low, high)));
    }

    private static Optional<Passband> signal(Xml entry) {
        return entry.scaled("nmc-ctp/frequency", THZ)
                .flatMap(centre -> entry.scaled("nmc-ctp/width", GHZ)
                        .filter(width -> width > 0)
                        .map(width -> new Passband(centre - width / 2, centre + width / 2)));
    }

    /** The interfaces on which it rests, on its own port. */
    private Stream<Xml> below(Xml entry) {
        return Stream.of("supporting-interface", "supporting-interface-list")
                .flatMap(leaf -> entry.all(leaf).stream())
                .flatMap(leaf -> Stream.ofNullable(interfaces.get(leaf.text())))
                .filter(lower -> portOf(lower).equals(portOf(entry)));
    }

    private Stream<Passband> slotsBelow(Xml entry) {
        return below(entry).flatMap(lower -> mediaChannel(lower).stream());
    }

    private void checkChannels() {
        List<Map.Entry<Xml, Passband>> slots = new ArrayList<>();
        interfaces.forEach((id, entry) -> {
            Optional<Xml> degree = Optional.ofNullable(degrees.get(portOf(entry)));
            mediaChannel(entry).ifPresent(slot -> {
                slots.add(Map.entry(entry, slot));
                degree.ifPresent(owner -> checkLimits(id, slot, owner));
                if (degree.isPresent()
                        && below(entry)
                                .noneMatch(lower -> lower.identityAt("type").equals("openROADMOpticalMultiplex"))) {
                    tracer.fault(name, id + " rests on no OMS of its port");
                }
            });
            if (degree.isPresent()
                    && signal(entry)
                            .filter(light -> slotsBelow(entry).noneMatch(slot -> slot.contains(light)))
                            .isPresent()) {
                tracer.fault(name, id + " does not lie inside an MC on which it rests");
            }
        });
        Tracer.eachPair(slots, (one, other) -> {
            if (one.getValue().overlaps(other.getValue())
                    && portOf(one.getKey()).equals(portOf(other.getKey()))) {
                tracer.fault(
                        name,
                        one.getKey().text("name") + " and " + other.getKey().text("name") + " overlap on "
                                + portOf(one.getKey()).name());
            }
        });
    }

    /** Against the capabilities of a degree or an SRG. Where it names several profiles, any one will do. */
    private void checkLimits(String id, Passband slot, Xml owner) {
        List<String> named =
                owner.all("mc-capability-profile-name").stream().map(Xml::text).toList();
        List<Optional<String>> breaches = Stream.concat(
                        owner.all("mc-capabilities").stream(),
                        device.all("mc-capability-profile").stream()
                                .filter(profile -> named.contains(profile.text("profile-name"))))
                .map(limits -> breach(slot, limits))
                .toList();
        if (breaches.stream().allMatch(Optional::isPresent)) {
            tracer.fault(
                    name,
                    id + ", " + slot + ", "
                            + breaches.stream()
                                    .flatMap(Optional::stream)
                                    .findFirst()
                                    .orElse("has no stated capability"));
        }
    }

    private static Optional<String> breach(Passband slot, Xml limits) {
        long slotKHz = limits.scaled("slot-width-granularity", GHZ).orElse(USUAL_GRANULARITY_KHZ);
        long stepKHz = limits.scaled("center-freq-granularity", GHZ).orElse(USUAL_GRANULARITY_KHZ);
        long least = limits.scaled("min-slots", 0).orElse(1L);
        long most = limits.scaled("max-slots", 0).orElse(1L);
        if (slot.offsetKHz() % stepKHz != 0 || slot.widthKHz() % slotKHz != 0) {
            return Optional.of("is off the device's grid");
        }
        if (slot.widthKHz() < least * slotKHz || slot.widthKHz() > most * slotKHz) {
            return Optional.of("is not " + least + " to " + most + " slots wide");
        }
        Passband band = new Passband(
                limits.scaled("min-edge-freq", THZ).orElse(0L),
                limits.scaled("max-edge-freq", THZ).orElse(Long.MAX_VALUE));
        return band.contains(slot) ? Optional.empty() : Optional.of("is outside the band");
    }

    private void readConnections() {
        for (Xml connection : device.all("roadm-connections")) {
            String id = connection.text("connection-name");
            List<Xml> ends = Stream.of("source/src-if", "destination/dst-if")
                    .flatMap(end -> Stream.ofNullable(interfaces.get(connection.text(end))))
                    .toList();
            List<Passband> signals =
                    ends.stream().flatMap(end -> signal(end).stream()).toList();
            if (signals.size() < 2 || !signals.get(0).equals(signals.get(1))) {
                tracer.fault(name, id + " does not join two NMCs of the same frequency and width");
                continue;
            }
            CrossConnect way = new CrossConnect(
                    id,
                    portOf(ends.get(0)),
                    portOf(ends.get(1)),
                    signals.get(0),
                    ends.stream().flatMap(this::slotsBelow).toList(),
                    blockage(connection, ends));
            crossConnects.add(way);
            Stream.of(way.in(), way.out())
                    .flatMap(end -> Stream.ofNullable(groups.get(end)))
                    .forEach(group -> way.slots().forEach(slot -> checkLimits(id, slot, group)));
        }
        Tracer.eachPair(crossConnects, this::checkContention);
        tracer.addRoadm(name, crossConnects);
        groups.keySet().forEach(tracer::addDrop);
    }

    private Optional<String> blockage(Xml connection, List<Xml> ends) {
        if (List.of("", "off").contains(connection.text("opticalControlMode"))) {
            return Optional.of("the control mode of " + connection.text("connection-name") + " is off");
        }
        return ends.stream()
                .flatMap(end -> Stream.concat(Stream.of(end), below(end)))
                .filter(entry -> entry.text("administrative-state").equals("outOfService"))
                .map(entry -> entry.text("name") + " is out of service")
                .findFirst();
    }

    /** An SRG adds through one WSS and drops through another. */
    private void checkContention(CrossConnect one, CrossConnect other) {
        if (!occupied(one).overlaps(occupied(other))) {
            return;
        }
        for (List<Port> ports : List.of(List.of(one.in(), other.in()), List.of(one.out(), other.out()))) {
            Xml group = groups.get(ports.get(0));
            if (group != null
                    && group.equals(groups.get(ports.get(1)))
                    && group.text("wavelength-duplication").equals("one-per-srg")) {
                tracer.fault(
                        name,
                        one.name() + " and " + other.name() + " share a frequency in SRG " + group.text("srg-number")
                                + ", which allows it once");
            }
        }
    }

    private static Passband occupied(CrossConnect way) {
        return way.slots().stream().findFirst().orElse(way.passes());
    }
}
