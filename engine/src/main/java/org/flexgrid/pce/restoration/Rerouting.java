package org.flexgrid.pce.restoration;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
 * its old slots until it has moved, so they are free for itself and for no other. One gets more carriers than it had only where
 * it cannot do without. Those of a higher priority choose first.
 */
public final class Rerouting {
    private static final int ROUTES = 12;
    private static final int SEARCH_STEPS = 20;

    private final Router router;
    private final Profile profile;
    private final Function<Set<String>, Occupancy> takenWithout;
    private final Map<String, List<Lightpath>> found = new LinkedHashMap<>();
    private final Map<String, Blocked> blocked = new LinkedHashMap<>();

    /**
     * @param router of the network as the failure leaves it
     * @param victims each with the lightpaths that it had
     * @param takenWithout what is in use, less the slots of the demands with these ids. All the victims' ports are free in it
     */
    public Rerouting(
            Router router, Profile profile, List<ServedDemand> victims, Function<Set<String>, Occupancy> takenWithout) {
        this.router = router;
        this.profile = profile;
        this.takenWithout = takenWithout;
        victims.stream()
                .collect(groupingBy(victim -> -victim.demand().priority(), TreeMap::new, toList()))
                .values()
                .forEach(this::placeEquals);
    }

    private void placeEquals(List<ServedDemand> victims) {
        place(victims.stream().map(victim -> victim.onItsCarriers(profile)).collect(toList()));
        List<Demand> needingMore = victims.stream()
                .filter(victim -> blocked.containsKey(victim.demand().id())
                        && !victim.onItsCarriers(profile).equals(victim.demand()))
                .map(ServedDemand::demand)
                .collect(toList());
        if (!needingMore.isEmpty()) {
            needingMore.forEach(demand -> blocked.remove(demand.id()));
            place(needingMore);
        }
    }

    private Problem problem(List<Demand> demands, Set<String> without) {
        Occupancy taken = takenWithout.apply(without);
        found.values().forEach(taken::add);
        return new Problem(router, profile, demands, taken);
    }

    private void place(List<Demand> demands) {
        Problem together = problem(demands, Set.of());
        Plan plan = Planner.plan(
                together, new Run(Solvers.settings("msf").k(ROUTES).threads(1).build()));
        if (plan.blocked().stream().anyMatch(left -> left.reason() == BlockReason.NO_SPECTRUM)
                && !plan.summary().optimal()) {
            Plan searched = Planner.plan(
                    together,
                    new Run(Solvers.settings().steps(SEARCH_STEPS).threads(1).build()));
            plan = searched.value() > plan.value() ? searched : plan;
        }
        ServedDemand.all(demands, plan.lightpaths())
                .forEach(servedDemand -> found.put(servedDemand.demand().id(), servedDemand.lightpaths()));
        plan.blocked().forEach(left -> blocked.put(left.demand(), left));
        for (Demand demand : demands) {
            Blocked left = blocked.get(demand.id());
            if (left != null
                    && (left.reason() == BlockReason.NO_SPECTRUM
                            || router.network().nodes().stream().anyMatch(node -> node.regenerators() > 0))) {
                placeAlone(problem(List.of(demand), Set.of(demand.id())));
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
