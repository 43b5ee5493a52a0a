package org.flexgrid.pce.plan;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Constraints;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.routing.WaypointRoutes;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;
import org.flexgrid.pce.transmission.Transceiver;

/** The routes of a problem's demands, under their constraints and the profile's reach. Thread-safe. */
public final class DemandRoutes {
    private final Router router;
    private final Network network;
    private final Profile profile;
    private final boolean mayRegenerate;
    private final boolean startsAnywhere;
    private final boolean isAdditive;

    DemandRoutes(Router router, Profile profile, boolean mayRegenerate) {
        this.router = router;
        this.network = router.network();
        this.profile = profile;
        this.mayRegenerate = mayRegenerate;
        this.startsAnywhere = !network.limitsChannels()
                && !profile.limitsStarts()
                && profile.bands().get(0).lacking(network).isEmpty();
        this.isAdditive = profile.isAdditive();
    }

    /** Whether any node has a regenerator to spare. */
    public boolean mayRegenerate() {
        return mayRegenerate;
    }

    /** Whether only its length can keep a route from carrying the demand, and any slots will do. */
    public boolean isRegular(Demand demand) {
        return startsAnywhere
                && (demand.slots().isPresent() || isAdditive)
                && demand.constraints().equals(Constraints.NONE);
    }

    /** Whether nodes, bands and modes leave every slot open to every signal. */
    public boolean startsAnywhere() {
        return startsAnywhere;
    }

    /** By fibre, its length in this order's measure; infinite where the demand cannot use it. */
    public double[] fibreCosts(Demand demand, RouteOrder order) {
        return usable(demand, KShortestRoutes.cost(order, network));
    }

    private double[] usable(Demand demand, IntToDoubleFunction cost) {
        Constraints constraints = demand.constraints();
        return IntStream.range(0, network.fibreCount())
                .mapToDouble(fibre -> network.carries(fibre, demand.direction())
                                && !(constraints.limitsRoutes() && constraints.bars(network, fibre))
                        ? cost.applyAsDouble(fibre)
                        : Double.POSITIVE_INFINITY)
                .toArray();
    }

    /** The source, the nodes to pass, and the target. */
    public int[] stops(Demand demand) {
        return Stream.of(List.of(demand.source()), demand.constraints().include(), List.of(demand.target()))
                .flatMap(List::stream)
                .distinct()
                .mapToInt(network::node)
                .toArray();
    }

    /** The routes that need the least reach, by each of the profile's measures, whatever the constraints. */
    public List<Route> leastReach(Demand demand) {
        return demand.constraints()
                .onlyRoute()
                .map(List::of)
                .orElseGet(() ->
                        leastReach(network.node(demand.source()), network.node(demand.target()), demand.direction()));
    }

    public List<Route> leastReach(int source, int target, Direction direction) {
        List<Route> lightest = profile.fibreWeights(network).stream()
                .flatMap(weights -> router.leastReach(source, target, direction, weights).stream())
                .distinct()
                .collect(toList());
        // A route on which no mode works is still a route.
        return lightest.isEmpty() ? router.shortest(source, target, direction, RouteOrder.KM, 1) : lightest;
    }

    /** One for each band that has a place for the demand on the route. None where that is out of reach, or breaks a constraint. */
    public List<Signal> fittingSignals(Demand demand, Route route) {
        List<Signal> signals = demand.signals(route, profile);
        signals.removeIf(signal -> !signal.fits(profile.band()));
        return signals.isEmpty() || demand.constraints().allow(route) ? signals : List.of();
    }

    /** Up to k that meet its constraints, shortest first, whatever their reach. */
    public List<Route> allowed(Demand demand, RouteOrder order, int k) {
        Constraints constraints = demand.constraints();
        int[] stops = stops(demand);
        if (!constraints.limitsRoutes()) {
            return router.shortest(stops[0], stops[1], demand.direction(), order, k);
        }
        double[] costs = fibreCosts(demand, order);
        List<Route> routes = stops.length > 2
                ? new WaypointRoutes(network, demand.direction(), costs, stops).find(k)
                : constraints
                        .onlyRoute()
                        .map(List::of)
                        .orElseGet(() -> new KShortestRoutes(network, demand.direction(), fibre -> costs[fibre])
                                .between(stops[0], stops[1], k));
        return routes.stream().filter(constraints::allow).collect(toList());
    }

    /** Up to k routes that can carry it on one lightpath, and one for a band that those lack. For a regular demand, none only where the network has none. */
    public List<Route> candidates(Demand demand, RouteOrder order, int k) {
        Predicate<Route> carries = route -> !fittingSignals(demand, route).isEmpty();
        List<Route> preferred = allowed(demand, order, k);
        Set<Route> found = preferred.stream().filter(carries).collect(toCollection(LinkedHashSet::new));
        // Routes with few hops may be too long where others with more hops are not.
        if (order != RouteOrder.KM
                && found.size() < (demand.constraints().maxKm().isPresent() ? k : preferred.size())) {
            allowed(demand, RouteOrder.KM, k).stream().filter(carries).forEach(found::add);
        }
        if (found.isEmpty()) {
            leastReach(demand).stream().filter(carries).forEach(found::add);
        }
        Set<Route> chosen = found.stream().limit(k).collect(toCollection(LinkedHashSet::new));
        // A band that few links have may be on none of the shortest routes.
        for (AmplifiedBand band : profile.bands()) {
            if (chosen.stream().noneMatch(band::isOn)) {
                leastReach(demand).stream()
                        .filter(band::isOn)
                        .filter(carries)
                        .limit(1)
                        .forEach(chosen::add);
            }
        }
        return new ArrayList<>(chosen);
    }

    /** No lightpath of the demand is narrower. Empty only where it is proved that none can exist. */
    public OptionalInt narrowest(Demand demand) {
        return demand.slots().isPresent()
                ? (mayBeRouted(demand) ? demand.slots() : OptionalInt.empty())
                : possibleModes(demand).stream()
                        .mapToInt(mode -> profile.slotsFor(mode, demand.amount()))
                        .min();
    }

    /** Every mode that one of its lightpaths might have. */
    public List<Mode> possibleModes(Demand demand) {
        List<Route> routes = mayBeRouted(demand) ? leastReach(demand) : List.of();
        Transceiver ends = demand.constraints().between(demand.source(), demand.target());
        // The shares of a protected demand may need fewer carriers than the whole.
        Transceiver limit =
                demand.isProtected() ? Transceiver.IDEAL : demand.constraints().limiting(Transceiver.IDEAL);
        return profile.modes().stream()
                .filter(mode -> !routes.isEmpty()
                        && limit.sends(mode, demand.amount())
                        && (mayRegenerate || profile.mayWork(mode, routes, ends.accessKm())))
                .collect(toList());
    }

    /** False only where it is proved that no route meets its constraints. */
    public boolean mayBeRouted(Demand demand) {
        if (!demand.constraints().limitsRoutes()) {
            return !leastReach(demand).isEmpty();
        }
        double km = new WaypointRoutes(network, demand.direction(), usable(demand, network::lengthKm), stops(demand))
                .lowestCost();
        return Double.isFinite(km) && demand.constraints().isShortEnough(km - 1e-6);
    }
}
