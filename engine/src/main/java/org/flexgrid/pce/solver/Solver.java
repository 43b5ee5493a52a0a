package org.flexgrid.pce.solver;

/** A method that places demands. {@link Solvers} lists them. */
public interface Solver {
    /** Returns a valid layout, also when the run is over before it starts. */
    Layout solve(Instance instance, Run run);
}
