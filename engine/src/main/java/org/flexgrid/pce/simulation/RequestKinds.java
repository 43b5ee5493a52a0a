package org.flexgrid.pce.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.flexgrid.pce.online.Choices;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Problem;

/** Each kind of request with its routes, worked out on first use and shared by all runs. Thread-safe. */
final class RequestKinds {
    private final Problem empty;
    private final Traffic traffic;
    private final PolicySettings policy;
    private final AtomicReferenceArray<Kind[]> byPair;

    /** One pair at one size. */
    static final class Kind {
        final Demand demand;
        final Choices choices;
        final int source;
        final int target;
        final double size;
        /** Why it is blocked when it has its ports. */
        final BlockReason reason;

        Kind(Demand demand, Choices choices, Problem empty) {
            this.demand = demand;
            this.choices = choices;
            this.source = empty.network().node(demand.source());
            this.target = empty.network().node(demand.target());
            this.size = Traffic.size(demand);
            this.reason = empty.leastReachRoute(demand).isEmpty()
                    ? BlockReason.NO_ROUTE
                    : empty.narrowestSignal(demand).isEmpty() ? BlockReason.OUT_OF_REACH : BlockReason.NO_SPECTRUM;
        }
    }

    RequestKinds(Problem empty, Traffic traffic, PolicySettings policy) {
        this.empty = empty;
        this.traffic = traffic;
        this.policy = policy;
        this.byPair = new AtomicReferenceArray<>(traffic.pairs().count);
    }

    Kind draw(SplittableRandom random) {
        int pair = traffic.pairs().next(random);
        Kind[] kinds = byPair.get(pair);
        return (kinds == null ? prepare(pair) : kinds)[traffic.rates().next(random)];
    }

    /** Rates that give the same widths share their choices, which keeps them in the processor's cache. */
    private Kind[] prepare(int pair) {
        Map<Choices, Choices> shared = new HashMap<>();
        Kind[] kinds = IntStream.range(0, traffic.rates().count)
                .mapToObj(rate -> traffic.demand(pair, rate))
                .map(demand -> new Kind(
                        demand,
                        shared.computeIfAbsent(
                                new Choices(
                                        demand,
                                        empty.candidateRoutes(demand, policy.order(), policy.k()),
                                        empty.profile()),
                                choices -> choices),
                        empty))
                .toArray(Kind[]::new);
        byPair.set(pair, kinds);
        return kinds;
    }
}
