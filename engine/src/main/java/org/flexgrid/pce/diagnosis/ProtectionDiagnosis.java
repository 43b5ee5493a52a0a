package org.flexgrid.pce.diagnosis;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Protection;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Problem;

/** Says why a protected demand has too few disjoint routes. */
final class ProtectionDiagnosis {
    private ProtectionDiagnosis() {}

    static Blocked explain(Problem problem, RouteSetFinder sets, Demand demand) {
        Network network = problem.network();
        Protection protection = demand.protection();
        String needs = demand.protection() + " needs " + protection.routes() + " routes that share no "
                + (protection.disjoint() == Disjoint.SRLG ? "risk group" : Words.label(protection.disjoint()))
                + (demand.constraints().limitsRoutes() ? ", each of which " + demand.constraints() : "");
        String remedy = protection.routes() > 2
                ? " Add a link, or raise alpha or beta."
                : " Add a link, or ask for less protection.";
        for (String end : List.of(demand.source(), demand.target())) {
            int node = network.node(end);
            long degree = Arrays.stream(end.equals(demand.source()) ? network.fibresFrom(node) : network.fibresTo(node))
                    .filter(fibre -> network.carries(fibre, demand.direction()))
                    .count();
            if (degree < protection.routes()) {
                return Blocked.because(
                                demand,
                                BlockReason.NO_DISJOINT_ROUTES,
                                needs + ", and " + end + " has only " + Words.count(degree, "link") + "." + remedy)
                        .atNode(end);
            }
        }
        if (!sets.hasEnoughRoutes(demand)) {
            return Blocked.because(
                    demand,
                    BlockReason.NO_DISJOINT_ROUTES,
                    needs + ", and every route passes " + String.join(" or ", MinimumCut.of(problem, demand)) + "."
                            + remedy);
        }
        return Blocked.because(
                demand,
                BlockReason.NO_DISJOINT_ROUTES,
                needs + ", and no such set was found." + sharedGroups(problem, sets, demand) + remedy);
    }

    private static String sharedGroups(Problem problem, RouteSetFinder sets, Demand demand) {
        Set<String> seen = new HashSet<>();
        String shared = sets.flow(demand).routes(demand.direction()).stream()
                .flatMap(route -> Arrays.stream(route.fibres())
                        .boxed()
                        .flatMap(fibre -> problem.network().traits(Network.linkOf(fibre)).riskGroups().stream())
                        .distinct())
                .filter(group -> !seen.add(group))
                .distinct()
                .collect(joining(", "));
        return shared.isEmpty() ? "" : " The shortest routes share " + shared + ".";
    }
}
