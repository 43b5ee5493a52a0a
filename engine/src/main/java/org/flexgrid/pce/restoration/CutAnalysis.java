package org.flexgrid.pce.restoration;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.GroupLimit;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.routing.Router;

/** Works out the {@link Impact} of a failure on a plan. */
public final class CutAnalysis {
    private final Problem problem;
    private final Set<String> darkLinks;
    private final Router router;
    private final List<ServedDemand> hit;
    private final Map<String, List<Lightpath>> lit = new HashMap<>();
    private final Map<String, List<Lightpath>> restored = new HashMap<>();

    private CutAnalysis(Problem problem, Plan plan, Set<Integer> cut) {
        this.problem = problem;
        this.darkLinks = cut.stream().map(problem.network()::linkId).collect(toSet());
        this.router = new Router(problem.network().without(cut));
        List<ServedDemand> servedDemands = ServedDemand.all(problem.demands(), plan.lightpaths());
        servedDemands.forEach(servedDemand -> lit.put(servedDemand.demand().id(), servedDemand.lightpaths()));
        this.hit = servedDemands.stream()
                .filter(servedDemand -> servedDemand.lightpaths().stream().anyMatch(this::isCut))
                .collect(toList());
        List<Demand> dark = hit.stream()
                .filter(servedDemand -> servedDemand.survivingShare(this::isCut) == 0)
                .map(this::onItsPorts)
                .collect(toList());

        restore(dark.stream().filter(demand -> !demand.isPinned()).collect(toList()));
    }

    /** The plan is valid for the problem. */
    public static Impact of(Problem problem, Plan plan, Failure failure) {
        CutAnalysis cut = new CutAnalysis(problem, plan, failure.darkLinks(problem.network()));
        return new Impact(failure, cut.hit.stream().map(cut::victim).collect(toList()));
    }

    private Impact.Victim victim(ServedDemand before) {
        return new Impact.Victim(
                before,
                before.survivingShare(this::isCut),
                restored.getOrDefault(before.demand().id(), List.of()),
                problem.profile());
    }

    /** A demand keeps its add/drop ports, and so their groups. */
    private Demand onItsPorts(ServedDemand servedDemand) {
        Demand demand = servedDemand.demand();
        List<List<Lightpath>> chains = servedDemand.chains();
        return !problem.network().hasAddDropGroups()
                ? demand
                : demand.with(demand.constraints()
                        .inGroups(Map.of(
                                demand.source(),
                                        GroupLimit.holding(chains.stream()
                                                .map(chain -> chain.get(0).sourceGroup())
                                                .collect(toList())),
                                demand.target(),
                                        GroupLimit.holding(chains.stream()
                                                .map(chain -> chain.get(chain.size() - 1)
                                                        .targetGroup())
                                                .collect(toList())))));
    }

    private boolean isCut(Lightpath lightpath) {
        return !Collections.disjoint(lightpath.routeIn(problem.network()).linkIds(), darkLinks);
    }

    /** Those that move free their old slots for the next round. */
    private void restore(List<Demand> victims) {
        if (victims.isEmpty()) {
            return;
        }
        Map<String, List<Lightpath>> found = new Rerouting(
                        router,
                        problem.profile(),
                        victims.stream()
                                .map(demand -> new ServedDemand(demand, requireNonNull(lit.get(demand.id()))))
                                .collect(toList()),
                        ids -> taken(victims, ids))
                .found();
        lit.putAll(found);
        restored.putAll(found);
        if (!found.isEmpty()) {
            restore(victims.stream()
                    .filter(demand -> !found.containsKey(demand.id()))
                    .collect(toList()));
        }
    }

    private Occupancy taken(List<Demand> victims, Set<String> without) {
        Occupancy all = problem.taken();
        all.add(problem.others());
        Set<String> waiting = victims.stream().map(Demand::id).collect(toSet());
        lit.forEach((id, lightpaths) -> {
            if (!without.contains(id)) {
                Consumer<List<Lightpath>> take = waiting.contains(id) ? all::addButEnds : all::add;
                take.accept(lightpaths);
            }
        });
        return all.in(router.network());
    }
}
