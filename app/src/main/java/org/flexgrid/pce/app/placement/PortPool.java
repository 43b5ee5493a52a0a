package org.flexgrid.pce.app.placement;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.PortPair;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.GroupLimit;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;

/**
 * The free add/drop ports and regenerators of a snapshot. Ports differ in their fibre and tuning range, and the engine only
 * counts them, so it is told of one kind a node, and of those ports that are at least as good.
 */
final class PortPool {
    private static final List<Integer> CONTENTIONLESS = List.of(GroupChoice.NO_GROUP, GroupChoice.NO_GROUP);

    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final Usage existing;
    private final Set<ConnectPoint> claimed = new HashSet<>();

    PortPool(Snapshot snapshot, Usage existing) {
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.existing = existing;
    }

    private boolean isClaimed(ConnectPoint port) {
        return existing.takes(port) || claimed.contains(port);
    }

    /** The kind that most of these are at least as good as. */
    static Transceiver usual(List<Transceiver> kinds) {
        return kinds.stream()
                .distinct()
                .max(comparingLong(kind ->
                        kinds.stream().filter(other -> other.covers(kind)).count()))
                .orElse(Transceiver.IDEAL);
    }

    List<Transceiver> kinds(List<AddDrop> ends) {
        return ends.stream().map(snapshot::transceiver).collect(toList());
    }

    List<AddDrop> free(String node) {
        return snapshot.freePorts(topology.roadm(node), this::isClaimed);
    }

    /** Those on which the request may end at this node. One that it names comes first. */
    List<AddDrop> free(Request request, String node) {
        List<DeviceId> named = request.transponders().stream()
                .filter(device -> topology.roadm(node).ends().stream()
                        .anyMatch(end -> end.port().deviceId().equals(device)))
                .collect(toList());
        return Stream.concat(
                        named(request, node).stream(),
                        free(node).stream()
                                .filter(end -> named.isEmpty()
                                        || named.contains(end.port().deviceId())))
                .collect(toList());
    }

    Optional<AddDrop> named(Request request, String node) {
        return request.fixedPorts().stream()
                .filter(port -> topology.nodeOf(port).equals(node))
                .flatMap(port -> topology.addDrop(port).stream())
                .findFirst();
    }

    /** Sets aside the ports that the request names. */
    void claimNamed(Request request) throws BlockedException {
        for (ConnectPoint port : request.fixedPorts()) {
            Optional<AddDrop> end = topology.addDrop(port).filter(AddDrop::isUsable);
            if (end.isEmpty()
                    || snapshot.isTaken(end.get())
                    || existing.takes(end.get().port())
                    || !claimed.add(end.get().port())) {
                throw new BlockedException(Blocked.because(
                        request.demand(),
                        BlockReason.NO_PORT,
                        "port " + port.port().toLong() + " of " + topology.name(port.deviceId())
                                + (end.isEmpty() ? " is down." : " is in use.") + " Name another, or only the node."));
            }
        }
    }

    /** Where a ROADM has add/drop groups, those to which a named port or transponder holds the request. */
    Optional<GroupLimit> groupLimit(Request request, String node) {
        Optional<AddDrop> named = named(request, node);
        if (!topology.roadm(node).hasGroups()
                || (named.isEmpty() && request.transponders().isEmpty())) {
            return Optional.empty();
        }
        List<AddDrop> others = named.isPresent() && !request.demand().isProtected() ? List.of() : free(request, node);
        return Optional.of(new GroupLimit(groups(named.stream().collect(toList())), Set.copyOf(groups(others))));
    }

    List<Integer> groups(List<AddDrop> ends) {
        return ends.stream().map(topology::groupOf).collect(toList());
    }

    /** By node, the add/drop groups in which most of its free regenerators receive and send. Nodes where that is none are left out. */
    Map<String, GroupLimit> regeneratorGroups() {
        Map<String, GroupLimit> byNode = new HashMap<>();
        topology.roadms().stream().filter(Roadm::hasGroups).forEach(roadm -> {
            List<List<Integer>> all = snapshot.freeRegenerators(roadm, this::isClaimed).stream()
                    .map(sides -> groups(sides.both()))
                    .collect(toList());
            all.stream()
                    .max(comparingInt(sides -> Collections.frequency(all, sides)))
                    .filter(sides -> !sides.equals(CONTENTIONLESS))
                    .ifPresent(sides -> byNode.put(roadm.name(), GroupLimit.holding(sides)));
        });
        return byNode;
    }

    /** By node, the kind of its regenerators. Those that fall short of it, or lie in other groups than these, are taken out of the count. */
    Map<String, Transceiver> regenerators(Occupancy taken, Map<String, GroupLimit> usualGroups) {
        Map<String, Transceiver> byNode = new HashMap<>();
        for (int node = 0; node < topology.roadms().size(); node++) {
            Roadm roadm = topology.roadms().get(node);
            List<Integer> groups = Optional.ofNullable(usualGroups.get(roadm.name()))
                    .map(GroupLimit::held)
                    .orElse(CONTENTIONLESS);
            List<Transceiver> kinds = freeRegenerators(roadm, groups).stream()
                    .map(sides -> kinds(sides.both()).stream().reduce(Transceiver.IDEAL, Transceiver::worstWith))
                    .collect(toList());
            Transceiver kind = usual(kinds);
            byNode.put(roadm.name(), kind);
            taken.ports()
                    .takeRegenerators(
                            node,
                            taken.ports().regenerators(node)
                                    - (int) kinds.stream()
                                            .filter(other -> other.covers(kind))
                                            .count());
        }
        return byNode;
    }

    /** Those that receive and send in these add/drop groups. */
    private List<PortPair> freeRegenerators(Roadm roadm, List<Integer> groups) {
        return snapshot.freeRegenerators(roadm, this::isClaimed).stream()
                .filter(sides -> groups(sides.both()).equals(groups))
                .collect(toList());
    }

    /**
     * Gives each lightpath the lowest ports of its add/drop groups between which it works, and claims them. A port that is fixed is
     * taken first.
     *
     * @param ends by node, the ports among which to choose at the demand's ends
     */
    List<Circuit> connect(
            Demand demand, List<Lightpath> lightpaths, Function<String, List<AddDrop>> ends, List<ConnectPoint> fixed)
            throws BlockedException {
        List<Circuit> circuits = new ArrayList<>();
        Set<ConnectPoint> used = new HashSet<>();
        for (List<Lightpath> chain : ServedDemand.chains(lightpaths)) {
            BiFunction<String, Integer, List<PortPair>> options = (node, group) -> {
                List<AddDrop> left = ends.apply(node).stream()
                        .filter(end -> !used.contains(end.port()) && topology.groupOf(end) == group)
                        .collect(toList());
                return left.stream()
                        .limit(!left.isEmpty() && fixed.contains(left.get(0).port()) ? 1 : left.size())
                        .map(end -> new PortPair(end, end))
                        .collect(toList());
            };
            List<List<PortPair>> stops = new ArrayList<>(
                    List.of(options.apply(chain.get(0).source(), chain.get(0).sourceGroup())));
            for (int i = 1; i < chain.size(); i++) {
                stops.add(freeRegenerators(
                        topology.roadm(chain.get(i).source()),
                        List.of(chain.get(i - 1).targetGroup(), chain.get(i).sourceGroup())));
            }
            Lightpath last = chain.get(chain.size() - 1);
            stops.add(options.apply(last.target(), last.targetGroup()));
            List<PortPair> chosen = choose(chain, stops, List.of())
                    .orElseThrow(() -> new BlockedException(Blocked.because(
                            demand,
                            BlockReason.NO_PORT,
                            "no free add/drop ports can carry its lightpath from "
                                    + chain.get(0).source()
                                    + ". A transponder's port sends one carrier, within its tuning range, and its fibre counts in the reach."
                                    + (topology.network().hasAddDropGroups()
                                            ? " Each port must also lie in the add/drop group that was planned."
                                            : ""))));
            for (int i = 0; i < chain.size(); i++) {
                circuits.add(Circuit.of(
                        chain.get(i), chosen.get(i).sending(), chosen.get(i + 1).receiving(), snapshot));
            }
            chosen.stream()
                    .flatMap(pair -> pair.both().stream())
                    .map(AddDrop::port)
                    .forEach(used::add);
            claimed.addAll(used);
        }
        return circuits;
    }

    /** New lightpaths for a connection, on its own add/drop ports and on free regenerators. */
    List<Circuit> reconnect(Connection connection, List<Lightpath> lightpaths) throws BlockedException {
        return connect(
                connection.request().demand(), lightpaths, node -> ownAt(connection, node), connection.endPorts());
    }

    List<AddDrop> ownAt(Connection connection, String node) {
        return connection.endPorts().stream()
                .filter(port -> topology.nodeOf(port).equals(node))
                .flatMap(port -> topology.addDrop(port).stream())
                .collect(toList());
    }

    /** A pair of ports for each stop. Of those that are alike, only the first is tried. */
    private Optional<List<PortPair>> choose(List<Lightpath> chain, List<List<PortPair>> stops, List<PortPair> before) {
        int stop = before.size();
        if (stop == stops.size()) {
            return Optional.of(before);
        }
        Set<List<Transceiver>> tried = new HashSet<>();
        for (PortPair sides : stops.get(stop)) {
            if (tried.add(kinds(sides.both()))
                    && (stop == 0
                            || works(chain.get(stop - 1), before.get(stop - 1).sending(), sides.receiving()))) {
                Optional<List<PortPair>> all = choose(
                        chain,
                        stops,
                        Stream.concat(before.stream(), Stream.of(sides)).collect(toList()));
                if (all.isPresent()) {
                    return all;
                }
            }
        }
        return Optional.empty();
    }

    private boolean works(Lightpath lightpath, AddDrop source, AddDrop target) {
        Transceiver ends = snapshot.transceiver(source).facing(snapshot.transceiver(target));
        Profile profile = snapshot.configuration().profile();
        return ends.tunesTo(lightpath.channel())
                && lightpath
                        .mode()
                        .flatMap(profile::mode)
                        .map(mode -> ends.sends(mode, lightpath.gbps().orElse(0))
                                && profile.bandOf(lightpath.channel())
                                        .filter(band -> band.works(
                                                mode, lightpath.routeIn(topology.network()), ends.accessKm()))
                                        .isPresent())
                        .orElse(true);
    }
}
