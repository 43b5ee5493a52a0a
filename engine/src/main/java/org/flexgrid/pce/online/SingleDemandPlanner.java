package org.flexgrid.pce.online;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.spectrum.Spectrum;

/** Plans one demand at once: {@link OnlinePlacer} chooses, and the result is checked, or explained. */
public final class SingleDemandPlanner {
    private final Problem problem;
    private final PolicySettings settings;
    private final Demand demand;
    private final Spectrum spectrum;
    private final FreePorts freePorts;
    private final RouteSetFinder finder;
    private final OnlinePlacer placer;

    /** The problem has one demand, and no existing lightpaths besides what is taken. */
    public SingleDemandPlanner(Problem problem, PolicySettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.demand = problem.demands().get(0);
        Occupancy taken = problem.taken();
        this.spectrum = taken.spectrum().withGuard(problem.profile().guardSlots());
        this.freePorts = taken.ports();
        this.finder = new RouteSetFinder(problem);
        this.placer = new OnlinePlacer(
                problem, finder, settings, new SplittableRandom(demand.id().hashCode()));
    }

    /** Lightpaths that have passed {@link PlanChecker}. */
    public List<Lightpath> find() throws BlockedException {
        Allocation allocation = new Allocation(demand);
        if (!placer.place(choices(demand), spectrum, freePorts, allocation)) {
            boolean isPlain = !demand.isProtected() && !problem.routing().mayRegenerate();
            throw new BlockedException(new Diagnosis(problem, finder, spectrum, freePorts, isPlain)
                    .explain(
                            demand,
                            finder.candidates(
                                    demand, settings.order(), Math.min(RouteChoices.MOST_ROUTE_SETS, settings.k()))));
        }
        List<Lightpath> lightpaths = allocation.lightpaths(problem.profile());
        List<String> faults = PlanChecker.faults(problem, lightpaths);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("A lightpath fails its check. " + faults.get(0));
        }
        return lightpaths;
    }

    /**
     * The moves, at most {@link RoomMaker#MOST_MOVES}, after which a demand with no protection fits; none where no room
     * can be made. The movable demands have one lightpath each, which is not part of what the problem has taken.
     */
    public List<Move> makeRoom(List<ServedDemand> movable) {
        Spectrum all = spectrum.copy();
        Map<Allocation, Lightpath> places = new LinkedHashMap<>();
        for (ServedDemand other : movable) {
            Lightpath lightpath = other.lightpaths().get(0);
            // It is lit, so it moves only to where its present transceivers do.
            Demand held = other.onItsCarriers(problem.profile());
            Allocation allocation = new Allocation(choices(held));
            allocation.take(Candidate.of(other.demand(), lightpath, problem), lightpath.firstSlot());
            allocation.chosen().occupy(all, lightpath.firstSlot());
            allocation
                    .chosen()
                    .groups()
                    .ifPresent(ends -> ends.both().forEach(end -> all.groups().takePorts(end.node(), end.group(), 1)));
            places.put(allocation, lightpath);
        }
        return placer.makeRoom(all, new Allocation(choices(demand)), List.copyOf(places.keySet())).stream()
                .map(moved -> new Move(
                        requireNonNull(places.get(moved)),
                        moved.lightpaths(problem.profile()).get(0)))
                .collect(toList());
    }

    private RouteChoices choices(Demand any) {
        return new RouteChoices(problem.network(), finder, any, settings);
    }
}
