package org.flexgrid.pce.solver;

import java.util.List;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.demand.Demand;

/** A demand of the problem, and the demands of an {@link Instance} that stand for its lightpaths. It is served only if all those are. Immutable. */
public final class Whole {
    private final Demand demand;
    private final int firstPart;
    private final int parts;
    private final List<RouteSet> routeSets;

    Whole(Demand demand, int firstPart, int parts, List<RouteSet> routeSets) {
        this.demand = demand;
        this.firstPart = firstPart;
        this.parts = parts;
        this.routeSets = routeSets;
    }

    public Demand demand() {
        return demand;
    }

    /** The other parts follow it. */
    public int firstPart() {
        return firstPart;
    }

    public int parts() {
        return parts;
    }

    /** Whether the solver chooses the parts' routes, and must keep them as disjoint as the demand asks. */
    public boolean needsDisjointRoutes() {
        return !routeSets.isEmpty();
    }

    /** Some disjoint routes to start from, where it {@link #needsDisjointRoutes}. */
    public List<RouteSet> routeSets() {
        return routeSets;
    }
}
