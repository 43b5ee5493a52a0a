package org.flexgrid.pce.solver.moea;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.plan.TradeOff;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * The evolutionary algorithm of Fretes, Pinto and Ortiz, "Routing and Spectrum Allocation in Elastic Networks. An approach
 * based on Multi-objective Evolutionary Algorithms". A step is a generation. docs/solvers.md lists what the paper leaves open.
 */
public final class ParetoSolver implements Solver {
    private static final SolverOption SEQUENCE =
            new SolverOption("sequence", "costliest", "costliest (30% first, the rest at random) or file.");
    private static final SolverOption FIT = new SolverOption("fit", "first", "first, or random as in the paper.");
    private static final SolverOption WEIGHTS =
            new SolverOption("weights", "1,1,1", "Of distance, highest slot and cost, for choosing from the front.");
    private static final SolverOption POPULATION =
            new SolverOption("population", "100", "Individuals in a generation.");
    private static final SolverOption MUTATION =
            new SolverOption("mutation", "50", "Percentage of children with one route changed.");

    public static final SolverType TYPE = new SolverType(
            "moea", 5, RouteOrder.KM, List.of(SEQUENCE, FIT, WEIGHTS, POPULATION, MUTATION), ParetoSolver::new);

    private static final int DEFAULT_GENERATIONS = 300;
    private static final int MAX_POPULATION = 2000;
    private static final int[] EVEN = {1, 1, 1};

    private final Decoder.Sequence sequence;
    private final Decoder.Fit fit;
    private final int[] weights;
    private final int size;
    private final int mutationPercent;

    private ParetoSolver(Map<String, String> options) {
        sequence = SEQUENCE.choice(options, Decoder.Sequence.class);
        fit = FIT.choice(options, Decoder.Fit.class);
        weights = WEIGHTS.integers(options, EVEN.length);
        size = POPULATION.integer(options, 2, MAX_POPULATION);
        mutationPercent = MUTATION.integer(options, 0, 100);
    }

    @Override
    public SpectrumAssignment solve(Instance instance, Run run) {
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        try (Workers workers = new Workers(run.settings().threads())) {
            workers.forEach(instance.size(), (worker, demand) -> instance.candidates(demand));
            Decoder decoder = new Decoder(instance, sequence, fit, random);
            if (decoder.genes() == 0) {
                return new SpectrumAssignment(instance);
            }
            SpectrumAssignment[] scratch = Stream.generate(() -> new SpectrumAssignment(instance))
                    .limit(run.settings().threads())
                    .toArray(SpectrumAssignment[]::new);
            List<Member> population = List.of();
            long generations = run.stepBudget(DEFAULT_GENERATIONS);
            for (long done = 0; done == 0 || (done <= generations && !run.isOver()); done++) {
                List<int[][]> chromosomes =
                        done == 0 ? firstGeneration(decoder, random) : offspring(population, decoder, random);
                List<SplittableRandom> randoms =
                        Stream.generate(random::split).limit(chromosomes.size()).collect(toList());
                Member[] children = new Member[chromosomes.size()];
                workers.forEach(children.length, (worker, i) -> {
                    if (i == 0 || !run.isOver()) {
                        children[i] = decoder.assign(
                                chromosomes.get(i)[0], chromosomes.get(i)[1], scratch[worker], randoms.get(i));
                    }
                });
                population = survivors(
                        Stream.concat(population.stream(), Stream.of(children).filter(Objects::nonNull)), decoder);
                run.report(
                        (double) done / generations,
                        decoder.assignment(population.get(0)).totals());
            }
            return chosen(population, decoder);
        }
    }

    /** A chromosome is its routes and its first slots. The first has all the shortest routes, and the rest are random. */
    private List<int[][]> firstGeneration(Decoder decoder, SplittableRandom random) {
        List<int[][]> chromosomes = new ArrayList<>();
        while (chromosomes.size() < size) {
            int[][] genes = new int[2][decoder.genes()];
            Arrays.setAll(genes[0], gene -> chromosomes.isEmpty() ? 0 : random.nextInt(decoder.routeCount(gene)));
            Arrays.fill(genes[1], Spectrum.NO_FIT);
            chromosomes.add(genes);
        }
        return chromosomes;
    }

    private List<int[][]> offspring(List<Member> population, Decoder decoder, SplittableRandom random) {
        List<Member> parents = Pareto.sample(population, size + size % 2, random);
        Collections.shuffle(parents, new Random(random.nextLong()));
        List<int[][]> children = new ArrayList<>();
        for (int i = 0; i + 1 < parents.size(); i += 2) {
            int[] cuts = random.ints(2, 0, decoder.genes() + 1).sorted().toArray();
            children.add(crossed(parents.get(i), parents.get(i + 1), cuts[0], cuts[1]));
            children.add(crossed(parents.get(i + 1), parents.get(i), cuts[0], cuts[1]));
        }
        for (int[][] child : children) {
            if (random.nextInt(100) < mutationPercent) {
                int gene = random.nextInt(decoder.genes());
                child[0][gene] = (child[0][gene] + 1 + random.nextInt(Math.max(1, decoder.routeCount(gene) - 1)))
                        % decoder.routeCount(gene);
                child[1][gene] = Spectrum.NO_FIT;
            }
        }
        return children;
    }

    /** Two-point crossover: the ends of one parent around the middle of the other. */
    static int[][] crossed(Member ends, Member middle, int from, int to) {
        int[][] child = {ends.routes.clone(), ends.firstSlots.clone()};
        System.arraycopy(middle.routes, from, child[0], from, to - from);
        System.arraycopy(middle.firstSlots, from, child[1], from, to - from);
        return child;
    }

    /** The best by rank, then by fitness. Of those with the same figures one stays, or copies would crowd out the front. */
    private List<Member> survivors(Stream<Member> all, Decoder decoder) {
        Set<List<Double>> seen = new HashSet<>();
        List<Member> distinct = all.filter(member -> seen.add(member.figures())).collect(toList());
        Pareto.rank(distinct);
        return distinct.stream()
                .sorted(comparingInt((Member member) -> member.rank)
                        .thenComparingDouble(member -> decoder.fitness(member, EVEN)))
                .limit(size)
                .collect(toList());
    }

    private SpectrumAssignment chosen(List<Member> population, Decoder decoder) {
        List<Member> front = population.stream()
                .filter(member -> member.rank == 0)
                .sorted(comparing(member -> member.objectives, Arrays::compare))
                .collect(toList());
        Member best = Collections.min(front, comparingDouble(member -> decoder.fitness(member, weights)));
        SpectrumAssignment assignment = decoder.assignment(best);
        assignment.setFront(front.stream()
                .map(member -> new TradeOff(
                        member.objectives[0], (int) member.objectives[1], member.objectives[2], member.equals(best)))
                .collect(toList()));
        return assignment;
    }
}
