package org.flexgrid.pce.restoration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.online.FirstFitPolicy;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.SingleDemandPlanner;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.BlockedException;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.solver.Planner;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.transmission.Profile;

/**
 * Finds new lightpaths for the demands that a failure has hit. ONOS and {@link CutAnalysis} run the same code. Each keeps
 * its old slots until it has moved, so they are free for itself and for no other.
 */
public final class Rerouting {
    private static final int ROUTES = 12;
    private static final int SEARCH_STEPS = 20;

    private final Map<String, List<Lightpath>> found = new LinkedHashMap<>();
    private final Map<String, Blocked> blocked = new LinkedHashMap<>();

    /**
     * @param router of the network as the failure leaves it
     * @param takenWithout what is in use, less the slots of the demands with these ids. All the victims' ports are free in it
     */
    public Rerouting(
            Router router, Profile profile, List<Demand> victims, Function<Set<String>, Occupancy> takenWithout) {
        Problem together = new Problem(router, profile, victims, takenWithout.apply(Set.of()));
        Plan plan = Planner.plan(
                together, new Run(Solvers.settings("msf").k(ROUTES).threads(1).build()));
        if (plan.blocked().stream().anyMatch(left -> left.reason() == BlockReason.NO_SPECTRUM)
                && !plan.summary().optimal()) {
            Plan searched = Planner.plan(
                    together,
                    new Run(Solvers.settings().steps(SEARCH_STEPS).threads(1).build()));
            plan = searched.value() > plan.value() ? searched : plan;
        }
        ServedDemand.all(victims, plan.lightpaths())
                .forEach(servedDemand -> found.put(servedDemand.demand().id(), servedDemand.lightpaths()));
        plan.blocked().forEach(left -> blocked.put(left.demand(), left));
        for (Demand demand : victims) {
            Blocked left = blocked.get(demand.id());
            if (left != null
                    && (left.reason() == BlockReason.NO_SPECTRUM
                            || router.network().nodes().stream().anyMatch(node -> node.regenerators() > 0))) {
                Occupancy taken = takenWithout.apply(Set.of(demand.id()));
                found.values().forEach(taken::add);
                placeAlone(new Problem(router, profile, List.of(demand), taken));
            }
        }
    }

    private void placeAlone(Problem problem) {
        String id = problem.demands().get(0).id();
        try {
            found.put(id, new SingleDemandPlanner(problem, PolicySettings.of(FirstFitPolicy.TYPE)).find());
            blocked.remove(id);
        } catch (BlockedException e) {
            blocked.put(id, e.blocked());
        }
    }

    /** By demand id. */
    public Map<String, List<Lightpath>> found() {
        return Collections.unmodifiableMap(found);
    }

    /** By demand id. They may fit once the others have moved. */
    public Map<String, Blocked> blocked() {
        return Collections.unmodifiableMap(blocked);
    }
}
