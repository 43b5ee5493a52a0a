package org.flexgrid.pce.milp;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.solver.search.SearchSolver;

/**
 * Seeks a proof. It starts from the plan of {@code search}, lowers the bound with {@link FlowModel}, and closes what gap
 * is left with a {@link PlacementModel}. A step is a unit of CP-SAT's deterministic time.
 */
final class ExactSolver implements Solver {
    static final SolverType TYPE = new SolverType("exact", 8, RouteOrder.HOPS, List.of(), options -> new ExactSolver());

    private static final int MOST_DEMANDS = 500;
    private static final long MOST_FLOW_VARIABLES = 60_000;
    private static final long MOST_OPTIONS = 20_000;
    private static final long DEFAULT_STEPS = 40;
    private static final int SEARCH_STEPS_PER_STEP = 3;
    private static final double SEARCH_SHARE = 0.2;
    private static final double FLOW_SHARE = 0.4;

    @Override
    public void requireFit(Instance instance) {
        long fibres = instance.problem().network().fibreCount();
        if (instance.size() > MOST_DEMANDS
                || instance.size() * fibres > MOST_FLOW_VARIABLES
                || (long) instance.size() * instance.k() > MOST_OPTIONS) {
            throw new InputException(instance.size() + " demands on " + fibres + " fibres, with k = " + instance.k()
                    + ", are too many for the solver exact. It takes at most " + MOST_DEMANDS + " demands, "
                    + MOST_FLOW_VARIABLES + " demands x fibres and " + MOST_OPTIONS
                    + " demands x k. Use the solver search, whose plans have a bound too.");
        }
    }

    @Override
    public SpectrumAssignment solve(Instance instance, Run run) {
        long steps = Math.min(Integer.MAX_VALUE, run.stepBudget(DEFAULT_STEPS));
        SpectrumAssignment best = new SearchSolver()
                .solve(instance, run.part(SEARCH_SHARE, SEARCH_STEPS_PER_STEP * Math.min(steps, DEFAULT_STEPS)));
        if (!instance.isOptimal(best) && !run.isOver()) {
            new CpSat(FlowModel.of(instance, best), run, FLOW_SHARE * run.secondsLeft(), FLOW_SHARE * steps)
                    .prove(instance);
        }
        if (instance.isOptimal(best) || run.isOver()) {
            return best;
        }
        run.report(FLOW_SHARE, best.totals());
        PlacementModel placement = new PlacementModel(instance, best, Set.of());
        boolean complete = IntStream.range(0, instance.size()).allMatch(instance::hasAllRoutes);
        placement.keepApartByIntervals();
        CpSat solved = new CpSat(placement.model, run, run.secondsLeft(), (1 - FLOW_SHARE) * steps);
        if (complete) {
            solved.prove(instance);
        }
        return solved.hasSolution() && placement.assignment(solved).beats(best) ? placement.assignment(solved) : best;
    }
}
