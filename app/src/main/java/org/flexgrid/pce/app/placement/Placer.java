package org.flexgrid.pce.app.placement;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.Request;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.topology.AddDrop;
import org.flexgrid.pce.app.topology.OpticalTopology;
import org.flexgrid.pce.app.topology.Roadm;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.GroupLimit;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Transceiver;
import org.onosproject.net.ConnectPoint;

/** Chooses circuits in a snapshot, around those that exist. It is pure: it reads no store and changes nothing. */
public final class Placer {
    /** At each end of a single demand. */
    private static final int MOST_KINDS_TRIED = 4;

    private final Snapshot snapshot;
    private final OpticalTopology topology;
    private final PortPool pool;
    private final Occupancy taken;
    private final Map<String, Transceiver> regenerators;
    private final Map<String, GroupLimit> regeneratorGroups;

    public Placer(Snapshot snapshot, Usage existing) {
        snapshot.configuration().requireProfile();
        this.snapshot = snapshot;
        this.topology = snapshot.topology();
        this.pool = new PortPool(snapshot, existing);
        this.taken = snapshot.occupancy(existing);
        this.regeneratorGroups = pool.regeneratorGroups();
        this.regenerators = pool.regenerators(taken, regeneratorGroups);
    }

    /** A copy. */
    public Occupancy taken() {
        return taken.copy();
    }

    /** These demands, just as they are, in the network as it is used now. */
    public Problem problem(List<Demand> demands) {
        return new Problem(snapshot.open().router(), snapshot.configuration().profile(), demands, taken);
    }

    /** These requests, each on the usual kind of port at its ends. */
    public Problem batch(List<Request> requests) {
        Occupancy counted = taken.copy();
        Map<String, Transceiver> usual = new HashMap<>();
        Set<AddDrop> named = namedBy(requests);
        for (Roadm roadm : topology.roadms()) {
            List<AddDrop> free = pool.free(roadm.name());
            usual.put(roadm.name(), PortPool.usual(pool.kinds(free)));
            countOnly(counted, roadm.name(), free, requireNonNull(usual.get(roadm.name())), named);
        }
        return new Problem(
                snapshot.open().router(),
                snapshot.configuration().profile(),
                requests.stream()
                        .map(request -> ending(
                                request.demand(),
                                node -> request.fixedPorts().isEmpty()
                                                && request.transponders().isEmpty()
                                        ? requireNonNull(usual.get(node))
                                        : usualFor(request, node),
                                node -> pool.groupLimit(request, node)))
                        .collect(toList()),
                counted);
    }

    private Transceiver usualFor(Request request, String node) {
        Transceiver usual = PortPool.usual(pool.kinds(pool.free(request, node)));
        return pool.named(request, node)
                .map(snapshot::transceiver)
                .map(own -> request.demand().isProtected() ? own.worstWith(usual) : own)
                .orElse(usual);
    }

    private Set<AddDrop> namedBy(List<Request> requests) {
        return requests.stream()
                .flatMap(request -> request.fixedPorts().stream())
                .flatMap(port -> topology.addDrop(port).stream())
                .collect(toSet());
    }

    /** A port that a request names is its own, and so is not among the free ones of its add/drop group. */
    private void countOnly(Occupancy counted, String node, List<AddDrop> ports, Transceiver kind, Set<AddDrop> named) {
        int number = topology.network().node(node);
        List<AddDrop> fitting = ports.stream()
                .filter(end -> snapshot.transceiver(end).covers(kind))
                .collect(toList());
        counted.ports().takeAddDrop(number, counted.ports().addDrop(number) - fitting.size());
        if (topology.roadm(node).hasGroups()) {
            snapshot.countInGroups(
                    counted,
                    number,
                    fitting.stream().filter(end -> !named.contains(end)).collect(toList()));
        }
    }

    private Demand ending(
            Demand demand, Function<String, Transceiver> atEnds, Function<String, Optional<GroupLimit>> groupsAtEnds) {
        Map<String, Transceiver> byNode = new HashMap<>(regenerators);
        Stream.of(demand.source(), demand.target()).forEach(node -> byNode.put(node, atEnds.apply(node)));
        byNode.values().removeIf(Transceiver.IDEAL::equals);
        Map<String, GroupLimit> groups = new HashMap<>(regeneratorGroups);
        Stream.of(demand.source(), demand.target())
                .forEach(node -> groups.compute(
                        node, (key, ofRegenerator) -> groupsAtEnds.apply(node).orElse(null)));
        return demand.with(demand.constraints().endingOn(byNode).inGroups(groups));
    }

    /** Tries the best kinds of port at each end in turn. */
    public List<Circuit> place(Request request) throws BlockedException {
        Demand demand = fixed(request, request.demand());
        pool.claimNamed(request);
        Set<AddDrop> named = namedBy(List.of(request));
        BlockedException first = null;
        for (Transceiver atSource : worthTrying(request, demand.source())) {
            for (Transceiver atTarget : worthTrying(request, demand.target())) {
                Occupancy counted = taken.copy();
                countOnly(counted, demand.source(), pool.free(request, demand.source()), atSource, named);
                countOnly(counted, demand.target(), pool.free(request, demand.target()), atTarget, named);
                Demand fitted = ending(
                        demand,
                        node -> (node.equals(demand.source()) ? atSource : atTarget).on(request.grid()),
                        node -> pool.groupLimit(request, node));
                try {
                    return connect(
                            request,
                            new SingleDemandPlanner(
                                            new Problem(
                                                    snapshot.open().router(),
                                                    snapshot.configuration().profile(),
                                                    List.of(fitted),
                                                    counted),
                                            snapshot.configuration().policy())
                                    .find());
                } catch (BlockedException e) {
                    first = first == null ? e : first;
                }
            }
        }
        throw requireNonNull(first);
    }

    private List<Transceiver> worthTrying(Request request, String node) {
        List<Transceiver> kinds =
                pool.kinds(pool.free(request, node)).stream().distinct().collect(toList());
        ToLongFunction<Transceiver> asGood =
                kind -> kinds.stream().filter(other -> other.covers(kind)).count();
        // A lesser kind is worth a try only where it may lie in another add/drop group.
        return kinds.isEmpty()
                        || request.demand().isProtected()
                        || pool.named(request, node).isPresent()
                ? List.of(usualFor(request, node))
                : kinds.stream()
                        .filter(kind -> asGood.applyAsLong(kind) == 1
                                || topology.roadm(node).hasGroups())
                        .sorted(comparingLong(asGood))
                        .limit(MOST_KINDS_TRIED)
                        .collect(toList());
    }

    /** The demand, held to the path and the signal that its intent has fixed. */
    private Demand fixed(Request request, Demand demand) throws BlockedException {
        Constraints constraints = demand.constraints();
        if (request.channel().isPresent()) {
            snapshot.band().requireHolds(request.channel().get());
            constraints = constraints.at(
                    OptionalInt.of(snapshot.band().firstSlot(request.channel().get())));
        }
        if (!request.hops().isEmpty()) {
            constraints = constraints.along(
                    snapshot.open()
                            .route(request.hops(), demand.direction())
                            .orElseThrow(
                                    () -> new BlockedException(
                                            Blocked.because(
                                                    demand,
                                                    BlockReason.NO_ROUTE,
                                                    "a link of its suggested path is down, drained or unknown. Repair it, or suggest no path."))));
        }
        return demand.with(constraints);
    }

    private List<Circuit> connect(Request request, List<Lightpath> lightpaths) throws BlockedException {
        return pool.connect(
                request.demand(),
                lightpaths,
                node -> pool.free(request, node),
                request.fixedPorts().stream()
                        .flatMap(port -> topology.addDrop(port).stream())
                        .map(AddDrop::port)
                        .collect(toList()));
    }

    /** The request's demand under the names that its nodes have now, on the add/drop ports that the connection has. */
    public Demand toReroute(Connection connection, Request request) throws BlockedException {
        List<ConnectPoint> ports = connection.endPorts();
        Demand demand =
                fixed(request, request.demand().between(topology.nodeOf(ports.get(0)), topology.nodeOf(ports.get(1))));
        demand.constraints().include().forEach(topology.network()::node);
        return ending(
                demand,
                node -> pool.kinds(pool.ownAt(connection, node)).stream()
                        .reduce(Transceiver.IDEAL, Transceiver::worstWith)
                        .on(request.grid()),
                node -> Optional.of(node)
                        .filter(name -> topology.roadm(name).hasGroups())
                        .map(name -> GroupLimit.holding(pool.groups(pool.ownAt(connection, name)))));
    }

    /** New circuits for the request, on the connection's own add/drop ports. */
    List<Circuit> reroute(Connection connection, Request request) throws BlockedException {
        return pool.reconnect(
                connection,
                new SingleDemandPlanner(
                                problem(List.of(toReroute(connection, request))),
                                snapshot.configuration().policy())
                        .find());
    }

    /** The checker's first objection to serving the demand with these circuits, which must not be among the existing ones. */
    Optional<String> fault(Demand demand, List<Circuit> circuits) {
        List<Lightpath> lightpaths = new ArrayList<>();
        for (Circuit circuit : circuits) {
            Optional<Route> route =
                    snapshot.open().route(circuit.hops(), circuit.lightpath().direction());
            List<Integer> groups = pool.groups(circuit.addDropPorts().stream()
                    .flatMap(port -> topology.addDrop(port).stream())
                    .collect(toList()));
            if (route.isEmpty() || groups.size() < 2) {
                return Optional.of("A link or a port of " + circuit + " cannot be used.");
            }
            lightpaths.add(circuit.lightpath()
                    .countedIn(snapshot.band())
                    .on(route.get())
                    .with(Optional.empty())
                    .inGroups(groups.get(0), groups.get(1)));
        }
        return PlanChecker.faults(problem(List.of(demand)), lightpaths).stream().findFirst();
    }

    /** Gives ports to lightpaths that were planned earlier, request by request; refuses all if one no longer fits. */
    public List<List<Circuit>> fit(List<Request> requests, List<Lightpath> planned) {
        List<Lightpath> lightpaths = planned.stream()
                .map(lightpath -> lightpath.countedIn(snapshot.band()).with(Optional.empty()))
                .collect(toList());
        List<String> faults = PlanChecker.faults(
                problem(requests.stream().map(Request::demand).collect(toList())), lightpaths);
        if (!faults.isEmpty()) {
            throw stale(faults.get(0) + (faults.size() > 1 ? " (And " + (faults.size() - 1) + " more.)" : ""));
        }
        Map<String, List<Lightpath>> byId = lightpaths.stream().collect(groupingBy(Lightpath::demand));
        Map<String, List<Circuit>> circuits = new HashMap<>();
        try {
            for (Request request : requests) {
                pool.claimNamed(request);
            }
            // Those with less choice go first.
            for (Request request : requests.stream()
                    .sorted(comparingInt(each -> -each.transponders().size()))
                    .collect(toList())) {
                circuits.put(
                        request.demand().id(),
                        connect(
                                request,
                                requireNonNull(byId.get(request.demand().id()))));
            }
        } catch (BlockedException e) {
            throw stale(e.blocked().message());
        }
        return requests.stream()
                .map(request -> circuits.get(request.demand().id()))
                .collect(toList());
    }

    private static RefusedException stale(String fault) {
        return RefusedException.conflict(
                "STALE_PLAN", "The plan no longer fits the network, so nothing was provisioned. Plan again. " + fault);
    }
}
