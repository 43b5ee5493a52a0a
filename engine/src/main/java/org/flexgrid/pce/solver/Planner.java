package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Demand;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.PlanChecker;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Summary;
import org.flexgrid.pce.plan.Totals;

/** Runs a solver on a problem and returns a plan that has passed {@link PlanChecker}. */
public final class Planner {
    private static final double OPTIMAL_GAP = 1e-6;

    private Planner() {}

    /**
     * Plans on the calling thread.
     *
     * @throws InputException where the existing lightpaths do not fit the network
     */
    public static Plan plan(Problem problem, Run run) {
        Map<String, Lightpath> placed = new HashMap<>(problem.kept());
        List<String> misfits = PlanChecker.faults(problem, List.copyOf(placed.values()));
        if (!misfits.isEmpty()) {
            throw new InputException("the existing lightpaths do not fit this network and profile. " + misfits.get(0));
        }
        Instance instance = new Instance(problem, run);
        run.settings().solver().requireFit(instance);
        run.setBound(instance.bestBound());
        Layout layout = run.settings().solver().solve(instance, run);

        double bound = instance.withKept(instance.bestBound());
        // A search that is cut short may have left room, and no demand may be called blocked beside it.
        layout.fill();
        Diagnosis diagnosis = new Diagnosis(instance, layout);
        List<Blocked> blocked = new ArrayList<>();
        for (int demand = 0; demand < instance.size(); demand++) {
            if (layout.isPlaced(demand)) {
                placed.put(instance.demand(demand).id(), layout.lightpath(demand));
            } else {
                blocked.add(diagnosis.explain(demand));
            }
        }
        List<Lightpath> lightpaths = problem.demands().stream()
                .map(Demand::id)
                .filter(placed::containsKey)
                .map(placed::get)
                .collect(toList());
        boolean optimal = problem.gap(lightpaths, bound).orElse(Double.POSITIVE_INFINITY) < OPTIMAL_GAP;
        Plan plan = Plan.builder(problem.objective(), problem.profile(), problem.demands())
                .madeBy(run.settings().solverName(), run.settings().seed())
                .existing(problem.others())
                .result(lightpaths, blocked)
                .front(layout.front())
                .build(new Summary(
                        Totals.of(problem.demands(), lightpaths), OptionalDouble.of(bound), optimal, run.seconds()));

        List<String> faults = PlanChecker.faults(problem, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(
                    "The solver " + plan.solver() + " made a plan that fails its check. " + faults.get(0));
        }
        return plan;
    }
}
