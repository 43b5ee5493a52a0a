package org.flexgrid.pce.online.mscl;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.online.Allocation;
import org.flexgrid.pce.online.Policy;
import org.flexgrid.pce.online.PolicyType;
import org.flexgrid.pce.online.RouteSample;
import org.flexgrid.pce.routing.KShortestRoutes;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.spectrum.Spectrum;
import org.flexgrid.pce.transmission.Profile;

/**
 * Minimum slot-continuity capacity loss (Almeida, dos Santos, Assis, Waldman and Martins-Filho, Electronics Letters 49(5), 2013). Of all
 * places on all routes, it takes the one that destroys the fewest placements on the routes that share a fibre with it. Those are each
 * pair's shortest route, at every width up to the one that the request has on its first route.
 */
public final class CapacityLossPolicy implements Policy {
    public static final PolicyType TYPE = PolicyType.onRoutes(
                    "mscl",
                    50,
                    RouteOrder.HOPS,
                    (network, profile, options, random) -> new CapacityLossPolicy(network, profile))
            .published();

    /** Routes times widths. Where there are more, a random sample stands for all. */
    private static final int SAMPLE = 2048;

    private final int[][] shortestRoutes;
    private final Network network;
    private final long[] starts;
    private final Map<Integer, RouteSample> byWidth = new HashMap<>();

    private CapacityLossPolicy(Network network, Profile profile) {
        int slots = profile.band().slots() + profile.guardSlots();
        shortestRoutes = network.derived(CapacityLossPolicy.class, () -> shortestRoutes(network));
        this.network = network;
        starts = new long[(slots + 63) / 64];
    }

    private static int[][] shortestRoutes(Network network) {
        KShortestRoutes search = KShortestRoutes.by(RouteOrder.HOPS, network, Direction.ONE_WAY);
        int nodes = network.nodeCount();
        return new SplittableRandom(1)
                .ints(0, nodes * nodes)
                .filter(pair -> pair / nodes != pair % nodes)
                .distinct()
                .limit(Math.min(SAMPLE, nodes * (nodes - 1)))
                .boxed()
                .flatMap(pair -> search.between(pair / nodes, pair % nodes, 1).stream())
                .map(Route::fibres)
                .toArray(int[][]::new);
    }

    /** Each pass over the routes gives each the next width. */
    private RouteSample sample(int slots, int width) {
        int count = Math.min(SAMPLE, shortestRoutes.length * width);
        RouteSample sample = new RouteSample(network.fibreCount(), slots, count, placements -> 1);
        for (int i = 0; i < count; i++) {
            int route = i % shortestRoutes.length;
            sample.set(i, shortestRoutes[route], 1 + (route + i / shortestRoutes.length) % width);
        }
        return sample;
    }

    @Override
    public boolean choose(Spectrum spectrum, Allocation allocation) {
        Candidate[] candidates = allocation.candidates();
        if (candidates.length == 0) {
            return false;
        }
        RouteSample sample = byWidth.computeIfAbsent(
                Math.min(RouteSample.WIDEST, candidates[0].width(spectrum)), width -> sample(spectrum.slots(), width));
        sample.follow(spectrum);
        long least = Long.MAX_VALUE;
        for (Candidate candidate : candidates) {
            candidate.freeStarts(spectrum, starts);
            if (Arrays.stream(starts).anyMatch(word -> word != 0)) {
                sample.assess(candidate.litFibres(), candidate.width(spectrum));
            }
            for (int word = 0; word < starts.length; word++) {
                for (long left = starts[word]; left != 0; left &= left - 1) {
                    int first = 64 * word + Long.numberOfTrailingZeros(left);
                    long loss = sample.loss(first);
                    if (loss < least) {
                        least = loss;
                        allocation.take(candidate, first);
                    }
                }
            }
        }
        return least < Long.MAX_VALUE;
    }
}
