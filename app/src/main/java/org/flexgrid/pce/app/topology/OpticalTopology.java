package org.flexgrid.pce.app.topology;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.Router;
import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.LinkKey;

/** ONOS's ROADMs and fibres at one moment, and the engine's network of those that can be used. Immutable. */
public final class OpticalTopology {
    private final List<Roadm> roadms;
    private final Map<String, List<Fibre>> links;
    private final List<String> warnings;
    private final Map<DeviceId, Roadm> roadmById = new HashMap<>();
    private final Map<Integer, LinkKey> endsByFibre = new HashMap<>();
    private final Map<LinkKey, Integer> fibreByEnds = new HashMap<>();
    private final Set<LinkKey> fibresUp;
    private final Router router;

    /** Each link has one fibre, or two that join the same ports. */
    public OpticalTopology(List<Roadm> roadms, Map<String, List<Fibre>> links, List<String> warnings) {
        this.roadms = List.copyOf(roadms);
        this.links = Collections.unmodifiableMap(new LinkedHashMap<>(links));
        this.warnings = List.copyOf(warnings);
        Network.Builder network = Network.builder();
        for (Roadm roadm : roadms) {
            roadmById.put(roadm.id(), roadm);
            network.node(new Node(
                    roadm.name(),
                    roadm.position(),
                    OptionalInt.of(roadm.addDropPorts().size())));
        }
        int number = 0;
        for (Map.Entry<String, List<Fibre>> link : links.entrySet()) {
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
                        .having(out.traits());
                for (int way = 0; way < usable.size(); way++) {
                    endsByFibre.put(2 * number + way, usable.get(way).ends());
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
                .collect(Collectors.toUnmodifiableSet());
    }

    public static OpticalTopology empty() {
        return new OpticalTopology(List.of(), Map.of(), List.of());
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
        Roadm roadm = roadmById.get(port.deviceId());
        return roadm != null && roadm.isAvailable() && roadm.addDropPorts().contains(port);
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

    /** The ports at the ends of one of the network's fibres. */
    public LinkKey ends(int fibre) {
        return requireNonNull(endsByFibre.get(fibre));
    }

    /** The network's fibre between these ports; empty where it cannot be used. */
    public Optional<Integer> fibre(LinkKey ends) {
        return Optional.ofNullable(fibreByEnds.get(ends));
    }

    /** A device's name; its id, where it is no longer known. */
    public String name(DeviceId device) {
        Roadm roadm = roadmById.get(device);
        return roadm == null ? device.toString() : roadm.name();
    }

    /** The name of the node that a user means by a name, a device id or an add/drop port. */
    public String resolve(String typed) {
        return port(typed)
                .map(point -> name(point.deviceId()))
                .or(() -> roadms.stream()
                        .filter(roadm -> !isName(typed) && roadm.id().toString().equalsIgnoreCase(typed))
                        .map(Roadm::name)
                        .findFirst())
                .orElseGet(() -> network().resolve(typed));
    }

    /** The add/drop port that the text names; empty where it names a whole node. */
    public Optional<ConnectPoint> port(String typed) {
        return Points.parse(typed)
                .filter(point -> !isName(typed) && roadmById.containsKey(point.deviceId()))
                .map(this::requireAddDrop);
    }

    private boolean isName(String typed) {
        return roadms.stream().anyMatch(roadm -> roadm.name().equals(typed));
    }

    public ConnectPoint requireAddDrop(ConnectPoint point) {
        Roadm roadm = roadmById.get(point.deviceId());
        if (roadm == null) {
            throw new InputException(
                    "no ROADM has the device id " + Words.quote(point.deviceId().toString()) + ".");
        }
        if (!roadm.addDropPorts().contains(point)) {
            throw new InputException(roadm.name() + " has no enabled add/drop port "
                    + point.port().toLong() + ". Name one of type OCH.");
        }
        return point;
    }

    /** The ports of the route's fibres, from source to target. */
    public List<LinkKey> hops(Route route) {
        return Arrays.stream(route.fibres()).mapToObj(this::ends).collect(toList());
    }

    /** The route over these fibres; empty while one of them cannot be used. */
    public Optional<Route> route(List<LinkKey> hops, Direction direction) {
        int[] fibres = hops.stream()
                .flatMap(hop -> fibre(hop).stream())
                .mapToInt(Integer::intValue)
                .filter(fibre -> network().carries(fibre, direction))
                .toArray();
        return fibres.length == hops.size() ? Optional.of(new Route(network(), fibres, direction)) : Optional.empty();
    }
}
