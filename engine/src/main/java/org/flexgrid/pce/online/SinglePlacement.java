package org.flexgrid.pce.online;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.PlanChecker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.solver.Diagnosis;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.Profile;

/** Places one demand at once, by a policy. */
public final class SinglePlacement {
    private final Problem problem;
    private final PolicySettings settings;
    private final Demand demand;
    private final Profile profile;

    /** The problem has one demand, and no existing lightpaths besides what is taken. */
    public SinglePlacement(Problem problem, PolicySettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.demand = problem.demands().get(0);
        this.profile = problem.profile();
    }

    /**
     * A lightpath that has passed {@link PlanChecker}.
     *
     * @param route the only route to try
     * @param channel the only place in the band to try; the demand's {@code slots} must be its width
     */
    public Lightpath find(Optional<Route> route, Optional<Channel> channel) throws BlockedException {
        channel.ifPresent(profile.band()::requireHolds);
        if (route.isPresent() && demand.signal(route.get(), profile).isEmpty()) {
            throw new BlockedException(Diagnosis.outOfReach(demand, route.get(), "the route " + route.get(), profile));
        }
        List<Route> routes =
                route.map(List::of).orElseGet(() -> problem.candidateRoutes(demand, settings.order(), settings.k()));
        Occupancy taken = problem.taken();
        if (!routes.isEmpty()
                && Stream.of(demand.source(), demand.target())
                        .allMatch(node -> taken.freePorts(problem.network().node(node)) > 0)) {
            Holding holding = new Holding(demand, new Choices(demand, routes, profile));
            if (policy(route, channel).choose(taken.spectrum().withGuard(profile.guardSlots()), holding)) {
                return checked(Lightpath.of(
                        demand,
                        holding.route(),
                        demand.signal(holding.route(), profile).orElseThrow(),
                        holding.firstSlot(),
                        profile.band()));
            }
            if (route.isPresent() || channel.isPresent()) {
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
        }
        throw new BlockedException(Diagnosis.ofSoleDemand(
                problem,
                Settings.builder()
                        .solver("first-fit")
                        .k(settings.k())
                        .order(settings.order())
                        .build()));
    }

    private Policy policy(Optional<Route> route, Optional<Channel> channel) {
        if (channel.isPresent()) {
            int first = profile.band().firstSlot(channel.get());
            return (spectrum, holding) -> {
                Choices choices = holding.choices();
                OptionalInt free = IntStream.range(0, choices.widths.length)
                        .filter(choice -> spectrum.isFree(choices.fibres[choice], first, choices.widths[choice]))
                        .findFirst();
                free.ifPresent(choice -> holding.take(choice, first));
                return free.isPresent();
            };
        }
        Policy configured = settings.create(
                problem.network(), profile, new SplittableRandom(demand.id().hashCode()));
        // A policy that finds its own routes would leave a fixed one, and can miss room that is there.
        Policy plain = new FirstFitPolicy();
        return settings.takesRoutes()
                ? configured
                : (spectrum, holding) ->
                        (route.isEmpty() && configured.choose(spectrum, holding)) || plain.choose(spectrum, holding);
    }

    private Lightpath checked(Lightpath lightpath) {
        List<String> faults = PlanChecker.faults(problem, List.of(lightpath));
        if (!faults.isEmpty()) {
            throw new IllegalStateException("A lightpath fails its check. " + faults.get(0));
        }
        return lightpath;
    }
}
