package org.flexgrid.pce.app.topology;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.flexgrid.pce.app.driver.Dialect;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.Router;
import org.jspecify.annotations.Nullable;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** ONOS's ROADMs and fibres at one moment, and the engine's network of those that can be used. Immutable. */
public final class OpticalTopology {
    private final List<Roadm> roadms;
    private final Map<String, List<Fibre>> links;
    private final List<String> warnings;
    private final Map<DeviceId, Roadm> roadmById = new HashMap<>();
    private final Map<Integer, Fibre> fibreByNumber = new HashMap<>();
    private final Map<LinkKey, Integer> fibreByEnds = new HashMap<>();
    private final Map<ConnectPoint, Fibre> fibreFrom = new HashMap<>();
    private final Map<ConnectPoint, AddDrop> addDrops = new HashMap<>();
    private final Map<DeviceId, String> transponderNames = new HashMap<>();
    private final Map<ConnectPoint, List<Frequencies>> bands;
    private final Set<ConnectPoint> dropPorts = new HashSet<>();
    private final Set<LinkKey> fibresUp;
    private final Map<DeviceId, Dialect> dialects;
    private final boolean hasUnmodelledDevices;
    private final Router router;
    private final Directory directory;

    /** Each link has one fibre, or that and its way back. {@code bands} has each line port's stated band, then its configured one. */
    OpticalTopology(
            List<Roadm> roadms,
            Map<String, List<Fibre>> links,
            Map<ConnectPoint, List<Frequencies>> bands,
            Map<DeviceId, Dialect> dialects,
            boolean hasUnmodelledDevices,
            List<String> warnings) {
        this.dialects = new HashMap<>(dialects);
        this.hasUnmodelledDevices = hasUnmodelledDevices;
        this.bands = bands;
        this.roadms = List.copyOf(roadms);
        this.links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
        this.warnings = List.copyOf(warnings);
        Network.Builder network = Network.builder();
        for (Roadm roadm : roadms) {
            roadmById.put(roadm.id(), roadm);
            network.node(roadm.node());
            for (AddDrop end : roadm.ends()) {
                addDrops.put(end.port(), end);
                addDrops.put(end.dropping().get(end.dropping().size() - 1), end);
                dropPorts.add(end.dropping().get(0));
                transponderNames.put(end.port().deviceId(), end.deviceName());
            }
        }
        int number = 0;
        for (Map.Entry<String, List<Fibre>> link : links.entrySet()) {
            link.getValue().forEach(fibre -> fibreFrom.put(fibre.ends().src(), fibre));
            List<Fibre> usable =
                    link.getValue().stream().filter(Fibre::isUsable).collect(toList());
            if (!usable.isEmpty()) {
                Fibre out = usable.get(0);
                network.link(
                                Optional.of(link.getKey()),
                                name(out.ends().src().deviceId()),
                                name(out.ends().dst().deviceId()),
                                out.lengthKm().orElseThrow(),
                                usable.size() > 1 ? usable.get(1).lengthKm() : OptionalDouble.empty())
                        .having(out.traits(), usable.get(usable.size() - 1).traits());
                for (int way = 0; way < usable.size(); way++) {
                    fibreByNumber.put(2 * number + way, usable.get(way));
                    fibreByEnds.put(usable.get(way).ends(), 2 * number + way);
                }
                number++;
            }
        }
        router = new Router(network.build());
        fibresUp = links.values().stream()
                .flatMap(List::stream)
                .filter(Fibre::isUp)
                .map(Fibre::ends)
                .collect(Collectors.collectingAndThen(toSet(), Collections::unmodifiableSet));
        directory = new Directory(this);
    }

    public static OpticalTopology empty() {
        return new OpticalTopology(List.of(), Map.of(), Map.of(), Map.of(), false, List.of());
    }

    /** In the order of the network's nodes. */
    public List<Roadm> roadms() {
        return roadms;
    }

    /** All links by id, those that cannot be used included. */
    public Map<String, List<Fibre>> links() {
        return links;
    }

    /** The fibres that can pass light, whether or not their length is known. */
    public Set<LinkKey> fibresUp() {
        return fibresUp;
    }

    /** Whether it is an enabled add/drop port of a ROADM that is online. */
    public boolean isUsable(ConnectPoint port) {
        return addDrop(port)
                .filter(end -> end.isUsable() && roadm(name(end.roadm())).isAvailable())
                .isPresent();
    }

    /** The one that sends or receives on this port. */
    public Optional<AddDrop> addDrop(ConnectPoint port) {
        return Optional.ofNullable(addDrops.get(port));
    }

    /** The number of its add/drop group at its ROADM. */
    public int groupOf(AddDrop end) {
        return requireNonNull(roadmById.get(end.roadm())).groups().of(end);
    }

    public Roadm roadm(String name) {
        return roadms.get(network().node(name));
    }

    /** Whether it is a ROADM or a transponder. */
    public boolean takesRules(DeviceId device) {
        return dialects.containsKey(device);
    }

    public Dialect dialect(DeviceId device) {
        return dialects.getOrDefault(device, Dialect.FLEXGRID);
    }

    /** Whether it is that of a ROADM, a transponder or an amplifier. */
    public static boolean isModelled(Device.Type type) {
        return Wiring.isOptical(type);
    }

    /** Whether it switches light, and is of a type that we do not route through. */
    public static boolean isUnmodelled(@Nullable Device device) {
        return device != null && (device.type() == Device.Type.FIBER_SWITCH || device.type() == Device.Type.OLS);
    }

    /** Whether light between these ROADMs could only go through devices that we do not route through. */
    public boolean needsUnmodelledDevices(DeviceId source, DeviceId target) {
        if (!hasUnmodelledDevices) {
            return false;
        }
        MutableGraph<DeviceId> graph = GraphBuilder.undirected().build();
        graph.addNode(source);
        fibreFrom
                .values()
                .forEach(fibre -> graph.putEdge(
                        fibre.ends().src().deviceId(), fibre.ends().dst().deviceId()));
        return !Graphs.reachableNodes(graph, source).contains(target);
    }

    /** Whether a fibre to or from another ROADM ends on it. */
    public boolean isLinePort(ConnectPoint port) {
        return bands.containsKey(port);
    }

    public boolean isRoadm(DeviceId device) {
        return roadmById.containsKey(device);
    }

    /** The name of the node to which a port of a ROADM or of a transponder belongs. */
    public String nodeOf(ConnectPoint port) {
        return name(addDrop(port).map(AddDrop::roadm).orElse(port.deviceId()));
    }

    public Directory directory() {
        return directory;
    }

    /** What a line port's annotations say. */
    public Frequencies statedBand(ConnectPoint port) {
        return requireNonNull(bands.get(port)).get(0);
    }

    public Frequencies configuredBand(ConnectPoint port) {
        return requireNonNull(bands.get(port)).get(1);
    }

    /** What an operator should know about how the topology was read. */
    public List<String> warnings() {
        return warnings;
    }

    public Router router() {
        return router;
    }

    public Network network() {
        return router.network();
    }

    /** One of the network's fibres. */
    public Fibre fibre(int number) {
        return requireNonNull(fibreByNumber.get(number));
    }

    /** The network's fibre between these ports; empty where it cannot be used. */
    public Optional<Integer> fibre(LinkKey ends) {
        return Optional.ofNullable(fibreByEnds.get(ends));
    }

    /** A device's name; its id, where it is no longer known. */
    public String name(DeviceId device) {
        Roadm roadm = roadmById.get(device);
        return roadm == null ? transponderNames.getOrDefault(device, device.toString()) : roadm.name();
    }

    /** The route over these links of ONOS, or fibres of ours; empty while one of them cannot be used. */
    public Optional<Route> route(List<LinkKey> hops, Direction direction) {
        List<LinkKey> leaving = hops.stream()
                .filter(hop -> isRoadm(hop.src().deviceId()) && !dropPorts.contains(hop.src()))
                .collect(toList());
        int[] fibres = leaving.stream()
                .flatMap(hop -> Optional.ofNullable(fibreFrom.get(hop.src()))
                        .filter(fibre -> fibre.ports().contains(hop.dst()))
                        .flatMap(fibre -> fibre(fibre.ends()))
                        .stream())
                .mapToInt(Integer::intValue)
                .filter(fibre -> network().carries(fibre, direction))
                .toArray();
        return fibres.length == leaving.size() && fibres.length > 0
                ? Optional.of(new Route(network(), fibres, direction))
                : Optional.empty();
    }
}
