package org.flexgrid.pce.online;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/** Places one demand at once, by a policy. */
public final class SinglePlacement {
    /** Each costs several searches of the network. */
    private static final int MOST_ROUTE_SETS = 12;

    private final Problem problem;
    private final PolicySettings settings;
    private final Demand demand;
    private final Profile profile;
    private final Spectrum spectrum;
    private final int[] freePorts;
    private final SplittableRandom random;
    private final RouteSetFinder sets;

    /** The problem has one demand, and no existing lightpaths besides what is taken. */
    public SinglePlacement(Problem problem, PolicySettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.demand = problem.demands().get(0);
        this.profile = problem.profile();
        Occupancy taken = problem.taken();
        this.spectrum = taken.spectrum().withGuard(profile.guardSlots());
        this.freePorts = taken.freePorts();
        this.sets = new RouteSetFinder(problem);
        this.random = new SplittableRandom(demand.id().hashCode());
    }

    /** The route sets among which a policy chooses for a demand that takes several lightpaths. */
    public static RouteSetChoices routeSets(Problem problem, Demand demand, PolicySettings settings) {
        return new RouteSetChoices(
                new RouteSetFinder(problem)
                        .candidates(demand, settings.order(), Math.min(MOST_ROUTE_SETS, settings.k())),
                problem.profile());
    }

    /** Lightpaths that have passed {@link PlanChecker}. Where the policy's routes have no room, all others are tried. */
    public List<Lightpath> find() throws BlockedException {
        Policy onFixedRoutes = settings.createForFixedRoutes(problem.network(), profile);
        List<Allocation> allocations = demand.isProtected()
                ? routeSets(problem, demand, settings).choose(onFixedRoutes, spectrum, freePorts)
                : byPolicy(
                        demand.constraints().limitsRoutes()
                                ? onFixedRoutes
                                : settings.create(problem.network(), profile, random),
                        candidates(demand));
        if (allocations.isEmpty() && hasPorts()) {
            allocations = new RouteSetChoices(
                            sets.anyWithRoom(demand, spectrum, freePorts).stream()
                                    .collect(toList()),
                            profile)
                    .choose(onFixedRoutes, spectrum, freePorts);
        }
        return checked(allocations);
    }

    /**
     * The moves, at most {@link RoomMaker#MOST_MOVES}, after which a demand with no protection fits; none where no room
     * can be made. The movable demands have one lightpath each, which is not part of what the problem has taken.
     */
    public List<Move> makeRoom(List<ServedDemand> movable) {
        Spectrum all = spectrum.copy();
        Map<Allocation, Lightpath> places = new LinkedHashMap<>();
        for (ServedDemand servedDemand : movable) {
            Lightpath lightpath = servedDemand.lightpaths().get(0);
            Allocation allocation = new Allocation(
                    servedDemand.demand(),
                    new Choices(servedDemand.demand(), candidates(servedDemand.demand()), profile));
            allocation.take(
                    lightpath.routeIn(problem.network()),
                    lightpath.slots() + profile.guardSlots(),
                    lightpath.firstSlot());
            all.occupy(allocation.fibres(), allocation.firstSlot(), allocation.width());
            places.put(allocation, lightpath);
        }
        return new RoomMaker(settings.create(problem.network(), profile, random))
                        .makeRoom(
                                all,
                                new Allocation(demand, new Choices(demand, candidates(demand), profile)),
                                List.copyOf(places.keySet()))
                        .stream()
                        .map(allocation -> new Move(requireNonNull(places.get(allocation)), lightpath(allocation)))
                        .collect(toList());
    }

    private List<Route> candidates(Demand any) {
        return sets.transparent(any, settings.order(), settings.k());
    }

    private boolean hasPorts() {
        return Stream.of(demand.source(), demand.target())
                .allMatch(node -> freePorts[problem.network().node(node)] > 0);
    }

    private List<Allocation> byPolicy(Policy policy, List<Route> routes) {
        Allocation allocation = new Allocation(demand, new Choices(demand, routes, profile));
        return hasPorts() && policy.choose(spectrum, allocation) ? List.of(allocation) : List.of();
    }

    private Lightpath lightpath(Allocation allocation) {
        return Lightpath.of(
                allocation.demand(),
                allocation.route(),
                allocation.demand().signal(allocation.route(), profile).orElseThrow(),
                allocation.firstSlot(),
                profile);
    }

    private List<Lightpath> checked(List<Allocation> allocations) throws BlockedException {
        if (allocations.isEmpty()) {
            boolean isPlain = !demand.isProtected() && !problem.routing().mayRegenerate();
            throw new BlockedException(new Diagnosis(problem, sets, spectrum, freePorts, isPlain)
                    .explain(
                            demand,
                            sets.candidates(demand, settings.order(), Math.min(MOST_ROUTE_SETS, settings.k()))));
        }
        List<Lightpath> lightpaths = allocations.stream().map(this::lightpath).collect(toList());
        List<String> faults = PlanChecker.faults(problem, lightpaths);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("A lightpath fails its check. " + faults.get(0));
        }
        return lightpaths;
    }
}
