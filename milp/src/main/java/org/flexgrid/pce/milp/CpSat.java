package org.flexgrid.pce.milp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;

/** One call of OR-Tools' CP-SAT, within a run's budget. */
final class CpSat {
    private static final long WATCH_MILLIS = 20;
    /** CP-SAT counts in whole numbers, so worths are in thousandths. */
    static final double WORTH_SCALE = 1000;

    final CpSolver solver = new CpSolver();
    private final CpSolverStatus status;

    /**
     * @param seconds the most time to take
     * @param effort with no time limit on the run, the most of CP-SAT's deterministic time, roughly in seconds
     */
    CpSat(CpModel model, Run run, double seconds, double effort) {
        // Its own handler of Ctrl-C would displace ours.
        solver.getParameters()
                .setCatchSigintSignal(false)
                .setRandomSeed(Math.floorMod(run.settings().seed(), Integer.MAX_VALUE));
        if (run.settings().timeLimit().isPresent()) {
            solver.getParameters().setNumWorkers(run.settings().threads()).setMaxTimeInSeconds(seconds);
        } else {
            // Threads that race would make the plan depend on the machine. One worker needs the LP for its bounds.
            solver.getParameters().setNumWorkers(1).setLinearizationLevel(2).setMaxDeterministicTime(effort);
        }
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        try {
            Future<?> unused = watch.scheduleWithFixedDelay(
                    () -> {
                        if (run.isOver()) {
                            solver.stopSearch();
                        }
                    },
                    0,
                    WATCH_MILLIS,
                    TimeUnit.MILLISECONDS);
            status = solver.solve(model);
        } finally {
            watch.shutdownNow();
        }
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("OR-Tools refuses the model: " + model.validate());
        }
    }

    static CpModel newModel() {
        OrTools.load();
        return new CpModel();
    }

    /** Rounded up, so that a bound on the scaled worths holds for the true ones. */
    static long scaledWorth(Instance instance, int demand) {
        return (long) Math.ceil(instance.worth(demand) * WORTH_SCALE - 1e-6);
    }

    boolean hasSolution() {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    /** Passes on CP-SAT's bound, for a model that every plan satisfies. With no solution it has none to trust. */
    void prove(Instance instance) {
        if (hasSolution()) {
            double bound = Math.rint(solver.bestObjectiveBound());
            instance.prove(
                    instance.problem().objective() == Objective.SERVED
                            ? bound / WORTH_SCALE
                            : Math.min(
                                    bound, instance.problem().profile().band().slots() + 1));
        }
    }
}
