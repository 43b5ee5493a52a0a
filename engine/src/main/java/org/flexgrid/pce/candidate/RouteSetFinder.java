package org.flexgrid.pce.candidate;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Shares;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.DemandRoutes;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.DisjointRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Profile;

/** Finds the route sets of a problem's demands. Thread-safe. */
public final class RouteSetFinder {
    /** By each measure, how many routes are split where none of a demand's candidates has room. */
    private static final int ROUTES_SPLIT = 12;

    private final Problem problem;
    private final DemandRoutes routing;
    private final Network network;
    private final RegeneratorReach reach;
    private final FreePorts freeAtFirst;

    public RouteSetFinder(Problem problem) {
        this.problem = problem;
        this.routing = problem.routing();
        this.network = problem.network();
        this.reach = new RegeneratorReach(problem);
        this.freeAtFirst = problem.taken().ports();
    }

    /** With nothing in use, not even reserved ranges. Only the bands' limits count. */
    private Spectrum emptySpectrum() {
        Profile profile = problem.profile();

        return network.derived(List.of(profile, Spectrum.class), () -> {
                    Spectrum empty =
                            new Spectrum(network.fibreCount(), profile.band().slots());
                    IntStream.range(0, network.fibreCount())
                            .forEach(fibre -> empty.close(fibre, profile.closedSlots(network.fibreTraits(fibre))));
                    return empty.withGuard(profile.guardSlots());
                })
                .copy();
    }

    /** Up to k for each band with the fewest regenerators, in the order in which to try them, with no thought of the slots in use. */
    public List<RouteSet> candidates(Demand demand, RouteOrder order, int k) {
        if (!demand.isProtected()) {
            List<RouteSet> plain =
                    transparent(demand, order, k).stream().map(RouteSet::of).collect(toList());
            if (!plain.isEmpty() || !routing.mayRegenerate()) {
                return plain;
            }
        }
        List<RouteSet> sets = withRoom(demand, emptySpectrum(), freeAtFirst, k);
        return sets.stream()
                .filter(set -> set.regenerators() == sets.get(0).regenerators())
                .limit((long) k * problem.profile().bands().size())
                .collect(toList());
    }

    /** Up to k routes that can carry a demand with no protection on one lightpath, each in its bands. None only where no search finds one. */
    public List<Candidate> transparent(Demand demand, RouteOrder order, int k) {
        List<Route> routes = routing.candidates(demand, order, k);
        return (!routes.isEmpty()
                                || routing.isRegular(demand)
                                || routing.narrowest(demand).isEmpty()
                        ? routes.stream().flatMap(route -> on(demand, route).stream())
                        : anyTransparent(demand, emptySpectrum()).stream()
                                .flatMap(set -> on(demand, set.legs().get(0).route()).stream()))
                .collect(toList());
    }

    /** Those on the k shortest routes that meet its constraints. For a greater k, {@link #transparent} starts with them. */
    public List<Candidate> onShortest(Demand demand, RouteOrder order, int k) {
        List<Candidate> candidates = new ArrayList<>();
        routing.allowed(demand, order, k).forEach(route -> candidates.addAll(on(demand, route)));
        return candidates;
    }

    /** One for each of the demand's {@linkplain DemandRoutes#fittingSignals fitting signals} on the route. */
    public List<Candidate> on(Demand demand, Route route) {
        List<Candidate> candidates = new ArrayList<>(problem.profile().bands().size());
        routing.fittingSignals(demand, route).forEach(signal -> candidates.add(new Candidate(demand, route, signal)));
        return candidates;
    }

    /** Looks through all routes for a set that has room with no regenerator. In a large network it may give up. */
    public Optional<RouteSet> anyTransparent(Demand demand, Spectrum guarded) {
        return hasEnoughRoutes(demand)
                ? new RouteSetBacktracking(
                                problem, this, demand, guarded, FreePorts.none(network), new int[network.nodeCount()])
                        .find(0, 0)
                : Optional.empty();
    }

    /** As {@link #anyTransparent}, with as few of the free regenerators as it can. Add/drop ports are not looked at. */
    public Optional<RouteSet> anyWithRoom(Demand demand, Spectrum guarded, FreePorts freePorts) {
        return routing.mayRegenerate()
                ? withRoom(demand, guarded, freePorts, ROUTES_SPLIT).stream().findFirst()
                : anyTransparent(demand, guarded);
    }

    /** Leanest first. The usual routes are split, and all others are searched for a set with fewer regenerators. */
    private List<RouteSet> withRoom(Demand demand, Spectrum guarded, FreePorts freePorts, int k) {
        if (!hasEnoughRoutes(demand)) {
            return List.of();
        }
        Regeneration regeneration = new Regeneration(problem, guarded, freePorts);
        int[] needed = routing.mayRegenerate()
                ? reach.regeneratorsFrom(demand, regeneration::isSite)
                : new int[network.nodeCount()];
        int fewest = needed[network.node(demand.source())];
        if (fewest == RegeneratorReach.NEVER) {
            return List.of();
        }
        Set<Route> singles = new LinkedHashSet<>();
        Stream.of(RouteOrder.values()).forEach(order -> singles.addAll(routing.allowed(demand, order, k)));
        if (routing.mayRegenerate()) {
            reach.overFewest(demand, regeneration::isSite, needed)
                    .filter(demand.constraints()::allow)
                    .ifPresent(singles::add);
        }
        List<RouteSet> sets = (demand.isProtected()
                        ? disjoint(demand, singles).stream()
                        : singles.stream().map(List::of))
                .flatMap(routes -> inEachBand(demand, routes, regeneration, freePorts).stream())
                .filter(set -> JointFit.exists(set, guarded))
                .sorted(RouteSet.LEANEST_FIRST)
                .collect(toCollection(ArrayList::new));
        int most = !sets.isEmpty()
                ? sets.get(0).regenerators() - 1
                : demand.protection().routes()
                        * (int) IntStream.range(0, network.nodeCount())
                                .filter(regeneration::isSite)
                                .count();
        new RouteSetBacktracking(problem, this, demand, guarded, freePorts.copy(), needed)
                .find(fewest * demand.protection().routes(), most)
                .ifPresent(set -> sets.add(0, set));
        return sets;
    }

    /** As many of the demand's disjoint routes as there are, whatever their lengths and risk groups. */
    public DisjointRoutes.Flow flow(Demand demand) {
        return flow(demand, demand.protection().routes(), routing.fibreCosts(demand, RouteOrder.HOPS));
    }

    public boolean hasEnoughRoutes(Demand demand) {
        return flow(demand).count() == demand.protection().routes();
    }

    DisjointRoutes.Flow flow(Demand demand, int count, double[] costs) {
        return network.derived(DisjointRoutes.class, () -> new DisjointRoutes(network))
                .find(
                        network.node(demand.source()),
                        network.node(demand.target()),
                        count,
                        demand.protection().disjoint(),
                        costs);
    }

    /** The cheapest sets by km and by hops, which a trap cannot hide, and the best partners of each of these routes. */
    private Set<List<Route>> disjoint(Demand demand, Set<Route> firsts) {
        int count = demand.protection().routes();
        int target = network.node(demand.target());
        Risks risks = new Risks(network, demand.protection().disjoint());
        List<List<Route>> found = new ArrayList<>();
        for (RouteOrder order : RouteOrder.values()) {
            double[] costs = routing.fibreCosts(demand, order);
            found.add(flow(demand, count, costs).routes(demand.direction()));
            for (Route first : firsts) {
                List<Route> routes = new ArrayList<>(List.of(first));
                routes.addAll(flow(demand, count - 1, risks.avoiding(first.fibres(), target, costs))
                        .routes(demand.direction()));
                found.add(routes);
            }
        }
        found.forEach(
                routes -> routes.sort(comparingDouble(Route::lengthKm).thenComparing(Route::fibres, Arrays::compare)));
        return found.stream()
                .filter(routes -> routes.size() == count
                        && areDisjoint(routes, risks)
                        && routes.stream().allMatch(demand.constraints()::allow))
                .collect(toCollection(LinkedHashSet::new));
    }

    private static boolean areDisjoint(List<Route> routes, Risks risks) {
        int[] all = routes.stream()
                .flatMapToInt(route -> risks.of(route.fibres(), route.target()).stream())
                .toArray();
        return Arrays.stream(all).distinct().count() == all.length;
    }

    private List<RouteSet> inEachBand(
            Demand demand, List<Route> routes, Regeneration regeneration, FreePorts freePorts) {
        List<RouteSet> sets = new ArrayList<>();
        for (AmplifiedBand band : problem.profile().bands()) {
            leanest(demand, routes, regeneration.preferring(band), freePorts)
                    .filter(set -> sets.stream().noneMatch(set::liesLike))
                    .ifPresent(sets::add);
        }
        return sets;
    }

    /** Tries each split of the rate, with its smallest share on each route in turn. */
    private static Optional<RouteSet> leanest(
            Demand demand, List<Route> routes, Regeneration regeneration, FreePorts freePorts) {
        List<RouteSet> sets = new ArrayList<>();
        for (List<Demand> split : Shares.of(demand)) {
            List<Demand> shares = new ArrayList<>(split);
            for (int turn = 0; turn < (shares.stream().distinct().count() > 1 ? shares.size() : 1); turn++) {
                Optional<RouteSet> set = Optional.of(new RouteSet(List.of()));
                for (int i = 0; i < shares.size() && set.isPresent(); i++) {
                    RouteSet earlier = set.get();
                    set = regeneration.split(shares.get(i), routes.get(i)).map(more -> earlier.and(more.legs()));
                }
                set.filter(whole -> whole.hasRegenerators(freePorts)).ifPresent(sets::add);
                Collections.rotate(shares, 1);
            }
        }
        return sets.stream().min(RouteSet.LEANEST_FIRST);
    }
}
