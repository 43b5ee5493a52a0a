package org.flexgrid.emulator.plant;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.network.LinkFormat;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.intent.OpticalPathIntent;

/**
 * Builds the units and fibres for a network. A ROADM has line ports from 1, add/drop ports from 101 and regenerators' ports from
 * 3001. Where ports are one-way, each of the first two kinds only sends, and its partner that receives is 10000 higher.
 */
final class Assembly {
    private static final int FIRST_REGENERATOR_PORT = 3001;
    private static final int PARTNER = 10_000;
    private static final int FIRST_CLIENT_PORT = 4001;
    private static final int PACKET_PORT = 5001;
    private static final int NARROWED_SLOTS = 8;

    final List<Unit> units = new ArrayList<>();
    final List<Fibre> fibres = new ArrayList<>();

    private final Network network;
    private final Equipment equipment;
    private final int firstDevice;

    /** A port, or a pair of one-way ports. */
    private static final class Plug {
        final ConnectPoint out;
        final ConnectPoint in;

        Plug(ConnectPoint out, ConnectPoint in) {
            this.out = out;
            this.in = in;
        }
    }

    Assembly(Network network, Equipment equipment, int firstDevice) {
        this.network = network;
        this.equipment = equipment;
        this.firstDevice = firstDevice;
        network.nodes().forEach(node -> unit(Device.Type.ROADM, node));
        Optional<Integer> narrow = equipment.narrowNode.map(network::resolve).map(network::node);
        int[] linePorts = new int[network.nodeCount()];
        Plug[] starts = new Plug[network.fibreCount()];
        for (int fibre = 0; fibre < starts.length; fibre++) {
            int node = network.from(fibre);
            Passband band = equipment.bandOf(network, Network.linkOf(fibre));
            starts[fibre] = plug(
                    units.get(node),
                    ++linePorts[node],
                    Socket.Role.LINE,
                    narrow.equals(Optional.of(node)) ? band.above(NARROWED_SLOTS) : band);
        }
        IntStream.range(0, network.linkCount()).forEach(link -> layLink(link, starts));
        IntStream.range(0, network.nodeCount())
                .forEach(node -> equip(units.get(node), (linePorts[node] / 100 + 1) * 100 + 1));
        if (equipment.has("packetSwitches")) {
            addSwitches();
        }
    }

    private Unit unit(Device.Type type, Node node) {
        units.add(new Unit(
                DeviceId.deviceId(Plant.SCHEME + ":" + (firstDevice + units.size())),
                type,
                node,
                type == Device.Type.ROADM ? equipment.lambdasOf(units.size()) : Equipment.Lambdas.NONE,
                type == Device.Type.ROADM && hasDialect(node) ? equipment.dialect() : Dialect.FLEXGRID));
        return units.get(units.size() - 1);
    }

    private boolean hasDialect(Node node) {
        return equipment.dialectNodes.isEmpty()
                || equipment.dialectNodes.stream()
                        .map(network::resolve)
                        .collect(toList())
                        .contains(node.name());
    }

    private Unit unit(Device.Type type, String name) {
        return unit(type, new Node(name, Optional.empty(), OptionalInt.empty()));
    }

    private Plug plug(Unit unit, long number, Socket.Role role, Passband band) {
        return plug(unit, number, role, band, Map.of());
    }

    private Plug plug(Unit unit, long number, Socket.Role role, Passband band, Map<String, String> annotations) {
        if (!equipment.has("oneWayPorts") || unit.type() != Device.Type.ROADM) {
            ConnectPoint both = unit.add(new Socket(number, role, band, annotations));
            return new Plug(both, both);
        }
        Function<Long, Map<String, String>> partner = other -> {
            Map<String, String> all = new HashMap<>(annotations);
            all.put(OpticalPathIntent.REVERSE_PORT_ANNOTATION_KEY, String.valueOf(other));
            return all;
        };
        return new Plug(
                unit.add(new Socket(number, role, band, partner.apply(number + PARTNER))),
                unit.add(new Socket(number + PARTNER, role, band, partner.apply(number))));
    }

    private void layLink(int link, Plug[] starts) {
        String id = network.linkId(link);
        List<Plug> middle = new ArrayList<>();
        if (equipment.has("amplifiers")) {
            Unit amplifier = unit(Device.Type.OPTICAL_AMPLIFIER, id + " amplifier");
            Stream.of(1, 2).forEach(port -> middle.add(plug(amplifier, port, Socket.Role.LINE, equipment.band)));
        }
        IntStream.of(2 * link, 2 * link + 1).filter(network::exists).forEach(fibre -> {
            Map<String, String> annotations = lengthOf(network.lengthKm(fibre) / (middle.isEmpty() ? 1 : 2));
            LinkTraits traits = middle.isEmpty()
                    ? network.fibreTraits(fibre)
                    : network.fibreTraits(fibre).withSpans(List.of());
            LinkFormat.write(traits, Json.object())
                    .fields()
                    .forEachRemaining(trait ->
                            annotations.put(trait.getKey(), trait.getValue().toString()));
            annotations.computeIfPresent("srlgs", (key, json) -> String.join("|", traits.riskGroups()));
            ConnectPoint end = starts[Network.reverse(fibre)].in;
            fibres.add(
                    new Fibre(id, starts[fibre].out, middle.isEmpty() ? end : middle.get(fibre % 2).in, annotations));
            if (!middle.isEmpty()) {
                fibres.add(new Fibre(id, middle.get(1 - fibre % 2).out, end, annotations));
            }
        });
    }

    private Map<String, String> lengthOf(double km) {
        return new HashMap<>(equipment.has("lengths") ? Map.of("lengthKm", String.valueOf(km)) : Map.of());
    }

    private void join(String id, Plug one, Plug other, double km) {
        fibres.add(new Fibre(id, one.out, other.in, lengthOf(km)));
        fibres.add(new Fibre(id, other.out, one.in, lengthOf(km)));
    }

    private void equip(Unit roadm, int firstPort) {
        int count = equipment.addDropPorts(roadm.node());
        for (int port = 0; port < 2 * roadm.node().regenerators(); port++) {
            roadm.add(new Socket(
                    FIRST_REGENERATOR_PORT + port,
                    Socket.Role.ADD_DROP,
                    equipment.band,
                    Map.of("regenerator", "r" + (port / 2 + 1))));
        }
        if (!equipment.has("transponders")) {
            IntStream.range(0, count)
                    .forEach(port -> roadm.add(
                            new Socket(firstPort + port, Socket.Role.ADD_DROP, equipment.band, groupOf(roadm, port))));
            addClientPorts(roadm);
            return;
        }
        Unit transponder = unit(Device.Type.TERMINAL_DEVICE, roadm.name() + " transponder");
        addClientPorts(transponder);
        for (int port = 0; port < count; port++) {
            join(
                    transponder.name() + " " + (port + 1),
                    plug(transponder, port + 1, Socket.Role.TRANSCEIVER, equipment.tuning),
                    plug(roadm, firstPort + port, Socket.Role.ACCESS, equipment.band, groupOf(roadm, port)),
                    equipment.accessKm);
        }
    }

    /** As an annotation. The groups take the add/drop ports in order, and those that are left lie in none. */
    private static Map<String, String> groupOf(Unit roadm, int port) {
        List<Integer> sizes = roadm.node().addDropGroups();
        int end = 0;
        for (int group = 0; group < sizes.size(); group++) {
            end += sizes.get(group);
            if (port < end) {
                return Map.of(Socket.GROUP, "SRG" + (group + 1));
            }
        }
        return Map.of();
    }

    private void addClientPorts(Unit unit) {
        IntStream.range(0, equipment.clientPorts)
                .forEach(port ->
                        unit.add(new Socket(FIRST_CLIENT_PORT + port, Socket.Role.CLIENT, equipment.band, Map.of())));
    }

    /** One beside each ROADM or transponder, all in a line: a way from each node to each other that carries no light. */
    private void addSwitches() {
        List<Unit> served = units.stream()
                .filter(unit -> unit.type()
                        == (equipment.has("transponders") ? Device.Type.TERMINAL_DEVICE : Device.Type.ROADM))
                .collect(toList());
        Optional<Plug> previous = Optional.empty();
        for (Unit unit : served) {
            Unit packetSwitch = unit(Device.Type.SWITCH, unit.name() + " switch");
            ConnectPoint client = unit.add(new Socket(PACKET_PORT, Socket.Role.PACKET, equipment.band, Map.of()));
            join(
                    packetSwitch.name(),
                    new Plug(client, client),
                    plug(packetSwitch, 1, Socket.Role.PACKET, equipment.band),
                    0);
            previous.ifPresent(plug -> join(
                    packetSwitch.name() + " trunk",
                    plug,
                    plug(packetSwitch, 2, Socket.Role.PACKET, equipment.band),
                    1));
            previous = Optional.of(plug(packetSwitch, 3, Socket.Role.PACKET, equipment.band));
        }
    }
}
