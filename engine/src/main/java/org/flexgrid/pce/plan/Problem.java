package org.flexgrid.pce.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Router;
import org.flexgrid.pce.transmission.Profile;

/** Demands to place in a network, around what is there already. Immutable. */
public final class Problem {
    private final Router router;
    private final Profile profile;
    private final List<Demand> demands;
    private final Objective objective;
    private final Occupancy taken;
    private final List<Lightpath> existing;
    private final boolean hasRates;
    private final DemandRoutes routing;

    /** An empty network, with the objective {@code SERVED}. */
    public Problem(Network network, Profile profile, List<Demand> demands) {
        this(new Router(network), profile, demands, new Occupancy(network, profile));
    }

    /** A network in use, with the objective {@code SERVED}. Problems that share a router share its routes. */
    public Problem(Router router, Profile profile, List<Demand> demands, Occupancy taken) {
        this(router, profile, List.copyOf(demands), Objective.SERVED, taken.copy(), List.of());
        Set<String> ids = new HashSet<>();
        for (Demand demand : demands) {
            if (!ids.add(demand.id())) {
                throw new InputException("two demands have the id " + Words.quote(demand.id()) + ".");
            }
        }
    }

    private Problem(
            Router router,
            Profile profile,
            List<Demand> demands,
            Objective objective,
            Occupancy taken,
            List<Lightpath> existing) {
        this.router = router;
        this.profile = profile;
        this.demands = demands;
        this.objective = objective;
        this.taken = taken;
        this.existing = existing;
        this.routing = new DemandRoutes(router, profile, taken.ports().hasRegenerators());
        this.hasRates = demands.stream().anyMatch(demand -> demand.gbps().isPresent());
    }

    public Problem withObjective(Objective other) {
        return new Problem(router, profile, demands, other, taken, existing);
    }

    /**
     * Adds lightpaths that stay where they are. Those that have a demand's id, ends and size are that demand's own.
     */
    public Problem withExisting(List<Lightpath> lightpaths) {
        List<Lightpath> counted = lightpaths.stream()
                .map(path -> path.countedIn(profile.band()).describedBy(profile))
                .collect(toList());
        return new Problem(router, profile, demands, objective, taken, counted);
    }

    public Network network() {
        return router.network();
    }

    public Router router() {
        return router;
    }

    public Profile profile() {
        return profile;
    }

    public List<Demand> demands() {
        return demands;
    }

    public Objective objective() {
        return objective;
    }

    /** A copy of what is taken, not counting the existing lightpaths. */
    public Occupancy taken() {
        return taken.copy();
    }

    /** The existing lightpaths that serve a demand, by its id. */
    public Map<String, List<Lightpath>> kept() {
        Map<String, List<Lightpath>> kept = new LinkedHashMap<>();
        ServedDemand.all(demands, existing)
                .forEach(servedDemand -> servedDemand
                        .serving()
                        .ifPresent(serving -> kept.put(servedDemand.demand().id(), serving)));
        return kept;
    }

    /** The existing lightpaths that serve none of the demands. */
    public List<Lightpath> others() {
        Set<Lightpath> kept = kept().values().stream().flatMap(List::stream).collect(toSet());
        return existing.stream().filter(path -> !kept.contains(path)).collect(toList());
    }

    /** What serving the demand adds to the objective {@code SERVED}. */
    public double worth(Demand demand) {
        return hasRates ? demand.gbps().orElse(0) : demand.slots().orElseThrow();
    }

    /**
     * How far these lightpaths fall short of a bound on the objective; empty where the bound does not apply, as for
     * {@code SPECTRUM} while a demand is blocked.
     */
    public OptionalDouble gap(List<Lightpath> lightpaths, double bound) {
        double value = objective.value(demands, lightpaths);
        if (objective == Objective.SERVED) {
            return OptionalDouble.of(bound - value);
        }
        return Totals.of(demands, lightpaths).blocked() > 0 ? OptionalDouble.empty() : OptionalDouble.of(value - bound);
    }

    public DemandRoutes routing() {
        return routing;
    }
}
