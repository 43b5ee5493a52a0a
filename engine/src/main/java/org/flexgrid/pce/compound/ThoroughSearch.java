package org.flexgrid.pce.compound;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Risks;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.protection.Shares;
import org.flexgrid.pce.routing.Distances;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Signal;

/** A depth-first search of all routes, one share after another, for a route set that has room. */
final class ThoroughSearch {
    /** In fibres looked at. A small network is searched to the end. */
    private static final int MOST_WORK = 200_000;

    private final Problem problem;
    private final Network network;
    private final RouteSets sets;
    private final Demand demand;
    private final Spectrum spectrum;
    private final Risks risks;
    private final int target;
    private final List<Leg> legs = new ArrayList<>();
    private int work;

    ThoroughSearch(Problem problem, RouteSets sets, Demand demand, Spectrum guarded) {
        this.problem = problem;
        this.network = problem.network();
        this.sets = sets;
        this.demand = demand;
        this.spectrum = guarded;
        this.risks = new Risks(network, demand.protection().disjoint());
        this.target = network.node(demand.target());
    }

    Optional<RouteSet> find() {
        for (List<Demand> shares : Shares.of(demand)) {
            work = 0;
            if (route(shares, problem.fibreCosts(demand, RouteOrder.KM))) {
                return Optional.of(new RouteSet(legs));
            }
        }
        return Optional.empty();
    }

    /** The shares come largest first. */
    private boolean route(List<Demand> shares, double[] allowed) {
        if (shares.isEmpty()) {
            return true;
        }
        work += network.fibreCount();
        Optional<Signal> narrowest = problem.narrowestSignal(shares.get(shares.size() - 1));
        if (narrowest.isEmpty()) {
            return false;
        }
        int width = narrowest.get().slots() + problem.profile().guardSlots();
        BitSet[] starts = new BitSet[allowed.length];
        double[] costs = new double[allowed.length];
        Arrays.setAll(
                starts,
                fibre -> Double.isFinite(allowed[fibre])
                        ? spectrum.freeStarts(
                                new Route(network, new int[] {fibre}, demand.direction()).litFibres(), width)
                        : new BitSet());
        Arrays.setAll(costs, fibre -> starts[fibre].isEmpty() ? Double.POSITIVE_INFINITY : allowed[fibre]);
        return sets.flow(demand, shares.size(), costs).count() == shares.size()
                && new Walk(shares, costs, starts).start();
    }

    /** The search for the first share's route. */
    private final class Walk {
        private final List<Demand> shares;
        private final double[] costs;
        private final BitSet[] starts;
        private final Distances ahead;
        /** By node, the first slots from which some chain of fibres is free up to the target. */
        private final BitSet[] onward = new BitSet[network.nodeCount()];

        private final BitSet visited = new BitSet();

        Walk(List<Demand> shares, double[] costs, BitSet[] starts) {
            this.shares = shares;
            this.costs = costs;
            this.starts = starts;
            this.ahead = Distances.to(network, target, costs);
        }

        boolean start() {
            Arrays.setAll(onward, node -> new BitSet());
            onward[target].set(0, spectrum.slots());
            Deque<Integer> changed = new ArrayDeque<>(List.of(target));
            while (!changed.isEmpty()) {
                int node = changed.remove();
                for (int fibre : network.fibresTo(node)) {
                    BitSet gained = both(starts[fibre], onward[node]);
                    gained.andNot(onward[network.from(fibre)]);
                    if (!gained.isEmpty()) {
                        onward[network.from(fibre)].or(gained);
                        changed.add(network.from(fibre));
                    }
                }
            }
            int source = network.node(demand.source());
            return extend(new int[0], source, onward[source]);
        }

        private boolean extend(int[] fibres, int node, BitSet free) {
            visited.set(node);
            List<Integer> nearestFirst = Arrays.stream(network.fibresFrom(node))
                    .filter(fibre -> !visited.get(network.to(fibre)))
                    .boxed()
                    .sorted(comparingDouble(fibre -> costs[fibre] + ahead.cost(network.to(fibre))))
                    .collect(toList());
            for (int fibre : nearestFirst) {
                BitSet stillFree = both(both(free, starts[fibre]), onward[network.to(fibre)]);
                work += 1 + fibres.length;
                if (work < MOST_WORK && !stillFree.isEmpty()) {
                    int[] longer = Arrays.copyOf(fibres, fibres.length + 1);
                    longer[fibres.length] = fibre;
                    if (follow(new Route(network, longer, demand.direction()), stillFree)) {
                        return true;
                    }
                }
            }
            visited.clear(node);
            return false;
        }

        /** A longer route never has a narrower signal, so one with no room is given up. */
        private boolean follow(Route route, BitSet free) {
            Optional<Signal> signal = shares.get(0).signal(route, problem.profile());
            if (signal.isEmpty()
                    || spectrum.firstFit(
                                    route.litFibres(),
                                    signal.get().slots() + problem.profile().guardSlots())
                            == Spectrum.NO_FIT) {
                return false;
            }
            if (route.target() != target) {
                return extend(route.fibres(), route.target(), free);
            }
            if (!demand.constraints().allow(route)) {
                return false;
            }
            legs.add(new Leg(shares.get(0), route, signal.get()));
            if (route(shares.subList(1, shares.size()), risks.avoiding(route.fibres(), target, costs))) {
                return true;
            }
            legs.remove(legs.size() - 1);
            return false;
        }
    }

    private static BitSet both(BitSet one, BitSet other) {
        BitSet common = (BitSet) one.clone();
        common.and(other);
        return common;
    }
}
