package org.flexgrid.pce.online;

import java.util.List;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.FreePorts;

/** All that a policy may choose from for a demand, whatever is in use. Thread-safe. */
public final class RouteChoices extends CandidateList {
    /** Each costs several searches of the network. */
    static final int MOST_ROUTE_SETS = 12;

    final int source;
    final int target;

    /** How many add/drop ports it takes at each end. */
    final int ports;

    final boolean isProtected;
    final boolean limitsRoutes;

    /** For a demand with protection. */
    final List<RouteSet> routeSets;

    public RouteChoices(Network network, RouteSetFinder finder, Demand demand, PolicySettings settings) {
        super(demand, finder, settings);
        source = network.node(demand.source());
        target = network.node(demand.target());
        ports = demand.protection().routes();
        isProtected = demand.isProtected();
        limitsRoutes = demand.constraints().limitsRoutes();

        routeSets = isProtected
                ? finder.candidates(demand, settings.order(), Math.min(MOST_ROUTE_SETS, settings.k()))
                : List.of();
    }

    private RouteChoices(RouteChoices original, UnaryOperator<Candidate> equivalent) {
        super(original, equivalent);
        source = original.source;
        target = original.target;
        ports = original.ports;
        isProtected = original.isProtected;
        limitsRoutes = original.limitsRoutes;
        routeSets = original.routeSets;
    }

    /** The same choices, made of candidates that stand for these. */
    public RouteChoices replacing(UnaryOperator<Candidate> equivalent) {
        return new RouteChoices(this, equivalent);
    }

    public boolean hasPorts(FreePorts free) {
        return free.addDrop(source) >= ports && free.addDrop(target) >= ports;
    }
}
