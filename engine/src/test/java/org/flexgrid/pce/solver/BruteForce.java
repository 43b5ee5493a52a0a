package org.flexgrid.pce.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.plan.Occupancy;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;

/** The optimum of a tiny problem, from every route and every slot of every demand. */
public final class BruteForce {
    private final Problem problem;
    private final Network network;
    private final List<List<Route>> routes = new ArrayList<>();
    private final long[] used;
    private final int[] ports;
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
        for (Demand demand : problem.demands()) {
            routes.add(new ArrayList<>());
            walk(demand, List.of(), network.node(demand.source()));
        }
        place(0, 0, 0, true);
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
                    .filter(signal -> signal.slots() <= problem.profile().band().slots())
                    .ifPresent(signal -> routes.get(routes.size() - 1).add(route));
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
        List<Demand> left = problem.demands().subList(number, problem.demands().size());
        if (worth + left.stream().mapToDouble(problem::worth).sum() <= mostWorth && !(servesAll && top < fewestSlots)) {
            return;
        }
        if (left.isEmpty()) {
            mostWorth = Math.max(mostWorth, worth);
            fewestSlots = servesAll ? Math.min(fewestSlots, top) : fewestSlots;
            return;
        }
        Demand demand = left.get(0);
        int source = network.node(demand.source());
        int target = network.node(demand.target());
        ports[source]--;
        ports[target]--;
        for (Route route : ports[source] >= 0 && ports[target] >= 0 ? routes.get(number) : List.<Route>of()) {
            int width = demand.signal(route, problem.profile()).orElseThrow().slots();
            for (int first = 0; first + width <= problem.profile().band().slots(); first++) {
                long slots = ((1L << width) - 1) << first;
                long guarded = slots
                        | slots << problem.profile().guardSlots()
                        | slots >> problem.profile().guardSlots();
                if (Arrays.stream(route.litFibres()).allMatch(fibre -> (used[fibre] & guarded) == 0)) {
                    Arrays.stream(route.litFibres()).forEach(fibre -> used[fibre] ^= slots);
                    place(number + 1, worth + problem.worth(demand), Math.max(top, first + width), servesAll);
                    Arrays.stream(route.litFibres()).forEach(fibre -> used[fibre] ^= slots);
                }
            }
        }
        ports[source]++;
        ports[target]++;
        place(number + 1, worth, top, servesAll && routes.get(number).isEmpty());
    }
}
