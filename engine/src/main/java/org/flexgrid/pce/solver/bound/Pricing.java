package org.flexgrid.pce.solver.bound;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.network.Direction;

/** Finds every demand's cheapest routes at given prices, on all threads. */
final class Pricing {
    /** Sources x fibres up to which lengths are followed. */
    private static final long FOLLOW_LENGTHS_UP_TO = 2_000_000;

    /** For each source and fibre. With less, more rounds that ignore lengths give a better bound than a few that follow them. */
    private static final long WORK_TO_FOLLOW_LENGTHS = 30;

    /** For one protected demand, and for all of them times the fibres. */
    private static final long MOST_BRANCHES = 200;

    private static final long MOST_BRANCH_FIBRES = 8_000_000;

    final boolean followsLengths;

    private final Lanes lanes;
    private final List<Need> needs;
    private final Workers workers;

    /** The numbers of the needs that one search serves. */
    private final List<List<Integer>> searches;

    private final CheapestRoutes[] singles;
    private final CheapestDisjointRoutes[] disjoint;

    /** Protected demands x fibres. */
    private final long protectedFibres;

    private long flowWork;

    Pricing(Lanes lanes, List<Need> needs, long mostWork, Workers workers) {
        this.lanes = lanes;
        this.needs = needs;
        this.workers = workers;
        searches = List.copyOf(IntStream.range(0, needs.size())
                .boxed()
                .collect(groupingBy(
                        i -> needs.get(i).routes > 1
                                ? -1 - i
                                : 2 * needs.get(i).source
                                        + needs.get(i).direction.ordinal(),
                        TreeMap::new,
                        toList()))
                .values());
        followsLengths = needs.stream().anyMatch(need -> need.lastReachKm >= 0)
                && (long) searches.size() * lanes.network.fibreCount()
                        <= Math.min(FOLLOW_LENGTHS_UP_TO, mostWork / WORK_TO_FOLLOW_LENGTHS);
        singles = Stream.generate(() -> new CheapestRoutes(lanes, followsLengths))
                .limit(workers.threads())
                .toArray(CheapestRoutes[]::new);
        protectedFibres = needs.stream().filter(need -> need.routes > 1).count() * lanes.network.fibreCount();
        int branches = (int) Math.min(MOST_BRANCHES, MOST_BRANCH_FIBRES / Math.max(1, protectedFibres));
        disjoint = Stream.of(singles)
                .map(own -> new CheapestDisjointRoutes(lanes.network, own, branches))
                .toArray(CheapestDisjointRoutes[]::new);
    }

    /** See {@link CheapestRoutes#work}. */
    long work() {
        return flowWork + Stream.of(singles).mapToLong(CheapestRoutes::work).sum();
    }

    /** By need. Once {@code isLate}, each offer says no more than that routes cost nothing or more. */
    Offer[] offers(double[] prices, double[] ceilings, BooleanSupplier isLate) {
        double[][] stepPrices = Stream.of(Direction.values())
                .map(direction -> lanes.stepPrices(prices, direction))
                .toArray(double[][]::new);
        Offer[] offers = new Offer[needs.size()];
        Arrays.fill(offers, Offer.noneBelow(0));
        workers.forEach(searches.size(), (worker, search) -> {
            if (isLate.getAsBoolean()) {
                return;
            }
            List<Integer> numbers = searches.get(search);
            Need first = needs.get(numbers.get(0));
            double[] steps = stepPrices[first.direction.ordinal()];
            Offer[] found = first.routes > 1
                    ? new Offer[] {disjoint[worker].find(first, ceilings[numbers.get(0)], steps)}
                    : singles[worker].find(
                            numbers.stream().map(needs::get).collect(toList()),
                            numbers.stream().mapToDouble(i -> ceilings[i]).toArray(),
                            steps);
            IntStream.range(0, found.length).forEach(i -> offers[numbers.get(i)] = found[i]);
        });
        flowWork += 8 * protectedFibres;
        return offers;
    }
}
