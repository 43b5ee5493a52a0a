package org.flexgrid.pce.milp;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.solver.greedy.GreedySolver;

/**
 * The iterated local search of Gusmão, Cabral and Fonsêca. From first fit, each round forces a few demands out and solves
 * the starting-slot model (SSA) for the rest. A step is a round.
 */
final class IteratedLocalSearch implements Solver {
    private static final SolverOption PERTURBATION =
            new SolverOption("perturbation", "3", "Percentage of the demands that a round forces out.");

    static final SolverType TYPE =
            new SolverType("ils", 3, RouteOrder.KM, List.of(PERTURBATION), IteratedLocalSearch::new);

    private static final int DEFAULT_ROUNDS = 10;
    /** In CP-SAT's deterministic time. */
    private static final double ROUND_EFFORT = 0.5;
    /** Demands x k. The model grows with its square. */
    private static final int MOST_OPTIONS = 1200;

    private final int percent;

    private IteratedLocalSearch(Map<String, String> options) {
        percent = PERTURBATION.integer(options, 0, 100);
    }

    @Override
    public void requireFit(Instance instance) {
        if ((long) instance.size() * instance.k() > MOST_OPTIONS) {
            throw new InputException(instance.size() + " demands with k = " + instance.k()
                    + " are too many for the solver ils, which takes at most " + MOST_OPTIONS
                    + " demands x k. Use the solver search.");
        }
    }

    @Override
    public SpectrumAssignment solve(Instance instance, Run run) {
        Random random = new Random(run.settings().seed());
        SpectrumAssignment best = GreedySolver.place(instance, instance.fileOrder(), run);
        SpectrumAssignment current = best;
        long rounds = run.stepBudget(DEFAULT_ROUNDS);
        double roundSeconds = run.secondsLeft() / Math.min(rounds, DEFAULT_ROUNDS);
        run.report(0, best.totals());
        for (long round = 0; round < rounds && !run.isOver() && !instance.isOptimal(best); round++) {
            Set<Integer> forcedOut = Perturbation.ofRound(round)
                    .pick(instance, current, (int) Math.ceil(instance.size() * percent / 100.0), random);
            PlacementModel ssa = new PlacementModel(instance, current, forcedOut);
            ssa.keepApartInPairs(current, run);
            if (run.isOver()) {
                break;
            }
            CpSat solved = new CpSat(ssa.model, run, Math.min(roundSeconds, run.secondsLeft()), ROUND_EFFORT);
            if (solved.hasSolution()) {
                SpectrumAssignment found = ssa.assignment(solved);
                // Those forced out may still fit.
                found.fill();
                current = found.cost() <= current.cost() ? found : current;
                best = found.beats(best) ? found : best;
            }
            run.report((round + 1.0) / rounds, best.totals());
        }
        return best;
    }
}
