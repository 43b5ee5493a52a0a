package org.flexgrid.pce.solver.moea;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.spectrum.Spectrum;

/** Gives a chromosome's demands their slots, in the run's order, and scores the result. Thread-safe. */
final class Decoder {
    private static final double COSTLY_SHARE = 0.3;

    private final Instance instance;
    private final Fit fit;
    private final int[] demands;
    /** The most that each objective can be, by which it is normalised. */
    private final double[] ceilings = new double[3];

    /** Which demands get their slots first. */
    enum Sequence {
        /** The costliest 30%, then the rest at random. */
        COSTLIEST,
        FILE
    }

    /** Where a demand goes. Under {@code RANDOM} it keeps its gene's slots while they are free. */
    enum Fit {
        RANDOM,
        FIRST
    }

    Decoder(Instance instance, Sequence sequence, Fit fit, SplittableRandom random) {
        this.instance = instance;
        this.fit = fit;
        List<Integer> order = IntStream.range(0, instance.size())
                .filter(demand -> instance.candidates(demand).length > 0)
                .boxed()
                .collect(toList());
        if (sequence == Sequence.COSTLIEST) {
            order.sort(comparingDouble(demand -> -most(demand, Decoder::cost)));
            Collections.shuffle(
                    order.subList((int) Math.ceil(COSTLY_SHARE * order.size()), order.size()),
                    new Random(random.nextLong()));
        }
        order.sort(comparing(demand -> !instance.hasFixedSlot(demand)));
        demands = order.stream().mapToInt(Integer::intValue).toArray();
        ceilings[0] = order.stream()
                .mapToDouble(
                        demand -> most(demand, candidate -> candidate.route().lengthKm()))
                .sum();
        ceilings[1] = instance.problem().profile().band().slots();
        ceilings[2] = order.stream()
                .mapToDouble(demand -> most(demand, Decoder::cost))
                .sum();
    }

    private double most(int demand, ToDoubleFunction<Candidate> measure) {
        return Stream.of(instance.candidates(demand)).mapToDouble(measure).max().orElse(0);
    }

    private static double cost(Candidate candidate) {
        return candidate.route().lengthKm() * candidate.slots();
    }

    int genes() {
        return demands.length;
    }

    int routeCount(int gene) {
        return instance.candidates(demands[gene]).length;
    }

    /** The sum of the normalised objectives, each times its weight. */
    double fitness(Member member, int[] weights) {
        return IntStream.range(0, ceilings.length)
                .mapToDouble(i -> ceilings[i] == 0 ? 0 : weights[i] * member.objectives[i] / ceilings[i])
                .sum();
    }

    /** Takes over the arrays. A demand with no room on its route tries its next ones. */
    Member assign(int[] routes, int[] firstSlots, SpectrumAssignment assignment, SplittableRandom random) {
        assignment.clear();
        double[] objectives = new double[3];
        double served = 0;
        for (int gene = 0; gene < demands.length; gene++) {
            int demand = demands[gene];
            Candidate[] candidates = instance.candidates(demand);
            int first = Spectrum.NO_FIT;
            for (int tried = 0; tried < candidates.length && first < 0 && assignment.hasPorts(demand); tried++) {
                routes[gene] = (routes[gene] + Math.min(1, tried)) % candidates.length;
                first = fit == Fit.FIRST
                        ? assignment.firstFit(candidates[routes[gene]])
                        : randomFit(assignment.freeStarts(candidates[routes[gene]]), firstSlots[gene], random);
            }
            firstSlots[gene] = first;
            if (first >= 0) {
                Candidate candidate = candidates[routes[gene]];
                assignment.place(demand, candidate, first);
                objectives[0] += candidate.route().lengthKm();
                objectives[1] = Math.max(objectives[1], first + candidate.slots());
                objectives[2] += cost(candidate);
                served += instance.problem().objective() == Objective.SERVED ? instance.worth(demand) : 1;
            }
        }
        // Rounded, so that the order of a sum cannot make one of two equal plans dominate.
        return new Member(
                routes,
                firstSlots,
                Arrays.stream(objectives).map(Decoder::rounded).toArray(),
                rounded(served));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private static int randomFit(BitSet starts, int inherited, SplittableRandom random) {
        if (inherited >= 0 && starts.get(inherited)) {
            return inherited;
        }
        return starts.isEmpty()
                ? Spectrum.NO_FIT
                : starts.stream()
                        .skip(random.nextInt(starts.cardinality()))
                        .findFirst()
                        .orElseThrow();
    }

    SpectrumAssignment assignment(Member member) {
        SpectrumAssignment assignment = new SpectrumAssignment(instance);
        IntStream.range(0, demands.length)
                .filter(gene -> member.firstSlots[gene] >= 0)
                .forEach(gene -> assignment.place(
                        demands[gene],
                        instance.candidates(demands[gene])[member.routes[gene]],
                        member.firstSlots[gene]));
        return assignment;
    }
}
