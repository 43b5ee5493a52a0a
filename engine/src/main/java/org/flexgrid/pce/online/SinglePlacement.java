package org.flexgrid.pce.online;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.compound.RouteSets;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.PlanChecker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Service;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.solver.Diagnosis;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.spectrum.Channel;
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

    /** The problem has one demand, and no existing lightpaths besides what is taken. */
    public SinglePlacement(Problem problem, PolicySettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.demand = problem.demands().get(0);
        this.profile = problem.profile();
        Occupancy taken = problem.taken();
        this.spectrum = taken.spectrum().withGuard(profile.guardSlots());
        this.freePorts = taken.freePorts();
        this.random = new SplittableRandom(demand.id().hashCode());
    }

    /** The route sets among which a policy chooses for a demand that takes several lightpaths. */
    public static RouteSetChoices routeSets(Problem problem, Demand demand, PolicySettings settings) {
        return new RouteSetChoices(
                new RouteSets(problem).candidates(demand, settings.order(), Math.min(MOST_ROUTE_SETS, settings.k())),
                problem.profile());
    }

    /** Lightpaths that have passed {@link PlanChecker}. Where the policy's routes have no room, all others are tried. */
    public List<Lightpath> find() throws BlockedException {
        Policy onFixedRoutes = settings.createForFixedRoutes(problem.network(), profile);
        List<Holding> holdings = demand.isProtected()
                ? routeSets(problem, demand, settings).choose(onFixedRoutes, spectrum, freePorts)
                : byPolicy(settings.create(problem.network(), profile, random), candidates());
        if (holdings.isEmpty() && hasPorts()) {
            holdings = new RouteSetChoices(
                            new RouteSets(problem)
                                    .anyWithRoom(demand, spectrum).stream().collect(toList()),
                            profile)
                    .choose(onFixedRoutes, spectrum, freePorts);
        }
        return checked(holdings);
    }

    /**
     * As {@link #find()}, for a demand with no protection.
     *
     * @param route the only route to try
     * @param channel the only place in the band to try; the demand's {@code slots} must be its width
     */
    public List<Lightpath> find(Optional<Route> route, Optional<Channel> channel) throws BlockedException {
        if (route.isEmpty() && channel.isEmpty()) {
            return find();
        }
        channel.ifPresent(profile.band()::requireHolds);
        if (route.isPresent() && demand.signal(route.get(), profile).isEmpty()) {
            throw new BlockedException(Diagnosis.outOfReach(demand, route.get(), "the route " + route.get(), profile));
        }
        List<Route> routes = route.map(List::of).orElseGet(this::candidates);
        List<Holding> holdings = byPolicy(
                channel.map(this::onChannel).orElseGet(() -> settings.createForFixedRoutes(problem.network(), profile)),
                routes);
        if (holdings.isEmpty() && !routes.isEmpty() && hasPorts()) {
            throw new BlockedException(Blocked.because(
                    demand,
                    BlockReason.NO_SPECTRUM,
                    channel.map(fixed -> "the signal " + fixed + " is not free")
                                    .orElse("there are too few adjacent free slots")
                            + " on "
                            + route.map(Route::toString).orElse("any of its " + Words.count(routes.size(), "route"))
                            + ". Leave the choice of " + (channel.isPresent() ? "signal" : "route")
                            + " open, or free those slots."));
        }
        return checked(holdings);
    }

    /**
     * The moves, at most {@link RoomMaker#MOST_MOVES}, after which a demand with no protection fits; none where no room
     * can be made. The movable services have one lightpath each, which is not part of what the problem has taken.
     */
    public List<Move> makeRoom(List<Service> movable) {
        Spectrum all = spectrum.copy();
        Map<Holding, Lightpath> places = new LinkedHashMap<>();
        for (Service service : movable) {
            Lightpath lightpath = service.lightpaths().get(0);
            Holding holding = new Holding(
                    service.demand(),
                    new Choices(
                            service.demand(),
                            problem.candidateRoutes(service.demand(), settings.order(), settings.k()),
                            profile));
            holding.take(
                    lightpath.routeIn(problem.network()),
                    lightpath.slots() + profile.guardSlots(),
                    lightpath.firstSlot());
            all.occupy(holding.fibres(), holding.firstSlot(), holding.width());
            places.put(holding, lightpath);
        }
        return new RoomMaker(settings.create(problem.network(), profile, random))
                        .makeRoom(
                                all,
                                new Holding(demand, new Choices(demand, candidates(), profile)),
                                List.copyOf(places.keySet()))
                        .stream()
                        .map(holding -> new Move(requireNonNull(places.get(holding)), lightpath(holding)))
                        .collect(toList());
    }

    private List<Route> candidates() {
        return problem.candidateRoutes(demand, settings.order(), settings.k());
    }

    private boolean hasPorts() {
        return Stream.of(demand.source(), demand.target())
                .allMatch(node -> freePorts[problem.network().node(node)] > 0);
    }

    private List<Holding> byPolicy(Policy policy, List<Route> routes) {
        Holding holding = new Holding(demand, new Choices(demand, routes, profile));
        return hasPorts() && policy.choose(spectrum, holding) ? List.of(holding) : List.of();
    }

    private Policy onChannel(Channel channel) {
        int first = profile.band().firstSlot(channel);
        return (used, holding) -> {
            Choices choices = holding.choices();
            OptionalInt free = IntStream.range(0, choices.widths.length)
                    .filter(choice -> used.isFree(choices.fibres[choice], first, choices.widths[choice]))
                    .findFirst();
            free.ifPresent(choice -> holding.take(choice, first));
            return free.isPresent();
        };
    }

    private Lightpath lightpath(Holding holding) {
        return Lightpath.of(
                holding.demand(),
                holding.route(),
                holding.demand().signal(holding.route(), profile).orElseThrow(),
                holding.firstSlot(),
                profile.band());
    }

    private List<Lightpath> checked(List<Holding> holdings) throws BlockedException {
        if (holdings.isEmpty()) {
            throw new BlockedException(Diagnosis.ofSoleDemand(
                    problem,
                    Settings.builder()
                            .solver("first-fit")
                            .k(demand.isProtected() ? 1 : settings.k())
                            .order(settings.order())
                            .build()));
        }
        List<Lightpath> lightpaths = holdings.stream().map(this::lightpath).collect(toList());
        List<String> faults = PlanChecker.faults(problem, lightpaths);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("A lightpath fails its check. " + faults.get(0));
        }
        return lightpaths;
    }
}
