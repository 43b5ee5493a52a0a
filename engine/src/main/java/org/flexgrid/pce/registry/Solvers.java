package org.flexgrid.pce.registry;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.solver.Settings;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.ga.GeneticSolver;
import org.flexgrid.pce.solver.greedy.GreedySolver;
import org.flexgrid.pce.solver.moea.ParetoSolver;
import org.flexgrid.pce.solver.search.SearchSolver;

/** The register of solvers. Commands, REST and configuration offer whatever is listed here. */
public final class Solvers {
    private static final List<SolverType> ALL = Stream.concat(
                    Stream.of(
                            GreedySolver.FIRST_FIT,
                            GreedySolver.MSF,
                            GeneticSolver.TYPE,
                            ParetoSolver.TYPE,
                            SearchSolver.TYPE),
                    ServiceLoader.load(SolverProvider.class, Solvers.class.getClassLoader()).stream()
                            .flatMap(provider -> provider.get().types().stream()))
            .collect(Collectors.toUnmodifiableList());

    /** These come from a module that a controller does not have. */
    private static final Set<String> OFFLINE = Set.of("ils", "exact");

    private Solvers() {}

    public static List<SolverType> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(SolverType::name).collect(toList());
    }

    /** The names of all solvers' own options. */
    public static List<String> optionNames() {
        return ALL.stream()
                .flatMap(type -> type.options().stream())
                .map(SolverOption::name)
                .distinct()
                .collect(toList());
    }

    /** The settings of the solver that runs where none is named. */
    public static Settings.Builder settings() {
        return Settings.builder(best());
    }

    public static Settings.Builder settings(String solver) {
        return Settings.builder(named(solver));
    }

    /** The one that runs where none is named. */
    public static SolverType best() {
        return SearchSolver.TYPE;
    }

    public static SolverType named(String name) {
        return ALL.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        OFFLINE.contains(name.toLowerCase(Locale.ROOT))
                                ? "the solver " + name
                                        + " runs native code, which stays out of the controller. Run it with 'pce plan --json' and post that plan here, or use search."
                                : "there is no solver " + Words.quote(name) + "; use one of "
                                        + String.join(", ", names()) + "."));
    }
}
