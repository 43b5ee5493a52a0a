package org.flexgrid.pce.simulation;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.InfeasibilityDiagnosis;
import org.flexgrid.pce.online.Choices;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.RouteSetChoices;
import org.flexgrid.pce.online.SinglePlacement;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.solver.Workers;
import org.flexgrid.pce.transmission.Profile;

/** The traffic's pairs of nodes with their routes, worked out on first use and shared by all runs. Thread-safe. */
final class Pairs {
    final RouteSetFinder sets;
    private final Problem empty;
    private final Traffic traffic;
    private final PolicySettings policy;
    private final AtomicReferenceArray<Pair> known;

    /** Its arrays go by rate. They are flat, since a miss in the processor's cache costs as much as a whole request. */
    static final class Pair {
        final int source;
        final int target;
        final Demand[] demands;
        final Choices[] choices;
        /** For requests that take several lightpaths; none otherwise. */
        final RouteSetChoices[] routeSets;

        /** How many add/drop ports a request takes at each end. */
        final int ports;

        final float[] sizes;
        /** Why a request is blocked when it has its ports. */
        final BlockReason reason;

        private Pair(Demand[] demands, Problem empty, RouteSetFinder sets, PolicySettings policy) {
            this.ports = demands[0].protection().routes();
            this.demands = demands;
            this.source = empty.network().node(demands[0].source());
            this.target = empty.network().node(demands[0].target());
            this.reason = InfeasibilityDiagnosis.of(empty, sets, demands[0])
                    .map(Blocked::reason)
                    .orElse(BlockReason.NO_SPECTRUM);
            this.routeSets = Stream.of(demands)
                    .filter(Demand::isProtected)
                    .map(demand -> SinglePlacement.routeSets(empty, demand, policy))
                    .toArray(RouteSetChoices[]::new);
            this.choices = new Choices[demands.length];
            this.sizes = new float[demands.length];
            for (int rate = 0; rate < demands.length; rate++) {
                sizes[rate] = (float) Traffic.size(demands[rate]);
                choices[rate] = rate > 0 && isAsWide(demands[rate], demands[rate - 1], empty.profile())
                        ? choices[rate - 1]
                        : new Choices(
                                demands[rate],
                                sets.transparent(demands[rate], policy.order(), policy.k()),
                                empty.profile());
            }
        }

        private Pair(Pair original) {
            source = original.source;
            ports = original.ports;
            target = original.target;
            reason = original.reason;
            routeSets = original.routeSets;
            demands = original.demands.clone();
            sizes = original.sizes.clone();
            choices = Choices.packed(original.choices);
        }

        private static boolean isAsWide(Demand one, Demand other, Profile profile) {
            return profile.modes().stream()
                    .allMatch(mode -> mode.slotsFor(one.gbps().orElseThrow())
                            == mode.slotsFor(other.gbps().orElseThrow()));
        }
    }

    Pairs(Problem empty, Traffic traffic, PolicySettings policy) {
        this.empty = empty;
        this.sets = new RouteSetFinder(empty);
        this.traffic = traffic;
        this.policy = policy;
        this.known = new AtomicReferenceArray<>(traffic.pairs().count);
    }

    /** Finds all pairs now, and copies them side by side, clear of the garbage that finding them leaves. */
    void findAll(Workers workers) {
        workers.forEach(known.length(), (worker, number) -> get(number));
        for (int number = 0; number < known.length(); number++) {
            known.set(number, new Pair(get(number)));
        }
    }

    Pair draw(SplittableRandom random) {
        return get(traffic.pairs().next(random));
    }

    private Pair get(int number) {
        Pair pair = known.get(number);
        if (pair == null) {
            pair = new Pair(
                    IntStream.range(0, traffic.rates().count)
                            .mapToObj(rate -> traffic.demand(number, rate))
                            .toArray(Demand[]::new),
                    empty,
                    sets,
                    policy);
            known.set(number, pair);
        }
        return pair;
    }
}
