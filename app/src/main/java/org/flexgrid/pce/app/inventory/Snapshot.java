package org.flexgrid.pce.app.inventory;

import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.app.config.Configuration;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.Fibre;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.PortPair;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.GroupSpectrum;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** The network as ONOS had it at one moment, without our own connections. Immutable, and all in memory. */
public final class Snapshot {
    private final OpticalTopology topology;
    private final OpenNetwork open;
    private final Map<ConnectPoint, PortState> ports;
    private final Map<DeviceId, Set<CrossConnect>> foreign;
    private final Configuration configuration;
    private final Occupancy unavailable;
    private final Map<DeviceId, List<AddDrop>> unheld = new ConcurrentHashMap<>();

    Snapshot(
            OpenNetwork open,
            Map<ConnectPoint, PortState> ports,
            Map<DeviceId, Set<CrossConnect>> foreign,
            Configuration configuration) {
        this.open = open;
        this.topology = open.topology();
        // ONOS's hash codes lie close together, which makes the JDK's immutable maps search at length.
        this.ports = new HashMap<>(ports);
        this.foreign = new HashMap<>(foreign);
        this.configuration = configuration;
        Network network = topology.network();
        unavailable = new Occupancy(network, configuration.profile());
        IntStream.range(0, network.fibreCount()).filter(network::exists).forEach(fibre -> {
            unavailable.spectrum().close(fibre, missingSlots(topology.fibre(fibre)));
            occupy(unavailable, fibre, heldSlots(topology.fibre(fibre).ends()));
        });
        IntStream.range(0, network.nodeCount())
                .filter(node -> topology.roadms().get(node).hasGroups())
                .forEach(this::markOthersInGroups);
    }

    /** A rule adds in the group of its input, and drops in that of its output. */
    private void markOthersInGroups(int node) {
        Roadm roadm = topology.roadms().get(node);
        GroupSpectrum groups = unavailable.spectrum().groups();
        for (CrossConnect rule : foreign.getOrDefault(roadm.id(), Set.of())) {
            for (int i = 0; i < rule.ports().size() && !rule.isForClient(topology); i++) {
                groups.mark(node, roadm.groups().of(rule.ports().get(i)), i == 0, i > 0, rule.touchedSlots(band()));
            }
        }
        roadm.ends()
                .forEach(end -> groups.mark(
                        node,
                        roadm.groups().of(end),
                        true,
                        true,
                        port(end.port()).heldSlots(band())));
    }

    private void markUsageInGroups(GroupSpectrum groups, int node, Usage usage) {
        Roadm roadm = topology.roadms().get(node);
        roadm.ends()
                .forEach(end -> usage.usesOf(end.port())
                        .forEach(use -> groups.mark(
                                node, roadm.groups().of(end), use.adds, use.drops, band().touchedSlots(use.channel))));
    }

    /** Whether the claim's channel is free in the add/drop group at each of its ends, beside this usage and other applications. */
    public boolean groupsLeaveRoomFor(Claim claim, Usage usage) {
        if (!topology.network().hasAddDropGroups()) {
            return true;
        }
        GroupSpectrum groups = unavailable.spectrum().groups().copy();
        BitSet slots = band().touchedSlots(claim.channel());
        return claim.addDropPorts().stream()
                .allMatch(port -> topology.addDrop(port).stream().allMatch(end -> {
                    int node = topology.network().node(topology.nodeOf(port));
                    PortUse use = new PortUse(claim, port);
                    markUsageInGroups(groups, node, usage);
                    return !(use.adds
                                    && groups.usedSlots(node, topology.groupOf(end), true)
                                            .intersects(slots))
                            && !(use.drops
                                    && groups.usedSlots(node, topology.groupOf(end), false)
                                            .intersects(slots));
                }));
    }

    /** Of the add/drop groups of a node that has some, only these ports count as free. */
    public void countInGroups(Occupancy taken, int node, List<AddDrop> free) {
        GroupSpectrum groups = taken.spectrum().groups();
        int[] counts = topology.roadms().get(node).groups().count(free);
        for (int group = 0; group < counts.length; group++) {
            groups.takePorts(node, group, groups.freePorts(node, group) - counts[group]);
        }
    }

    public OpticalTopology topology() {
        return topology;
    }

    public OpenNetwork open() {
        return open;
    }

    /** For a question about a failure or a drain that has not happened. */
    public Snapshot with(OpenNetwork other) {
        return new Snapshot(other, ports, foreign, configuration);
    }

    /** Whether the claim may be lit along these fibres, beside this usage and other applications. */
    public boolean leavesRoomFor(Claim claim, List<LinkKey> hops, Direction direction, Usage others) {
        return others.leavesRoomFor(claim, configuration.profile().guardSlots())
                && groupsLeaveRoomFor(claim, others)
                && open.route(hops, direction).isPresent()
                && claim.litFibres().stream()
                        .noneMatch(fibre -> heldSlots(fibre).intersects(band().touchedSlots(claim.channel())));
    }

    public Configuration configuration() {
        return configuration;
    }

    public Band band() {
        return configuration.profile().band();
    }

    public PortState port(ConnectPoint point) {
        return ports.getOrDefault(point, PortState.UNKNOWN);
    }

    /** The slots that its bands or one of its ports do not pass. A port whose driver gives no slices has the band that it states, if any. */
    public BitSet missingSlots(Fibre fibre) {
        BitSet missing = configuration.profile().closedSlots(fibre.traits());
        for (ConnectPoint point : fibre.ports()) {
            missing.or(
                    port(point).offersSlices()
                            ? port(point).missingSlots(band())
                            : topology.statedBand(point).outside(band()));
            missing.or(topology.configuredBand(point).outside(band()));
        }
        return missing;
    }

    /** The slots that others have reserved, or light by rules of their own. */
    public BitSet heldSlots(LinkKey fibre) {
        BitSet held = port(fibre.src()).heldSlots(band());
        Stream.concat(
                        rulesAt(fibre.src()).filter(rule -> rule.sendsTo(fibre.src())),
                        rulesAt(fibre.dst()).filter(rule -> rule.takesFrom(fibre.dst())))
                .forEach(rule -> held.or(rule.touchedSlots(band())));
        return held;
    }

    private Stream<CrossConnect> rulesAt(ConnectPoint point) {
        return foreign.getOrDefault(point.deviceId(), Set.of()).stream();
    }

    /** Whether someone else has reserved it, or has a rule on its ROADM's side of it. */
    private boolean isHeld(AddDrop end) {
        return isHeld(end, rule -> true);
    }

    /** As {@link #isHeld}, for a request that names the port: a client may be waiting there for that very lightpath. */
    public boolean isTaken(AddDrop end) {
        return isHeld(end, rule -> !rule.isForClient(topology));
    }

    private boolean isHeld(AddDrop end, Predicate<CrossConnect> counts) {
        ConnectPoint add = end.adding().get(end.adding().size() - 1);
        return port(end.port()).isHeld()
                || rulesAt(add)
                        .filter(counts)
                        .anyMatch(rule -> rule.takesFrom(add)
                                || rule.sendsTo(end.dropping().get(0)));
    }

    /** Whether a rule of someone else's, other than these, is on one of the claim's ports or slots. */
    public boolean hasOtherRulesUnder(Claim claim, Set<CrossConnect> own) {
        BitSet slots = band().touchedSlots(claim.channel());
        return claim.portPaths().ways().stream()
                .anyMatch(way -> IntStream.range(0, way.size())
                        .anyMatch(i -> rulesAt(way.get(i))
                                .filter(rule -> !own.contains(rule) && !rule.isForClient(topology))
                                .filter(rule -> i % 2 == 0 ? rule.takesFrom(way.get(i)) : rule.sendsTo(way.get(i)))
                                .anyMatch(rule -> !topology.isLinePort(way.get(i))
                                        || rule.touchedSlots(band()).intersects(slots))));
    }

    /** The rules that no connection has. */
    public Stream<CrossConnect> foreignRules() {
        return foreign.values().stream().flatMap(Set::stream);
    }

    boolean hasForeign(CrossConnect rule) {
        return foreign.getOrDefault(rule.device(), Set.of()).contains(rule);
    }

    /** With the tuning range that its driver's slices give. */
    public Transceiver transceiver(AddDrop end) {
        return port(end.port()).centres().limiting(end.transceiver());
    }

    /** The ports of which other applications hold something. */
    List<ConnectPoint> heldPorts() {
        return ports.keySet().stream().filter(point -> port(point).isHeld()).collect(toList());
    }

    List<DeviceId> devicesWithForeignRules() {
        return foreign.entrySet().stream()
                .filter(rules -> !rules.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .collect(toList());
    }

    /** What is taken once this usage is counted in. */
    public Occupancy occupancy(Usage usage) {
        Occupancy taken = unavailable.copy();
        usage.fibres()
                .forEach(ends ->
                        topology.fibre(ends).ifPresent(fibre -> occupy(taken, fibre, usage.slots(ends, band()))));
        taken.setLit((most, each) -> sample(usage.sources(), most, each));
        Predicate<ConnectPoint> claimed = usage::takes;
        for (int node = 0; node < topology.roadms().size(); node++) {
            Roadm roadm = topology.roadms().get(node);
            taken.ports()
                    .takeAddDrop(
                            node,
                            roadm.addDropPorts().size()
                                    - freePorts(roadm, claimed).size());
            taken.ports()
                    .takeRegenerators(
                            node,
                            roadm.regenerators().size()
                                    - freeRegenerators(roadm, claimed).size());
            if (roadm.hasGroups()) {
                countInGroups(taken, node, freePorts(roadm, claimed));
                markUsageInGroups(taken.spectrum().groups(), node, usage);
            }
        }
        return taken;
    }

    private void sample(List<PortUse> sources, int most, ObjIntConsumer<int[]> each) {
        int count = Math.min(most, sources.size());
        for (int i = 0; i < count; i++) {
            PortUse use = sources.get((int) ((long) i * sources.size() / count));
            int[] fibres = use.litFibres.stream()
                    .flatMap(ends -> topology.fibre(ends).stream())
                    .mapToInt(Integer::intValue)
                    .toArray();
            if (fibres.length == use.litFibres.size()) {
                each.accept(fibres, use.channel.m());
            }
        }
    }

    /** The add/drop ports that are neither claimed nor held by others, lowest first. */
    public List<AddDrop> freePorts(Roadm roadm, Predicate<ConnectPoint> claimed) {
        return unheld
                .computeIfAbsent(
                        roadm.id(),
                        id -> roadm.addDropPorts().stream()
                                .filter(end -> !isHeld(end))
                                .collect(toList()))
                .stream()
                .filter(end -> !claimed.test(end.port()))
                .collect(toList());
    }

    public List<PortPair> freeRegenerators(Roadm roadm, Predicate<ConnectPoint> claimed) {
        return roadm.regenerators().stream()
                .filter(sides -> sides.both().stream().allMatch(end -> isFree(end, claimed)))
                .collect(toList());
    }

    private boolean isFree(AddDrop end, Predicate<ConnectPoint> claimed) {
        return !claimed.test(end.port()) && !isHeld(end);
    }

    private static void occupy(Occupancy taken, int fibre, BitSet slots) {
        for (int first = slots.nextSetBit(0); first >= 0; first = slots.nextSetBit(slots.nextClearBit(first))) {
            taken.spectrum().occupy(fibre, first, slots.nextClearBit(first) - first);
        }
    }
}
