package org.flexgrid.pce.registry;

import java.util.List;
import org.flexgrid.pce.solver.SolverType;

/** Adds solvers from another module, through {@link java.util.ServiceLoader}. */
public interface SolverProvider {
    List<SolverType> types();
}
