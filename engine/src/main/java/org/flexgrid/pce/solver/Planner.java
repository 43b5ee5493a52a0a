package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.check.PlanChecker;
import org.flexgrid.pce.diagnosis.Diagnosis;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Ending;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.Summary;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.plan.TradeOff;

/** Runs a solver on a problem and returns a plan that has passed {@link PlanChecker}. */
public final class Planner {
    private static final double OPTIMAL_GAP = 1e-6;

    private final Problem problem;
    private final Run run;
    private final Instance instance;
    private final Map<String, List<Lightpath>> placed;
    private final List<Blocked> blocked = new ArrayList<>();

    private Planner(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        this.placed = new HashMap<>(problem.kept());
        List<String> misfits = PlanChecker.faults(problem, lightpaths());
        if (!misfits.isEmpty()) {
            throw new InputException("the existing lightpaths do not fit this network and profile. " + misfits.get(0));
        }
        this.instance = new Instance(problem, run);
    }

    /**
     * Plans on the calling thread.
     *
     * @throws InputException where the existing lightpaths do not fit the network
     */
    public static Plan plan(Problem problem, Run run) {
        Planner planner = new Planner(problem, run);
        run.settings().solver().requireFit(planner.instance);
        run.setBound(planner.instance.bestBound());
        SpectrumAssignment assignment = planner.instance.isCompound()
                ? new CompoundPlanner(planner.instance, run).plan()
                : planner.solvePlain();
        // A plan that the repair has changed is no longer on the solver's front.
        List<TradeOff> front = FixedSlotRepair.apply(assignment, run) ? List.of() : assignment.front();
        planner.collect(assignment);
        return planner.checkedPlan(front);
    }

    private SpectrumAssignment solvePlain() {
        SpectrumAssignment assignment = run.settings().solver().solve(instance, run);
        // A search that is cut short may have left room, and no demand may be called blocked beside it.
        assignment.fill();
        // Candidates may miss what constraints allow. And where a demand has no rival, a method's choice of routes
        // protects none.
        assignment.fillOnAnyRoutes(
                IntStream.range(0, instance.size())
                        .filter(demand ->
                                !assignment.isPlaced(demand) && (instance.size() == 1 || !instance.isRegular(demand)))
                        .limit(Diagnosis.MOST_FULL_SEARCHES)
                        .toArray(),
                run);
        return assignment;
    }

    private void collect(SpectrumAssignment assignment) {
        Diagnosis diagnosis = assignment.diagnosis();
        for (int demand = 0; demand < instance.size(); demand++) {
            if (assignment.isPlaced(demand)) {
                placed.put(
                        instance.demand(demand).id(), assignment.placeOf(demand).lightpaths(problem.profile()));
            } else {
                blocked.add(diagnosis.explain(instance.demand(demand), instance.routeSets(demand)));
            }
        }
    }

    private List<Lightpath> lightpaths() {
        return problem.demands().stream()
                .flatMap(demand -> placed.getOrDefault(demand.id(), List.of()).stream())
                .collect(toList());
    }

    private Plan checkedPlan(List<TradeOff> front) {
        double bound = instance.withKept(instance.bestBound());
        List<Lightpath> lightpaths = lightpaths();
        boolean optimal = problem.gap(lightpaths, bound).orElse(Double.POSITIVE_INFINITY) < OPTIMAL_GAP;
        Plan plan = Plan.builder(problem.objective(), problem.profile(), problem.demands())
                .madeBy(run.settings().solverName(), run.settings().seed())
                .existing(problem.others())
                .result(lightpaths, blocked)
                .front(front)
                .build(new Summary(
                        Totals.of(problem.demands(), lightpaths),
                        OptionalDouble.of(bound),
                        optimal,
                        run.seconds(),
                        Map.of(),
                        ending(optimal)));
        List<String> faults = PlanChecker.faults(problem, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException(
                    "The solver " + plan.solver() + " made a plan that fails its check. " + faults.get(0));
        }
        return plan;
    }

    private Optional<Ending> ending(boolean optimal) {
        if (run.settings().solver().singlePass(instance).isPresent()) {
            return Optional.empty();
        }
        return optimal ? Optional.of(Ending.BOUND) : run.ending();
    }
}
