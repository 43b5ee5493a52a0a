package org.flexgrid.pce.solver;

import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.compound.Leg;
import org.flexgrid.pce.compound.RouteSets;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;

/** Says why a demand is left out of a layout, and what would help. */
public final class Diagnosis {
    /** Looking for room on every route is slow, and says little more for the thousandth demand. */
    private static final int MOST_FLOODS = 200;

    private final Instance instance;
    private final int[] freePorts;
    private final Network network;
    private final Profile profile;
    private final Spectrum spectrum;
    private int floods;

    Diagnosis(Instance instance, Spectrum guarded, int[] freePorts) {
        this.instance = instance;
        this.freePorts = freePorts;
        this.network = instance.problem().network();
        this.profile = instance.problem().profile();
        this.spectrum = guarded;
    }

    /** Why the demand is blocked even in an empty network; empty where only ports or slots can be lacking. */
    public static Optional<Blocked> whateverIsFree(Problem problem, RouteSets sets, Demand demand) {
        Optional<Route> shortest = problem.leastReachRoute(demand);
        if (shortest.isEmpty()) {
            return Optional.of(Blocked.because(
                    demand,
                    BlockReason.NO_ROUTE,
                    "no chain of links leads from " + demand.source() + " to " + demand.target()
                            + (demand.direction() == Direction.BOTH ? " and back" : "") + ". Add or repair a link."));
        }
        if (problem.narrowestSignal(demand).isEmpty()) {
            return Optional.of(outOfReach(demand, shortest.get(), "its shortest route", problem.profile()));
        }
        return demand.isProtected() && sets.candidates(demand, RouteOrder.KM, 1).isEmpty()
                ? Optional.of(ProtectionDiagnosis.explain(problem, sets, demand))
                : Optional.empty();
    }

    Blocked explain(int number) {
        Demand demand = instance.demand(number);
        Optional<Blocked> lasting = whateverIsFree(instance.problem(), instance.routeSetFinder(), demand);
        if (lasting.isPresent()) {
            return lasting.get();
        }
        int ports = demand.protection().routes();
        for (int node : new int[] {instance.source(number), instance.target(number)}) {
            if (freePorts[node] < ports) {
                return Blocked.because(
                        demand,
                        BlockReason.NO_PORT,
                        network.name(node)
                                + (freePorts[node] < 1
                                        ? " has no free add/drop port"
                                        : " has fewer free add/drop ports than the " + ports + " that it needs")
                                + ". Add one, or remove a lightpath that ends there.");
            }
        }
        return Blocked.because(
                demand,
                BlockReason.NO_SPECTRUM,
                demand.isProtected()
                        ? noRouteSet(number)
                        : noSpectrum(
                                number,
                                instance.problem()
                                        .narrowestSignal(demand)
                                        .orElseThrow()
                                        .slots()));
    }

    private String noRouteSet(int demand) {
        Leg worst = Collections.max(
                instance.routeSetFinder()
                        .candidates(instance.demand(demand), RouteOrder.KM, 1)
                        .get(0)
                        .legs(),
                comparingInt(leg -> leg.slots() - widestRun(leg.route())));
        return "no set of disjoint routes was found with room for all its lightpaths. In the shortest set, one needs "
                + Words.count(worst.slots(), "adjacent slot") + " on " + worst.route() + shortage(worst.route())
                + "Free slots on that link, or ask for less.";
    }

    private String shortage(Route route) {
        int fullest = Arrays.stream(route.litFibres())
                .boxed()
                .max(comparingInt(spectrum::usedCount))
                .orElseThrow();
        return ", where the widest free run is " + widestRun(route) + ". The fullest link there is "
                + network.linkId(Network.linkOf(fullest)) + " (" + 100 * spectrum.usedCount(fullest) / spectrum.slots()
                + "%). ";
    }

    /** Why the problem's only demand has no place among the routes of these settings. */
    public static Blocked ofSoleDemand(Problem problem, Settings settings) {
        Instance instance = new Instance(problem, new Run(settings));
        return new Layout(instance).diagnosis().explain(0);
    }

    public static Blocked outOfReach(Demand demand, Route route, String routeName, Profile profile) {
        String cause = profile.modes().stream()
                .max(Comparator.comparingDouble(Mode::reachKm))
                .map(mode -> routeName + " is " + Words.number(route.longestKm()) + " km, and the farthest mode, "
                        + mode.name() + ", reaches " + Words.number(mode.reachKm())
                        + " km. Add a mode with more reach, or split the demand at a node on the way.")
                .orElse("the profile has no modes. Add one, or give the demand a width in \"slots\".");
        return Blocked.because(demand, BlockReason.OUT_OF_REACH, cause);
    }

    private String noSpectrum(int demand, int fewestSlots) {
        Candidate[] candidates = instance.candidates(demand);
        if (candidates.length == 0) {
            return "it needs " + fewestSlots + " adjacent slots, and the band has "
                    + profile.band().slots() + ". Split it into smaller demands.";
        }
        Candidate nearest = Collections.min(
                Arrays.asList(candidates),
                Comparator.comparingInt(candidate -> candidate.slots() - widestRun(candidate.route())));
        return "it needs " + Words.count(nearest.slots(), "adjacent slot") + " on "
                + (candidates.length == 1 ? "its route" : "the best of its " + candidates.length + " routes")
                + shortage(nearest.route())
                + (++floods > MOST_FLOODS
                        ? "Free slots on that link, or ask for less."
                        : instance.routeSetFinder()
                                        .anyWithRoom(instance.demand(demand), spectrum)
                                        .isPresent()
                                ? "A longer route has room: raise k, or free slots on that link."
                                : "No other route was found with room: free slots on that link, or ask for less.");
    }

    private int widestRun(Route route) {
        return Math.max(0, spectrum.widestFreeRun(route.litFibres()) - profile.guardSlots());
    }
}
