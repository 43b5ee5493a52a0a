package org.flexgrid.pce.plan;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/** Demands to place in a network, around what is there already. Immutable. */
public final class Problem {
    private final Router router;
    private final Profile profile;
    private final List<Demand> demands;
    private final Objective objective;
    private final Occupancy taken;
    private final List<Lightpath> existing;
    private final boolean hasRates;

    /** An empty network, with the objective {@code SERVED}. */
    public Problem(Network network, Profile profile, List<Demand> demands) {
        this(new Router(network), profile, demands, new Occupancy(network, profile.band()));
    }

    /** A network in use, with the objective {@code SERVED}. Problems that share a router share its routes. */
    public Problem(Router router, Profile profile, List<Demand> demands, Occupancy taken) {
        this(router, profile, List.copyOf(demands), Objective.SERVED, taken.copy(), List.of());
        Set<String> ids = new HashSet<>();
        for (Demand demand : demands) {
            if (!ids.add(demand.id())) {
                throw new InputException("two demands have the id " + Words.quote(demand.id()) + ".");
            }
        }
    }

    private Problem(
            Router router,
            Profile profile,
            List<Demand> demands,
            Objective objective,
            Occupancy taken,
            List<Lightpath> existing) {
        this.router = router;
        this.profile = profile;
        this.demands = demands;
        this.objective = objective;
        this.taken = taken;
        this.existing = existing;
        this.hasRates = demands.stream().anyMatch(demand -> demand.gbps().isPresent());
    }

    public Problem withObjective(Objective other) {
        return new Problem(router, profile, demands, other, taken, existing);
    }

    /**
     * Adds lightpaths that stay where they are. Those that have a demand's id and {@linkplain Lightpath#serves serve} it
     * are that demand's own.
     */
    public Problem withExisting(List<Lightpath> lightpaths) {
        List<Lightpath> counted =
                lightpaths.stream().map(path -> path.countedIn(profile.band())).collect(toList());
        return new Problem(router, profile, demands, objective, taken, counted);
    }

    public Network network() {
        return router.network();
    }

    public Router router() {
        return router;
    }

    public Profile profile() {
        return profile;
    }

    public List<Demand> demands() {
        return demands;
    }

    public Objective objective() {
        return objective;
    }

    /** A copy of what is taken, not counting the existing lightpaths. */
    public Occupancy taken() {
        return taken.copy();
    }

    /** The existing lightpaths that serve a demand, by its id. */
    public Map<String, List<Lightpath>> kept() {
        Map<String, List<Lightpath>> kept = new LinkedHashMap<>();
        for (Service service : Service.all(demands, existing)) {
            Demand demand = service.demand();
            List<Lightpath> serving = service.lightpaths().stream()
                    .filter(path -> path.serves(demand))
                    .limit(demand.isProtected() ? Long.MAX_VALUE : 1)
                    .collect(toList());
            if (new Service(demand, serving).carried(path -> false)
                            >= (1 + demand.protection().alpha()) * demand.amount() - 1e-6
                    && serving.size() >= demand.protection().routes()) {
                kept.put(demand.id(), serving);
            }
        }
        return kept;
    }

    /** The existing lightpaths that serve none of the demands. */
    public List<Lightpath> others() {
        Set<Lightpath> kept = kept().values().stream().flatMap(List::stream).collect(toSet());
        return existing.stream().filter(path -> !kept.contains(path)).collect(toList());
    }

    /** What serving the demand adds to the objective {@code SERVED}. */
    public double worth(Demand demand) {
        return hasRates ? demand.gbps().orElse(0) : demand.slots().orElseThrow();
    }

    /**
     * How far these lightpaths fall short of a bound on the objective; empty where the bound does not apply, as for
     * {@code SPECTRUM} while a demand is blocked.
     */
    public OptionalDouble gap(List<Lightpath> lightpaths, double bound) {
        double value = objective.value(demands, lightpaths);
        if (objective == Objective.SERVED) {
            return OptionalDouble.of(bound - value);
        }
        return Totals.of(demands, lightpaths).blocked() > 0 ? OptionalDouble.empty() : OptionalDouble.of(value - bound);
    }

    /** By fibre, its length in this order's measure; infinite where the demand cannot use it. */
    public double[] fibreCosts(Demand demand, RouteOrder order) {
        IntToDoubleFunction cost = KShortestRoutes.cost(order, network());
        return IntStream.range(0, network().fibreCount())
                .mapToDouble(fibre -> network().carries(fibre, demand.direction())
                        ? cost.applyAsDouble(fibre)
                        : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /** The route that needs the least reach; empty where there is no route. */
    public Optional<Route> leastReachRoute(Demand demand) {
        return demand.constraints()
                .onlyRoute()
                .or(() -> router.leastReach(
                        network().node(demand.source()), network().node(demand.target()), demand.direction()));
    }

    /** Empty where the route is out of reach or breaks a constraint, or the signal on it is wider than the band. */
    public Optional<Signal> fittingSignal(Demand demand, Route route) {
        return demand.signal(route, profile)
                .filter(signal -> signal.slots() <= profile.band().slots()
                        && demand.constraints().allow(route));
    }

    /** Up to k routes on which its signal is in reach and fits the band. Empty only where the network has no such route. */
    public List<Route> candidateRoutes(Demand demand, RouteOrder order, int k) {
        int source = network().node(demand.source());
        int target = network().node(demand.target());
        Predicate<Route> carries = route -> fittingSignal(demand, route).isPresent();
        if (demand.constraints().onlyRoute().isPresent()) {
            return demand.constraints().onlyRoute().filter(carries).stream().collect(toList());
        }
        List<Route> preferred = router.shortest(source, target, demand.direction(), order, k);
        Set<Route> found = preferred.stream().filter(carries).collect(toCollection(LinkedHashSet::new));
        // Routes with few hops may be out of reach where shorter ones with more hops are not.
        if (found.size() < preferred.size()) {
            router.shortest(source, target, demand.direction(), RouteOrder.KM, k).stream()
                    .filter(carries)
                    .forEach(found::add);
        }
        if (found.isEmpty()) {
            leastReachRoute(demand).filter(carries).ifPresent(found::add);
        }
        return found.stream().limit(k).collect(toList());
    }

    /** The narrowest signal that the demand has on any route; empty where none is in reach. */
    public Optional<Signal> narrowestSignal(Demand demand) {
        return leastReachRoute(demand).flatMap(route -> demand.signal(route, profile));
    }
}
