package org.flexgrid.pce.restoration;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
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

/** What the cut of one link costs a plan, and how much of that restoration would bring back. */
public final class CutAnalysis {
    private final Problem problem;
    private final String link;
    private final Router router;
    private final List<ServedDemand> hit;
    private final Map<String, List<Lightpath>> lit = new HashMap<>();
    private final List<String> down = new ArrayList<>();
    private double restoredGbps;

    /** The plan is valid for the problem. */
    public CutAnalysis(Problem problem, Plan plan, int cutLink) {
        this.problem = problem;
        this.link = problem.network().linkId(cutLink);
        this.router = new Router(problem.network().without(cutLink));
        List<ServedDemand> servedDemands = ServedDemand.all(problem.demands(), plan.lightpaths());
        servedDemands.forEach(servedDemand -> lit.put(servedDemand.demand().id(), servedDemand.lightpaths()));
        this.hit = servedDemands.stream()
                .filter(servedDemand -> servedDemand.lightpaths().stream().anyMatch(this::isCut))
                .collect(toList());
        List<Demand> dark = hit.stream()
                .filter(servedDemand -> servedDemand.survivingShare(this::isCut) == 0)
                .map(this::onItsPorts)
                .collect(toList());
        dark.forEach(demand -> down.add(demand.id()));
        restore(dark.stream().filter(demand -> !demand.isPinned()).collect(toList()));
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
        return lightpath.routeIn(problem.network()).linkIds().contains(link);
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
        down.removeAll(found.keySet());
        restoredGbps += victims.stream()
                .filter(demand -> found.containsKey(demand.id()))
                .mapToDouble(demand -> demand.gbps().orElse(0))
                .sum();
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

    public String link() {
        return link;
    }

    /** The ids of the demands that have a lightpath on the link. */
    public List<String> hit() {
        return hit.stream().map(servedDemand -> servedDemand.demand().id()).collect(toList());
    }

    /** The rates of those demands. */
    public double hitGbps() {
        return hit.stream()
                .mapToDouble(servedDemand -> servedDemand.demand().gbps().orElse(0))
                .sum();
    }

    /** What protection does not save. */
    public double lostGbps() {
        return hit.stream()
                .mapToDouble(servedDemand ->
                        servedDemand.demand().gbps().orElse(0) * (1 - servedDemand.survivingShare(this::isCut)))
                .sum();
    }

    public double restoredGbps() {
        return restoredGbps;
    }

    /** The ids of the demands that come back only on more carriers than they had. */
    public List<String> withMoreCarriers() {
        return hit.stream()
                .filter(before -> new ServedDemand(
                                        before.demand(),
                                        requireNonNull(lit.get(before.demand().id())))
                                .carriers(problem.profile())
                                .orElse(0)
                        > before.carriers(problem.profile()).orElse(0))
                .map(before -> before.demand().id())
                .collect(toList());
    }

    /** The ids of the demands that carry nothing until the repair. */
    public List<String> down() {
        return List.copyOf(down);
    }
}
