package org.flexgrid.pce.solver.ga;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.SpectrumAssignment;

/**
 * The genetic algorithm of Fontes, Lovisolo, Dias, Souza and Mello Junior, "Roteamento e Alocação de Espectro em Redes
 * Ópticas Elásticas via Algoritmo Genético". A step is a generation, and costs one greedy pass an individual.
 * docs/solvers.md lists where it departs from the paper.
 */
public final class GeneticSolver implements Solver {
    private static final SolverOption CROSSOVER =
            new SolverOption("crossover", "swap", "midpoint, or swap of one gene.");
    private static final SolverOption FITNESS =
            new SolverOption("fitness", "f3", "f1 (links), f2 (slots x links) or f3 (their sum).");
    private static final SolverOption POPULATION =
            new SolverOption("population", "150", "Individuals in a generation.");
    private static final SolverOption MUTATION =
            new SolverOption("mutation", "10", "Percentage of children with one gene changed.");

    public static final SolverType TYPE = new SolverType(
            "ga", 15, RouteOrder.HOPS, List.of(CROSSOVER, FITNESS, POPULATION, MUTATION), GeneticSolver::new);

    private static final int DEFAULT_GENERATIONS = 100;
    private static final int MAX_POPULATION = 10_000;

    private final Crossover crossover;
    private final Fitness fitness;
    private final int populationSize;
    private final int mutationPercent;

    private GeneticSolver(Map<String, String> options) {
        crossover = CROSSOVER.choice(options, Crossover.class);
        fitness = FITNESS.choice(options, Fitness.class);
        populationSize = POPULATION.integer(options, 2, MAX_POPULATION);
        mutationPercent = MUTATION.integer(options, 0, 100);
    }

    @Override
    public SpectrumAssignment solve(Instance instance, Run run) {
        if (instance.size() == 0) {
            return new SpectrumAssignment(instance);
        }
        SplittableRandom random = new SplittableRandom(run.settings().seed());
        long generations = run.stepBudget(DEFAULT_GENERATIONS);
        try (Genome genome = new Genome(instance, fitness, run)) {
            List<Individual> population = firstGeneration(genome, random);
            run.report(0, genome.decode(population.get(0)).totals());
            for (long done = 1; done <= generations && !run.isOver(); done++) {
                population = nextGeneration(population, genome, random);
                run.report(
                        (double) done / generations,
                        genome.decode(population.get(0)).totals());
            }
            return genome.decode(population.get(0));
        }
    }

    private List<Individual> firstGeneration(Genome genome, SplittableRandom random) {
        Individual greedy = genome.greedy();
        List<int[]> chromosomes = new ArrayList<>();
        for (int i = 1; i < populationSize; i++) {
            chromosomes.add(genome.randomGenes(random));
        }
        return sorted(List.of(greedy), genome.evaluate(chromosomes));
    }

    /** The better half of the children replaces the worse half of the parents. */
    private List<Individual> nextGeneration(List<Individual> parents, Genome genome, SplittableRandom random) {
        List<int[]> chromosomes = new ArrayList<>();
        for (int i = 0; i < populationSize; i++) {
            int[] mother = parents.get(Roulette.spin(parents.size(), random)).genes;
            int[] father = parents.get(Roulette.spin(parents.size(), random)).genes;
            int[] child = crossover.child(mother, father, random);
            if (random.nextInt(100) < mutationPercent) {
                genome.mutate(child, random);
            }
            chromosomes.add(child);
        }
        List<Individual> children = sorted(genome.evaluate(chromosomes), List.of());
        int replaced = Math.min(populationSize / 2, children.size());
        return sorted(children.subList(0, replaced), parents.subList(0, parents.size() - replaced));
    }

    private static List<Individual> sorted(List<Individual> some, List<Individual> more) {
        return Stream.concat(some.stream(), more.stream())
                .sorted(Individual.BEST_FIRST)
                .collect(toList());
    }
}
