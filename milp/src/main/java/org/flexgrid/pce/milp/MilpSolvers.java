package org.flexgrid.pce.milp;

import java.util.List;
import org.flexgrid.pce.registry.SolverProvider;
import org.flexgrid.pce.solver.SolverType;

/** The solvers of this module, as the engine finds them. */
public final class MilpSolvers implements SolverProvider {
    @Override
    public List<SolverType> types() {
        return List.of(IteratedLocalSearch.TYPE, ExactSolver.TYPE);
    }
}
