package org.flexgrid.pce.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.demand.Shares;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Disjoint;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Spectrum;

/** The optimum of a tiny problem, from every route, every slot and every add/drop group of every demand. A protected demand must have two equal shares. */
public final class BruteForce {
    private final Problem problem;
    private final Network network;
    private final List<List<Route>> routes = new ArrayList<>();

    /** One for each lightpath. Those of a protected demand follow each other. */
    private final List<Demand> shares = new ArrayList<>();

    private final List<Demand> wholes = new ArrayList<>();
    private final Route[] chosen;
    private final Map<Route, Integer> widths = new IdentityHashMap<>();

    /** By lightpath, the worth of its demand and of all later ones. */
    private final double[] worthFrom;

    private final long[] used;
    private final int[] ports;

    /** By node and group, the slots that it adds, those that it drops, and its free ports. */
    private final long[][][] groups;

    private double mostWorth;
    private int fewestSlots = Integer.MAX_VALUE;

    public BruteForce(Problem problem) {
        this.problem = problem;
        network = problem.network();
        Occupancy taken = problem.taken();
        used = IntStream.range(0, network.fibreCount())
                .mapToLong(fibre -> taken.spectrum().usedSlots(fibre).stream()
                        .mapToLong(slot -> 1L << slot)
                        .sum())
                .toArray();
        ports = IntStream.range(0, network.nodeCount())
                .map(taken.ports()::addDrop)
                .toArray();
        groups = new long[network.nodeCount()][][];
        Arrays.setAll(groups, node -> groupsOf(node, taken.spectrum()));
        for (Demand demand : problem.demands()) {
            for (Demand share : Shares.of(demand).get(0)) {
                shares.add(share);
                wholes.add(demand);
                routes.add(new ArrayList<>());
                walk(share, List.of(), network.node(demand.source()));
            }
        }
        chosen = new Route[shares.size()];
        worthFrom = IntStream.rangeClosed(0, wholes.size())
                .mapToDouble(number -> wholes.stream()
                        .skip(number)
                        .distinct()
                        .mapToDouble(problem::worth)
                        .sum())
                .toArray();
        place(0, 0, 0, true);
    }

    private long[][] groupsOf(int node, Spectrum taken) {
        int count = network.nodes().get(node).addDropGroups().size();
        return count == 0
                ? new long[][] {{0, 0, Integer.MAX_VALUE}}
                : IntStream.rangeClosed(0, count)
                        .mapToObj(group -> new long[] {
                            Arrays.stream(taken.groups()
                                            .usedSlots(node, group, true)
                                            .toLongArray())
                                    .sum(),
                            Arrays.stream(taken.groups()
                                            .usedSlots(node, group, false)
                                            .toLongArray())
                                    .sum(),
                            taken.groups().freePorts(node, group)
                        })
                        .toArray(long[][]::new);
    }

    private void inEachGroup(int node, long added, long dropped, Runnable rest) {
        for (int number = 0; number < groups[node].length; number++) {
            long[] group = groups[node][number];
            if (group[2] > 0 && (number == 0 || ((group[0] & added) | (group[1] & dropped)) == 0)) {
                groups[node][number] = new long[] {group[0] | added, group[1] | dropped, group[2] - 1};
                rest.run();
                groups[node][number] = group;
            }
        }
    }

    public double mostWorth() {
        return mostWorth;
    }

    /** Empty where no plan serves every demand that has a route. */
    public OptionalInt fewestSlots() {
        return fewestSlots == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(fewestSlots);
    }

    private void walk(Demand demand, List<Integer> fibres, int node) {
        if (node == network.node(demand.target())) {
            Route route = new Route(
                    network, fibres.stream().mapToInt(Integer::intValue).toArray(), demand.direction());
            demand.signal(route, problem.profile())
                    .filter(signal -> signal.fits(problem.profile().band()))
                    .ifPresent(signal -> {
                        routes.get(routes.size() - 1).add(route);
                        widths.put(route, signal.slots());
                    });
            return;
        }
        for (int fibre : network.fibresFrom(node)) {
            if (network.carries(fibre, demand.direction())
                    && fibres.stream().noneMatch(passed -> network.from(passed) == network.to(fibre))) {
                walk(demand, Stream.concat(fibres.stream(), Stream.of(fibre)).toList(), network.to(fibre));
            }
        }
    }

    private void place(int number, double worth, int top, boolean servesAll) {
        if (worth + worthFrom[number] <= mostWorth && !(servesAll && top < fewestSlots)) {
            return;
        }
        if (number == wholes.size()) {
            mostWorth = Math.max(mostWorth, worth);
            fewestSlots = servesAll ? Math.min(fewestSlots, top) : fewestSlots;
            return;
        }
        Demand whole = wholes.get(number);
        Demand demand = shares.get(number);
        boolean isSecond = isOf(whole, number - 1);
        double gain = isOf(whole, number + 1) ? 0 : problem.worth(whole);
        int source = network.node(demand.source());
        int target = network.node(demand.target());
        ports[source]--;
        ports[target]--;
        for (Route route : Math.min(ports[source], ports[target]) >= 0 ? routes.get(number) : List.<Route>of()) {
            if (isSecond && !areDisjoint(whole, chosen[number - 1], route)) {
                continue;
            }
            chosen[number] = route;
            int width = widths.get(route);
            int[] fibres = route.litFibres();
            long taken = usedOn(fibres);
            for (int first = 0; first + width <= problem.profile().band().slots(); first++) {
                long slots = ((1L << width) - 1) << first;
                long guarded = slots
                        | slots << problem.profile().guardSlots()
                        | slots >> problem.profile().guardSlots();
                if ((taken & guarded) == 0) {
                    flip(fibres, slots);
                    int higher = Math.max(top, first + width);
                    long back = demand.direction() == Direction.BOTH ? slots : 0;
                    inEachGroup(
                            source,
                            slots,
                            back,
                            () -> inEachGroup(
                                    target, back, slots, () -> place(number + 1, worth + gain, higher, servesAll)));
                    flip(fibres, slots);
                }
            }
        }
        ports[source]++;
        ports[target]++;
        if (!isSecond) {
            place(number + whole.protection().routes(), worth, top, servesAll && !hasRoutes(whole, routes.get(number)));
        }
    }

    private boolean isOf(Demand whole, int number) {
        return number >= 0 && number < wholes.size() && wholes.get(number) == whole;
    }

    private long usedOn(int[] fibres) {
        long slots = 0;
        for (int fibre : fibres) {
            slots |= used[fibre];
        }
        return slots;
    }

    private void flip(int[] fibres, long slots) {
        for (int fibre : fibres) {
            used[fibre] ^= slots;
        }
    }

    private static boolean hasRoutes(Demand demand, List<Route> own) {
        return own.stream()
                .anyMatch(one ->
                        !demand.isProtected() || own.stream().anyMatch(other -> areDisjoint(demand, one, other)));
    }

    private static boolean areDisjoint(Demand demand, Route one, Route other) {
        return Collections.disjoint(one.linkIds(), other.linkIds())
                && (demand.protection().disjoint() != Disjoint.NODE
                        || Collections.disjoint(one.nodeNames().subList(1, one.hops()), other.nodeNames()));
    }
}
