package org.flexgrid.pce.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.InfeasibilityDiagnosis;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.RouteChoices;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.transmission.Profile;
import org.jspecify.annotations.Nullable;

/** The traffic's pairs of nodes with their routes, worked out on first use and shared by all runs. Thread-safe. */
final class Pairs {
    final RouteSetFinder finder;
    private final Problem empty;
    private final Traffic traffic;
    private final PolicySettings policy;

    /** Threads may race to fill it. A pair is immutable, so each sees a whole one or none. */
    private final @Nullable Pair[] known;

    /** Its arrays go by rate. They are flat, since a miss in the processor's cache costs as much as a whole request. */
    static final class Pair {

        /** Rates that take the same slots in every mode share those of the first. */
        final RouteChoices[] choices;

        final float[] sizes;
        /** Why a request is blocked when it has its ports. */
        final BlockReason reason;

        private Pair(Demand[] demands, Problem empty, RouteSetFinder finder, PolicySettings policy) {

            this.reason = InfeasibilityDiagnosis.of(empty, finder, demands[0])
                    .map(Blocked::reason)
                    .orElse(BlockReason.NO_SPECTRUM);
            this.choices = new RouteChoices[demands.length];
            this.sizes = new float[demands.length];
            for (int rate = 0; rate < demands.length; rate++) {
                sizes[rate] = (float) Traffic.size(demands[rate]);
                choices[rate] = rate > 0
                                && !demands[rate].isProtected()
                                && isAsWide(demands[rate], demands[rate - 1], empty.profile())
                        ? choices[rate - 1]
                        : new RouteChoices(empty.network(), finder, demands[rate], policy);
            }
            shareCandidates();
        }

        private Pair(Pair original, float[] earlierSizes) {

            reason = original.reason;

            sizes = Arrays.equals(earlierSizes, original.sizes) ? earlierSizes : original.sizes;
            choices = original.choices.clone();
            shareCandidates();
        }

        /** Copies the choices side by side in memory. Rates that take the same slots on a route share one candidate. */
        private void shareCandidates() {
            Map<List<Object>, Candidate> latest = new HashMap<>();
            Map<RouteChoices, RouteChoices> copies = new HashMap<>();
            UnaryOperator<Candidate> shared = candidate -> latest.compute(
                    List.of(candidate.route(), candidate.signal().starts().lowest()),
                    (place, last) -> last != null && last.liesLike(candidate)
                            ? last
                            : candidate.reading(
                                    last != null
                                            ? last.litFibres()
                                            : candidate.litFibres().clone()));
            Arrays.setAll(
                    choices, rate -> copies.computeIfAbsent(choices[rate], original -> original.replacing(shared)));
        }

        private static boolean isAsWide(Demand one, Demand other, Profile profile) {
            return profile.modes().stream()
                    .allMatch(mode -> mode.slotsFor(one.gbps().orElseThrow())
                            == mode.slotsFor(other.gbps().orElseThrow()));
        }
    }

    Pairs(Problem empty, Traffic traffic, PolicySettings policy) {
        this.empty = empty;
        this.finder = new RouteSetFinder(empty);
        this.traffic = traffic;
        this.policy = policy;
        this.known = new Pair[traffic.pairs().count];
    }

    /** Finds all pairs now, and copies them side by side, clear of the garbage that finding them leaves. */
    void findAll(Workers workers) {
        workers.forEach(known.length, (worker, number) -> get(number));
        for (int number = 0; number < known.length; number++) {
            known[number] = new Pair(get(number), get(Math.max(0, number - 1)).sizes);
        }
    }

    Pair draw(SplittableRandom random) {
        return get(traffic.pairs().next(random));
    }

    private Pair get(int number) {
        Pair pair = known[number];
        if (pair == null) {
            pair = new Pair(
                    IntStream.range(0, traffic.rates().count)
                            .mapToObj(rate -> traffic.demand(number, rate))
                            .toArray(Demand[]::new),
                    empty,
                    finder,
                    policy);
            known[number] = pair;
        }
        return pair;
    }
}
