package org.flexgrid.pce.solver;

import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.PlanChecker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.transmission.Signal;

/** Places one demand at once: on the first of its k shortest routes that has room, at the lowest free slots. */
public final class SinglePlacement {
    private final Problem problem;
    private final Demand demand;
    private final Instance instance;
    private final Layout layout;

    /** The problem has one demand. Of the settings, only k and the route order count. */
    public SinglePlacement(Problem problem, Settings settings) {
        this.problem = problem;
        this.demand = problem.demands().get(0);
        this.instance = new Instance(problem, new Run(settings));
        this.layout = new Layout(instance);
    }

    /**
     * A lightpath that has passed {@link PlanChecker}.
     *
     * @param route the only route to try
     * @param channel the only place in the band to try; the demand's {@code slots} must be its width
     */
    public Lightpath find(Optional<Route> route, Optional<Channel> channel) throws BlockedException {
        Band band = problem.profile().band();
        channel.ifPresent(band::requireHolds);
        List<Candidate> candidates = route.isPresent() ? List.of(along(route.get())) : List.of(instance.candidates(0));
        if (layout.hasPorts(0)) {
            for (Candidate candidate : candidates) {
                int firstSlot = channel.isPresent() ? band.firstSlot(channel.get()) : layout.firstFit(candidate);
                if (layout.fits(candidate, firstSlot)) {
                    return checked(Lightpath.of(demand, candidate.route(), candidate.signal(), firstSlot, band));
                }
            }
            if (!candidates.isEmpty() && (route.isPresent() || channel.isPresent())) {
                throw new BlockedException(Blocked.because(
                        demand,
                        BlockReason.NO_SPECTRUM,
                        channel.map(fixed -> "the signal " + fixed + " is not free")
                                        .orElse("no " + candidates.get(0).slots() + " adjacent slots are free")
                                + " on "
                                + route.map(Route::toString)
                                        .orElse("any of its " + Words.count(candidates.size(), "route"))
                                + ". Leave the choice of " + (channel.isPresent() ? "signal" : "route")
                                + " open, or free those slots."));
            }
        }
        throw new BlockedException(new Diagnosis(instance, layout).explain(0));
    }

    private Candidate along(Route route) throws BlockedException {
        Optional<Signal> signal = demand.signal(route, problem.profile());
        if (signal.isEmpty()) {
            throw new BlockedException(Diagnosis.outOfReach(demand, route, "the route " + route, problem.profile()));
        }
        return new Candidate(route, signal.get());
    }

    private Lightpath checked(Lightpath lightpath) {
        List<String> faults = PlanChecker.faults(problem, List.of(lightpath));
        if (!faults.isEmpty()) {
            throw new IllegalStateException("A lightpath fails its check. " + faults.get(0));
        }
        return lightpath;
    }
}
