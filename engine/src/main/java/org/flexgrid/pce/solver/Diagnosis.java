package org.flexgrid.pce.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Signal;

/** Says why a demand is left out of a layout, and what would help. */
public final class Diagnosis {
    /** Looking for room on every route is slow, and says little more for the thousandth demand. */
    private static final int MOST_FLOODS = 200;

    private final Instance instance;
    private final Layout layout;
    private final Network network;
    private final Profile profile;
    private final Spectrum spectrum;
    private int floods;

    Diagnosis(Instance instance, Layout layout) {
        this.instance = instance;
        this.layout = layout;
        this.network = instance.problem().network();
        this.profile = instance.problem().profile();
        this.spectrum = layout.guardedSpectrum();
    }

    Blocked explain(int number) {
        Demand demand = instance.demand(number);
        Optional<Route> shortest = instance.problem().leastReachRoute(demand);
        if (shortest.isEmpty()) {
            return Blocked.because(
                    demand,
                    BlockReason.NO_ROUTE,
                    "no chain of links leads from " + demand.source() + " to " + demand.target()
                            + (demand.direction() == Direction.BOTH ? " and back" : "") + ". Add or repair a link.");
        }
        Optional<Signal> narrowest = instance.problem().narrowestSignal(demand);
        if (narrowest.isEmpty()) {
            return outOfReach(demand, shortest.get(), "its shortest route", profile);
        }
        for (int node : new int[] {instance.source(number), instance.target(number)}) {
            if (!layout.hasPort(node)) {
                return Blocked.because(
                        demand,
                        BlockReason.NO_PORT,
                        network.name(node)
                                + " has no free add/drop port. Add one, or remove a lightpath that ends there.");
            }
        }
        return Blocked.because(
                demand,
                BlockReason.NO_SPECTRUM,
                noSpectrum(number, narrowest.get().slots()));
    }

    /** Why the problem's only demand has no place among the routes of these settings. */
    public static Blocked ofSoleDemand(Problem problem, Settings settings) {
        Instance instance = new Instance(problem, new Run(settings));
        return new Diagnosis(instance, new Layout(instance)).explain(0);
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
                Comparator.comparingInt(candidate -> candidate.slots() - widestRun(candidate)));
        int fullest = Arrays.stream(nearest.route().litFibres())
                .boxed()
                .max(Comparator.comparingInt(this::usedSlots))
                .orElseThrow();
        return "it needs " + Words.count(nearest.slots(), "adjacent slot") + " on "
                + (candidates.length == 1 ? "its route" : "the best of its " + candidates.length + " routes")
                + ", where the widest free run is " + widestRun(nearest) + ". The fullest link there is "
                + network.linkId(Network.linkOf(fullest))
                + " (" + 100 * usedSlots(fullest) / spectrum.slots() + "%). "
                + (++floods > MOST_FLOODS
                        ? "Free slots on that link, or ask for less."
                        : anyRouteHasRoom(demand, fewestSlots)
                                ? "A longer route may have room: raise k, or free slots on that link."
                                : "No other route has room: free slots on that link, or ask for less.");
    }

    private int widestRun(Candidate candidate) {
        return Math.max(0, spectrum.widestFreeRun(candidate.route().litFibres()) - profile.guardSlots());
    }

    private int usedSlots(int fibre) {
        return spectrum.usedCount(fibre);
    }

    /** Floods the network from the source with all start slots at once. It takes no account of reach. */
    private boolean anyRouteHasRoom(int demand, int slots) {
        Direction direction = instance.demand(demand).direction();
        BitSet[] arriving = new BitSet[network.nodeCount()];
        Arrays.setAll(arriving, node -> new BitSet());
        arriving[instance.source(demand)].set(0, spectrum.slots());
        Deque<Integer> changed = new ArrayDeque<>(List.of(instance.source(demand)));
        while (!changed.isEmpty() && arriving[instance.target(demand)].isEmpty()) {
            int node = changed.remove();
            for (int fibre : network.fibresFrom(node)) {
                if (!network.carries(fibre, direction)) {
                    continue;
                }
                int[] lit = new Route(network, new int[] {fibre}, direction).litFibres();
                BitSet onward = spectrum.freeStarts(lit, slots + profile.guardSlots());
                onward.and(arriving[node]);
                onward.andNot(arriving[network.to(fibre)]);
                if (!onward.isEmpty()) {
                    arriving[network.to(fibre)].or(onward);
                    changed.add(network.to(fibre));
                }
            }
        }
        return !arriving[instance.target(demand)].isEmpty();
    }
}
