package org.flexgrid.pce.app.connection;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.online.SinglePlacement;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.PlanChecker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.onosproject.net.ConnectPoint;

/** Chooses circuits in a snapshot, around those that exist. It is pure: it reads no store and changes nothing. */
public final class Placer {
    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final List<Circuit> existing;
    private final Set<ConnectPoint> claimedPorts;

    public Placer(Snapshot snapshot, List<Circuit> existing) {
        snapshot.configuration().requireValid();
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.existing = existing;
        this.claimedPorts = Snapshot.claimedPorts(existing);
    }

    /** What the connections claim, but for the ignored ones. */
    public static List<Circuit> claims(List<Connection> connections, Predicate<Connection> ignored) {
        return connections.stream()
                .filter(ignored.negate())
                .flatMap(connection -> connection.placement().claims().stream())
                .collect(toList());
    }

    /** These demands in the network as it is used now. */
    public Problem problem(List<Demand> demands) {
        return new Problem(
                topology.router(), snapshot.configuration().profile(), demands, snapshot.occupancy(existing));
    }

    public List<Circuit> place(Request request) throws BlockedException {
        Demand demand = request.demand();
        Optional<Route> route = Optional.empty();
        if (!request.hops().isEmpty()) {
            route = topology.route(request.hops(), demand.direction());
            if (route.isEmpty()) {
                throw new BlockedException(Blocked.because(
                        demand,
                        BlockReason.NO_ROUTE,
                        "a link of its suggested path is down or unknown. Repair it, or suggest no path."));
            }
        }
        claimFixedPorts(request);
        List<Lightpath> lightpaths = new SinglePlacement(
                        problem(List.of(demand)), snapshot.configuration().policy())
                .find(route, request.channel());
        return onPorts(request, lightpaths);
    }

    /** Gives ports to lightpaths that were planned earlier, request by request; refuses all if one no longer fits. */
    List<List<Circuit>> fit(List<Request> requests, List<Lightpath> planned) {
        List<Lightpath> lightpaths = planned.stream()
                .map(lightpath -> lightpath.countedIn(snapshot.band()))
                .collect(toList());
        List<String> faults = PlanChecker.faults(
                problem(requests.stream().map(Request::demand).collect(toList())), lightpaths);
        if (!faults.isEmpty()) {
            throw stale(faults.get(0) + (faults.size() > 1 ? " (And " + (faults.size() - 1) + " more.)" : ""));
        }
        try {
            for (Request request : requests) {
                claimFixedPorts(request);
            }
        } catch (BlockedException e) {
            throw stale(e.blocked().message());
        }
        Map<String, List<Lightpath>> byId = lightpaths.stream().collect(groupingBy(Lightpath::demand));
        return requests.stream()
                .map(request -> onPorts(
                        request, requireNonNull(byId.get(request.demand().id()))))
                .collect(toList());
    }

    private static RefusedException stale(String fault) {
        return RefusedException.conflict(
                "STALE_PLAN", "The plan no longer fits the network, so nothing was provisioned. Plan again. " + fault);
    }

    private void claimFixedPorts(Request request) throws BlockedException {
        for (ConnectPoint port : request.fixedPorts()) {
            if (snapshot.port(port).isHeld() || !claimedPorts.add(port)) {
                throw new BlockedException(Blocked.because(
                        request.demand(),
                        BlockReason.NO_PORT,
                        "port " + port.port().toLong() + " of " + topology.name(port.deviceId())
                                + " is in use. Name another, or only the node."));
            }
        }
    }

    /** A port that the request names goes to the first lightpath that ends there. */
    private List<Circuit> onPorts(Request request, List<Lightpath> lightpaths) {
        Map<String, ConnectPoint> named =
                request.fixedPorts().stream().collect(toMap(port -> topology.name(port.deviceId()), port -> port));
        Function<String, ConnectPoint> portAt =
                node -> Optional.ofNullable(named.remove(node)).orElseGet(() -> claimPort(node));
        return lightpaths.stream()
                .map(lightpath -> new Circuit(
                        lightpath,
                        portAt.apply(lightpath.source()),
                        portAt.apply(lightpath.target()),
                        topology.hops(lightpath.routeIn(topology.network()))))
                .collect(toList());
    }

    /** The engine has counted the ports, so one is free. */
    private ConnectPoint claimPort(String node) {
        ConnectPoint port = snapshot.freePorts(
                        topology.roadms().get(topology.network().node(node)), claimedPorts)
                .get(0);
        claimedPorts.add(port);
        return port;
    }
}
