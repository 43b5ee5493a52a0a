package org.flexgrid.pce.solver.ga;

import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.solver.greedy.GreedySolver;

/** Makes chromosomes for one instance, and turns them into assignments. */
final class Genome implements AutoCloseable {
    private final Instance instance;
    private final Fitness fitness;
    private final Run run;
    private final int[] demands;
    private final SpectrumAssignment[] scratch;
    private final Workers workers;

    Genome(Instance instance, Fitness fitness, Run run) {
        this.instance = instance;
        this.fitness = fitness;
        this.run = run;
        this.demands = instance.largestFirst();
        this.scratch = new SpectrumAssignment[run.settings().threads()];
        Arrays.setAll(scratch, worker -> new SpectrumAssignment(instance));
        this.workers = new Workers(scratch.length);
    }

    /** The choices of MSF. With it in the first generation, the result is never worse than MSF's on these routes. */
    Individual greedy() {
        SpectrumAssignment assignment = GreedySolver.place(instance, demands, run);
        int[] genes = Arrays.stream(demands)
                .map(demand -> assignment.isPlaced(demand)
                        ? Stream.of(instance.candidates(demand))
                                .map(Candidate::route)
                                .collect(toList())
                                .indexOf(assignment.chosen(demand).route())
                        : 0)
                .toArray();
        return evaluate(genes, scratch[0]);
    }

    /** Each route is half as likely as the one before it: evenly drawn detours fill the network before it can evolve. */
    int[] randomGenes(SplittableRandom random) {
        int[] genes = new int[demands.length];
        for (int i = 0; i < genes.length; i++) {
            genes[i] = Long.numberOfTrailingZeros(random.nextLong()) % routeCount(i);
        }
        return genes;
    }

    /** Gives one demand another of its routes. */
    void mutate(int[] genes, SplittableRandom random) {
        int i = random.nextInt(genes.length);
        if (routeCount(i) > 1) {
            genes[i] = (genes[i] + 1 + random.nextInt(routeCount(i) - 1)) % routeCount(i);
        }
    }

    private int routeCount(int gene) {
        return Math.max(1, instance.candidates(demands[gene]).length);
    }

    /** Scores the chromosomes side by side, leaving out those for which the run has no time. */
    List<Individual> evaluate(List<int[]> chromosomes) {
        Individual[] scored = new Individual[chromosomes.size()];
        workers.forEach(scored.length, (worker, i) -> {
            if (!run.isOver()) {
                scored[i] = evaluate(chromosomes.get(i), scratch[worker]);
            }
        });
        return Arrays.stream(scored).filter(Objects::nonNull).collect(toList());
    }

    private Individual evaluate(int[] genes, SpectrumAssignment assignment) {
        decode(genes, assignment);
        return new Individual(genes, assignment.cost(), fitness.of(assignment));
    }

    SpectrumAssignment decode(Individual individual) {
        SpectrumAssignment assignment = new SpectrumAssignment(instance);
        decode(individual.genes, assignment);
        return assignment;
    }

    /** Each demand takes its gene's route. Those that find no room there then try their other routes. */
    private void decode(int[] genes, SpectrumAssignment assignment) {
        assignment.clear();
        for (int i = 0; i < genes.length; i++) {
            Candidate[] candidates = instance.candidates(demands[i]);
            if (candidates.length > 0) {
                assignment.placeFirstFit(demands[i], candidates[genes[i]]);
            }
        }
        for (int demand : demands) {
            if (!assignment.isPlaced(demand)) {
                assignment.placeOnFirstRoute(demand);
            }
        }
    }

    @Override
    public void close() {
        workers.close();
    }
}
