package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.solver.ga.GeneticSolver;
import org.flexgrid.pce.solver.greedy.GreedySolver;

/** The register of solvers. Commands, REST and configuration offer whatever is listed here. */
public final class Solvers {
    private static final List<SolverType> ALL = List.of(GreedySolver.FIRST_FIT, GreedySolver.MSF, GeneticSolver.TYPE);

    private Solvers() {}

    public static List<SolverType> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(SolverType::name).collect(toList());
    }

    /** The one that runs where none is named. */
    public static SolverType best() {
        return GeneticSolver.TYPE;
    }

    public static SolverType named(String name) {
        return ALL.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no solver " + Words.quote(name)
                        + " in this version; use one of " + String.join(", ", names()) + "."));
    }
}
