package org.flexgrid.pce.solver;

import java.util.List;

/** Adds solvers from another module, through {@link java.util.ServiceLoader}. */
public interface SolverProvider {
    List<SolverType> types();
}
