package org.flexgrid.pce.app.connection;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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

    /** These demands in the network as it is used now. */
    public Problem problem(List<Demand> demands) {
        return new Problem(
                topology.router(), snapshot.configuration().profile(), demands, snapshot.occupancy(existing));
    }

    public Circuit place(Request request) throws BlockedException {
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
        Lightpath lightpath = new SinglePlacement(
                        problem(List.of(demand)), snapshot.configuration().policy())
                .find(route, request.channel());
        return onPorts(request, lightpath);
    }

    /** Gives ports to lightpaths that were planned earlier, one for each request; refuses all if one no longer fits. */
    List<Circuit> fit(List<Request> requests, List<Lightpath> planned) {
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
        return IntStream.range(0, requests.size())
                .mapToObj(i -> onPorts(requests.get(i), lightpaths.get(i)))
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

    private Circuit onPorts(Request request, Lightpath lightpath) {
        return new Circuit(
                lightpath,
                request.ingress().orElseGet(() -> claimPort(lightpath.source())),
                request.egress().orElseGet(() -> claimPort(lightpath.target())),
                topology.hops(lightpath.routeIn(topology.network())));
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
