package org.flexgrid.pce.candidate;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.NodeCache;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Profile;

/** Between which nodes light can go without a regenerator, in the best mode and an empty network. Thread-safe. */
final class RegeneratorReach {
    static final int NEVER = Integer.MAX_VALUE / 2;

    private final Problem problem;
    private final Network network;

    RegeneratorReach(Problem problem) {
        this.problem = problem;
        this.network = problem.network();
    }

    private BitSet into(int target, Direction direction) {
        return network.derived(problem.profile(), () -> new NodeCache<BitSet>(network))
                .get(target, direction, () -> {
                    BitSet sources = new BitSet();
                    IntStream.range(0, network.nodeCount())
                            .filter(source -> source != target
                                    && route(source, target, direction).isPresent())
                            .forEach(sources::set);
                    return sources;
                });
    }

    private Optional<Route> route(int source, int target, Direction direction) {
        Profile profile = problem.profile();
        List<Route> lightest = problem.routing().leastReach(source, target, direction);
        // Where several sums limit a mode, it may work on a route that is the lightest by none.
        return lightest.stream()
                .filter(route -> profile.modes().stream().anyMatch(mode -> profile.works(mode, route, 0)))
                .findFirst()
                .or(() -> lightest.stream()
                        .findFirst()
                        .filter(any -> profile.modes().stream().anyMatch(mode -> profile.mayWork(mode, lightest, 0))));
    }

    /** By node, the fewest regenerators that light which starts there needs to reach the target; {@link #NEVER} where none do. */
    int[] regeneratorsFrom(Demand demand, IntPredicate isSite) {
        int[] needed = new int[network.nodeCount()];
        if (demand.slots().isPresent()) {
            return needed;
        }
        int target = network.node(demand.target());
        Arrays.fill(needed, NEVER);
        needed[target] = -1;
        Deque<Integer> sites = new ArrayDeque<>(List.of(target));
        while (!sites.isEmpty()) {
            int site = sites.remove();
            into(site, demand.direction()).stream()
                    .filter(node -> needed[node] == NEVER)
                    .forEach(node -> {
                        needed[node] = needed[site] + 1;
                        if (isSite.test(node)) {
                            sites.add(node);
                        }
                    });
        }
        needed[target] = 0;
        return needed;
    }

    /** A route by way of that fewest, which need not be among the shortest. Empty where its segments would cross. */
    Optional<Route> overFewest(Demand demand, IntPredicate isSite, int[] needed) {
        int target = network.node(demand.target());
        Direction direction = demand.direction();
        List<Route> segments = new ArrayList<>();
        int at = network.node(demand.source());
        while (at != target && needed[at] < NEVER && demand.slots().isEmpty()) {
            int from = at;
            int next = needed[from] == 0
                    ? target
                    : IntStream.range(0, needed.length)
                            .filter(site -> site != target
                                    && needed[site] == needed[from] - 1
                                    && isSite.test(site)
                                    && into(site, direction).get(from))
                            .boxed()
                            .min(comparingDouble(site -> km(from, site, direction) + km(site, target, direction)))
                            .orElseThrow();
            segments.add(route(from, next, direction).orElseThrow());
            at = next;
        }
        int[] fibres = segments.stream()
                .flatMapToInt(segment -> Arrays.stream(segment.fibres()))
                .toArray();
        return Optional.of(fibres)
                .filter(all -> all.length > 0)
                .map(all -> new Route(network, all, direction))
                .filter(route -> new HashSet<>(route.nodeNames()).size() > route.hops());
    }

    private double km(int source, int target, Direction direction) {
        return problem.routing().leastReach(source, target, direction).get(0).longestKm();
    }
}
