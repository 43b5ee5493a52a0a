package org.flexgrid.pce.diagnosis;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSet;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.AmplifiedBand;

/** Says why a demand finds no place among what is in use, and what would help. */
public final class Diagnosis {
    /** Looking for room on every route is slow, and says little more for the thousandth demand. */
    public static final int MOST_FULL_SEARCHES = 200;

    private final Problem problem;
    private final RouteSetFinder finder;
    private final boolean looksForLongerRoutes;
    private final FreePorts freePorts;
    private final Network network;
    private final Spectrum spectrum;
    private int fullSearches;

    public Diagnosis(
            Problem problem,
            RouteSetFinder finder,
            Spectrum guarded,
            FreePorts freePorts,
            boolean looksForLongerRoutes) {
        this.problem = problem;
        this.finder = finder;
        this.looksForLongerRoutes = looksForLongerRoutes;
        this.freePorts = freePorts;
        this.network = problem.network();
        this.spectrum = guarded;
    }

    /** {@code sets} are those that were tried for it. */
    public Blocked explain(Demand demand, List<RouteSet> sets) {
        if (sets.isEmpty()) {
            return InfeasibilityDiagnosis.of(problem, finder, demand)
                    .orElseGet(() -> Blocked.because(
                            demand,
                            BlockReason.NO_SPECTRUM,
                            "no route was found with room. Ease its constraints, or ask for less."));
        }
        int ports = demand.protection().routes();
        for (int node : new int[] {network.node(demand.source()), network.node(demand.target())}) {
            if (freePorts.addDrop(node) < ports) {
                return Blocked.because(
                                demand,
                                BlockReason.NO_PORT,
                                network.name(node)
                                        + (freePorts.addDrop(node) < 1
                                                ? " has no free add/drop port"
                                                : " has fewer free add/drop ports than the " + ports + " that it needs")
                                        + ". Add one, or remove a lightpath that ends there.")
                        .atNode(network.name(node));
            }
        }
        if (sets.stream().noneMatch(set -> set.hasPorts(freePorts))) {
            return Blocked.because(
                    demand,
                    BlockReason.NO_PORT,
                    "it needs a regenerator, as at "
                            + sets.get(0).legs().stream()
                                    .filter(Candidate::endsAtRegenerator)
                                    .map(leg -> network.name(leg.route().target()))
                                    .distinct()
                                    .collect(joining(" and "))
                            + ", and too few are free. Add one, or remove a connection that uses one.");
        }
        return GroupDiagnosis.of(
                        network,
                        spectrum,
                        demand,
                        sets.stream()
                                .filter(set -> set.hasGroups() && set.hasPorts(freePorts))
                                .collect(toList()))
                .orElseGet(() -> noRoom(demand, sets));
    }

    private Blocked noRoom(Demand demand, List<RouteSet> sets) {
        Comparator<Candidate> byLack = comparingInt(leg -> leg.slots() - widestRun(leg));
        Candidate nearest = sets.stream()
                .map(set -> Collections.max(set.legs(), byLack))
                .min(byLack)
                .orElseThrow();
        Route route = nearest.route();
        long routes =
                sets.stream().map(set -> set.legs().get(0).route()).distinct().count();
        String needs = "needs " + Words.count(nearest.slots(), "adjacent slot") + " on ";
        int fullest = Arrays.stream(route.litFibres())
                .boxed()
                .max(comparingInt(spectrum::usedCount))
                .orElseThrow();
        String cause = (sets.get(0).legs().size() > 1
                        ? "no set of routes was found with room for all its lightpaths. In the best set, one " + needs
                                + route
                        : "it " + needs
                                + (routes == 1
                                        ? "its route, " + route
                                        : "the best of its " + routes + " routes, " + route))
                + ", where the widest free run"
                + (problem.profile().bands().size() > 1
                        ? " in the " + bandOf(nearest).name() + " band"
                        : "") + " is " + widestRun(nearest) + "."
                + InfeasibilityDiagnosis.positionLimits(demand, route)
                + " The fullest link there is " + network.linkId(Network.linkOf(fullest)) + " ("
                + 100 * spectrum.usedCount(fullest) / spectrum.slots() + "%). "
                + (++fullSearches > MOST_FULL_SEARCHES || !looksForLongerRoutes
                        ? "Free slots on that link, or ask for less."
                        : finder.anyTransparent(demand, spectrum).isPresent()
                                ? "A longer route has room: raise k, or free slots on that link."
                                : "No other route was found with room: free slots on that link, or ask for less.");
        return Blocked.because(demand, BlockReason.NO_SPECTRUM, cause)
                .along(route)
                .atLink(network.linkId(Network.linkOf(fullest)));
    }

    private AmplifiedBand bandOf(Candidate leg) {
        return problem.profile()
                .bandOf(problem.profile().band().channel(leg.signal().starts().lowest(), 1))
                .orElseThrow();
    }

    private int widestRun(Candidate leg) {
        return Math.max(
                0, problem.profile().widestFreeRun(bandOf(leg), spectrum, leg.litFibres()) - spectrum.guardSlots());
    }
}
