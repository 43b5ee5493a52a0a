package org.flexgrid.pce.candidate;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Shares;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Transceiver;

/** A depth-first search of all routes and their segments, one share after another, for a route set that has room. */
final class RouteSetBacktracking {
    /** In fibres looked at. A small network is searched to the end. */
    private static final int MOST_WORK = 200_000;

    /** For a set whose lightpaths find no add/drop groups together. */
    private static final int JOINT_FIT_WORK = 500;

    private final Problem problem;
    private final Network network;
    private final Profile profile;
    private final RouteSetFinder sets;
    private final Demand demand;
    private final Spectrum spectrum;
    private final FreePorts freePorts;
    private final int[] needed;
    private final Regeneration regeneration;
    private final Risks risks;
    private final int target;
    private final List<Candidate> legs = new ArrayList<>();
    private int spare;
    private int work;

    /** It changes {@code freePorts}. {@code needed} is as {@link RegeneratorReach#regeneratorsFrom} gives it, or lower. */
    RouteSetBacktracking(
            Problem problem, RouteSetFinder sets, Demand demand, Spectrum guarded, FreePorts freePorts, int[] needed) {
        this.problem = problem;
        this.network = problem.network();
        this.profile = problem.profile();
        this.sets = sets;
        this.demand = demand;
        this.spectrum = guarded;
        this.freePorts = freePorts;
        this.needed = needed;
        this.regeneration = new Regeneration(problem, guarded, freePorts);
        this.risks = new Risks(network, demand.protection().disjoint());
        this.target = network.node(demand.target());
    }

    /** A set with as few regenerators as it finds, within these limits. Each one found lowers the limit for the next search. */
    Optional<RouteSet> find(int fewest, int most) {
        Optional<RouteSet> best = Optional.empty();
        for (List<Demand> shares : Shares.of(demand)) {
            work = 0;
            while (true) {
                spare = best.map(set -> set.regenerators() - 1).orElse(most);
                legs.clear();
                if (spare < fewest || !route(shares, problem.routing().fibreCosts(demand, RouteOrder.KM))) {
                    break;
                }
                best = Optional.of(new RouteSet(legs));
            }
        }
        return best;
    }

    /** The shares come largest first. */
    private boolean route(List<Demand> shares, double[] allowed) {
        if (shares.isEmpty()) {
            boolean fits = !spectrum.hasGroups() || JointFit.exists(new RouteSet(legs), spectrum);
            work += fits ? 0 : JOINT_FIT_WORK;
            return fits;
        }
        work += network.fibreCount();
        OptionalInt narrowest = problem.routing().narrowest(shares.get(shares.size() - 1));
        if (narrowest.isEmpty()) {
            return false;
        }
        int width = narrowest.getAsInt() + profile.guardSlots();
        BitSet positions = new BitSet();
        demand.constraints().firstSlot().ifPresentOrElse(positions::set, () -> positions.set(0, spectrum.slots()));
        BitSet[] starts = new BitSet[allowed.length];
        double[] costs = new double[allowed.length];
        Arrays.setAll(
                starts,
                fibre -> Double.isFinite(allowed[fibre])
                        ? both(
                                positions,
                                spectrum.freeStarts(
                                        new Route(network, new int[] {fibre}, demand.direction()).litFibres(), width))
                        : new BitSet());
        Arrays.setAll(costs, fibre -> starts[fibre].isEmpty() ? Double.POSITIVE_INFINITY : allowed[fibre]);
        return sets.flow(demand, shares.size(), costs).count() == shares.size()
                && new Walk(shares, costs, starts).start(narrowest.getAsInt());
    }

    /** The search for the first share's route. */
    private final class Walk {
        private final List<Demand> shares;
        private final double[] costs;
        private final BitSet[] starts;
        private final int[] stops = problem.routing().stops(demand);
        private final Distances[] toStop = new Distances[stops.length];

        /** By node, the first slots from which some chain of fibres is free up to the target or a regenerator on the way. */
        private final BitSet[] onward = new BitSet[network.nodeCount()];

        private final BitSet visited = new BitSet();

        Walk(List<Demand> shares, double[] costs, BitSet[] starts) {
            this.shares = shares;
            this.costs = costs;
            this.starts = starts;
            Arrays.setAll(toStop, stop -> Distances.to(network, stops[stop], costs));
        }

        boolean start(int narrowest) {
            Arrays.setAll(onward, node -> new BitSet());
            onward[target] = startsInGroups(target, narrowest);
            Deque<Integer> changed = new ArrayDeque<>(List.of(target));
            while (!changed.isEmpty()) {
                int node = changed.remove();
                if (spare > 0 && regeneration.isSite(node)) {
                    onward[node].set(0, spectrum.slots());
                }
                for (int fibre : network.fibresTo(node)) {
                    BitSet gained = both(starts[fibre], onward[node]);
                    gained.andNot(onward[network.from(fibre)]);
                    if (!gained.isEmpty()) {
                        onward[network.from(fibre)].or(gained);
                        changed.add(network.from(fibre));
                    }
                }
            }
            visited.set(stops[0]);
            return extend(new int[0], 0, both(onward[stops[0]], startsInGroups(stops[0], narrowest)));
        }

        private BitSet startsInGroups(int end, int slots) {
            BitSet all = new BitSet();
            all.set(0, spectrum.slots());
            return spectrum.hasGroups()
                    ? spectrum.groups().freeStarts(demand.groups(network, end, end != target), slots)
                    : all;
        }

        /** The last segment starts at the hop {@code from}, and {@code free} has the slots at which it could. */
        private boolean extend(int[] fibres, int from, BitSet free) {
            int node = fibres.length == 0 ? stops[0] : network.to(fibres[fibres.length - 1]);
            int stop = (int) Arrays.stream(stops).filter(visited::get).count();
            List<Integer> nearestFirst = Arrays.stream(network.fibresFrom(node))
                    .filter(fibre -> !visited.get(network.to(fibre))
                            && Arrays.stream(stops).skip(stop + 1L).noneMatch(later -> later == network.to(fibre)))
                    .boxed()
                    .sorted(comparingDouble(fibre -> costs[fibre] + toStop[stop].cost(network.to(fibre))))
                    .collect(toList());
            for (int fibre : nearestFirst) {
                BitSet stillFree = both(both(free, starts[fibre]), onward[network.to(fibre)]);
                work += 1 + fibres.length;
                if (work < MOST_WORK && !stillFree.isEmpty()) {
                    int[] longer = Arrays.copyOf(fibres, fibres.length + 1);
                    longer[fibres.length] = fibre;
                    visited.set(network.to(fibre));
                    if (follow(new Route(network, longer, demand.direction()), from, stillFree)) {
                        return true;
                    }
                    visited.clear(network.to(fibre));
                }
            }
            return false;
        }

        /** A longer segment never has a narrower signal, so one with no room is given up. */
        private boolean follow(Route route, int from, BitSet free) {
            Demand share = shares.get(0);
            Route segment = from == 0
                    ? route
                    : new Route(network, Arrays.copyOfRange(route.fibres(), from, route.hops()), demand.direction());
            int node = route.target();
            OptionalInt slots = share.slots().isPresent()
                    ? share.slots()
                    : profile.fewestSlots(
                            segment, share.amount(), share.constraints().limiting(Transceiver.IDEAL));
            if (slots.isEmpty()
                    || needed[node] > spare
                    || !demand.constraints().isShortEnough(route.longestKm())
                    || spectrum.firstFit(segment.litFibres(), slots.getAsInt() + profile.guardSlots())
                            == Spectrum.NO_FIT) {
                return false;
            }
            if (node == target) {
                return demand.constraints().allow(route)
                        && ending(
                                share,
                                segment,
                                () -> route(
                                        shares.subList(1, shares.size()),
                                        risks.avoiding(route.fibres(), target, costs)));
            }
            return extend(route.fibres(), from, free)
                    || (needed[node] < spare
                            && regeneration.isSite(node)
                            && ending(share, segment, () -> regenerate(route)));
        }

        private boolean regenerate(Route route) {

            spare--;
            freePorts.takeRegenerators(route.target(), 1);
            boolean found = extend(route.fibres(), route.hops(), onward[route.target()]);
            freePorts.takeRegenerators(route.target(), -1);
            spare++;
            return found;
        }

        /** Ends a lightpath here, and keeps it if the rest is found. */
        private boolean ending(Demand share, Route segment, BooleanSupplier rest) {
            Optional<Candidate> leg = regeneration.leg(share, segment);
            leg.ifPresent(legs::add);
            boolean found = leg.isPresent() && rest.getAsBoolean();
            if (leg.isPresent() && !found) {
                legs.remove(legs.size() - 1);
            }
            return found;
        }
    }

    private static BitSet both(BitSet one, BitSet other) {
        BitSet common = (BitSet) one.clone();
        common.and(other);
        return common;
    }
}
