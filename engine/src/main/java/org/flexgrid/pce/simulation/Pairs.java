package org.flexgrid.pce.simulation;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.candidate.RouteSetFinder;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.InfeasibilityDiagnosis;
import org.flexgrid.pce.online.PolicySettings;
import org.flexgrid.pce.online.RouteChoices;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.transmission.Profile;
import org.jspecify.annotations.Nullable;

/** The traffic's pairs of nodes with their routes, worked out on first use and shared by all runs. Thread-safe. */
final class Pairs {
    /** As an {@code AtomicReferenceArray}, with one read from memory less. */
    private static final VarHandle CHOICES = MethodHandles.arrayElementVarHandle(RouteChoices[].class);

    final RouteSetFinder finder;

    /** By rate, the first that takes the same slots in every mode. */
    private final int[] alikeRates;

    private final float[] firstSizes;
    private final Problem empty;
    private final Traffic traffic;
    private final PolicySettings policy;

    /** Threads may race to fill it, and then make equal pairs. */
    private final @Nullable Pair[] known;

    /** Its arrays go by rate. They are flat, since a miss in the processor's cache costs as much as a whole request. */
    final class Pair {
        final float[] sizes;

        private final int number;
        private final RouteChoices[] choices = new RouteChoices[alikeRates.length];
        private volatile @Nullable BlockReason reason;

        private Pair(int number, float[] sizes) {
            this.number = number;
            this.sizes = sizes;
        }

        RouteChoices choices(int rate) {
            RouteChoices found = (RouteChoices) CHOICES.getAcquire(choices, rate);
            return found != null ? found : findChoices(rate);
        }

        private RouteChoices findChoices(int rate) {
            Demand demand = traffic.demand(number, rate);
            RouteChoices found = alikeRates[rate] == rate || demand.isProtected()
                    ? new RouteChoices(empty.network(), finder, demand, policy)
                    : choices(alikeRates[rate]);
            CHOICES.setRelease(choices, rate, found);
            return found;
        }

        /** Why a request is blocked when it has its ports. */
        BlockReason reason() {
            BlockReason found = reason;
            if (found == null) {
                found = InfeasibilityDiagnosis.of(empty, finder, traffic.demand(number, 0))
                        .map(Blocked::reason)
                        .orElse(BlockReason.NO_SPECTRUM);
                reason = found;
            }
            return found;
        }

        /** A copy with the choices side by side in memory. Rates that take the same slots on a route share one candidate. */
        private Pair compacted() {
            Pair copy = new Pair(number, sizes);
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
            for (int rate = 0; rate < alikeRates.length; rate++) {
                CHOICES.setRelease(
                        copy.choices,
                        rate,
                        copies.computeIfAbsent(choices(rate), original -> original.replacing(shared)));
            }
            return copy;
        }
    }

    Pairs(Problem empty, Traffic traffic, PolicySettings policy) {
        this.empty = empty;
        this.finder = new RouteSetFinder(empty);
        this.traffic = traffic;
        this.policy = policy;
        this.known = new Pair[traffic.pairs().count];
        this.firstSizes = sizes(0);
        this.alikeRates = new int[traffic.rates().count];
        for (int rate = 1; rate < alikeRates.length; rate++) {
            alikeRates[rate] = isAsWide(traffic.demand(0, rate), traffic.demand(0, rate - 1), empty.profile())
                    ? alikeRates[rate - 1]
                    : rate;
        }
    }

    private static boolean isAsWide(Demand one, Demand other, Profile profile) {
        return profile.modes().stream()
                .allMatch(mode -> mode.slotsFor(one.gbps().orElseThrow())
                        == mode.slotsFor(other.gbps().orElseThrow()));
    }

    private float[] sizes(int pair) {
        float[] sizes = new float[traffic.rates().count];
        for (int rate = 0; rate < sizes.length; rate++) {
            sizes[rate] = (float) Traffic.size(traffic.demand(pair, rate));
        }
        return sizes;
    }

    /** How many different choices there are. */
    long count() {
        return known.length * Arrays.stream(alikeRates).distinct().count();
    }

    /** Finds all pairs now, and copies them side by side, clear of the garbage that finding them leaves. */
    void findAll(Workers workers) {
        workers.forEach(
                known.length, (worker, number) -> known[number] = get(number).compacted());
        Arrays.setAll(known, number -> get(number).compacted());
    }

    Pair draw(SplittableRandom random) {
        return get(traffic.pairs().next(random));
    }

    private Pair get(int number) {
        Pair pair = known[number];
        if (pair == null) {
            // Where there are several rates, all pairs have the same.
            pair = new Pair(number, firstSizes.length > 1 ? firstSizes : sizes(number));
            known[number] = pair;
        }
        return pair;
    }
}
