package org.flexgrid.pce.solver.greedy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.candidate.Candidate;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.routing.RouteOrder;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Places the demands one by one, each on its lowest free slots, and never looks back: O(demands x k x hops x slots / 64)
 * once the routes are known.
 *
 * <p>For {@code SERVED} a demand takes its first route with room; for {@code SPECTRUM}, the route on which it ends
 * lowest. One pass is the least that gives a plan, so it always runs to the end.
 */
public final class GreedySolver implements Solver {
    /** Demands in file order. */
    public static final SolverType FIRST_FIT =
            new SolverType("first-fit", 5, RouteOrder.KM, List.of(), options -> new GreedySolver(Instance::fileOrder));

    /** Most Subcarriers First, as in Fontes et al.: the largest demand first. */
    public static final SolverType MSF =
            new SolverType("msf", 5, RouteOrder.HOPS, List.of(), options -> new GreedySolver(Instance::largestFirst));

    private final Function<Instance, int[]> order;

    private GreedySolver(Function<Instance, int[]> order) {
        this.order = order;
    }

    @Override
    public SpectrumAssignment solve(Instance instance, Run run) {
        SpectrumAssignment assignment = place(instance, order.apply(instance), run);
        run.report(1, assignment.totals());
        return assignment;
    }

    @Override
    public Optional<int[]> singlePass(Instance instance) {
        return Optional.of(order.apply(instance));
    }

    /** One pass over the demands in this order. */
    public static SpectrumAssignment place(Instance instance, int[] demands, Run run) {
        try (Workers workers = new Workers(run.settings().threads())) {
            workers.forEach(instance.size(), (worker, demand) -> instance.candidates(demand));
        }
        SpectrumAssignment assignment = new SpectrumAssignment(instance);
        for (int demand : demands) {
            if (instance.problem().objective() == Objective.SERVED) {
                assignment.placeOnFirstRoute(demand);
            } else {
                placeLowest(assignment, demand, instance.candidates(demand));
            }
        }
        return assignment;
    }

    private static void placeLowest(SpectrumAssignment assignment, int demand, Candidate[] candidates) {
        Candidate lowest = null;
        int lowestEnd = Integer.MAX_VALUE;
        for (Candidate candidate : candidates) {
            int firstSlot = assignment.firstFit(candidate);
            if (firstSlot != Spectrum.NO_FIT && firstSlot + candidate.slots() < lowestEnd) {
                lowest = candidate;
                lowestEnd = firstSlot + candidate.slots();
            }
        }
        if (lowest != null) {
            assignment.placeFirstFit(demand, lowest);
        }
    }
}
