package org.flexgrid.pce.solver;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.SolverOption;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.routing.RouteOrder;

/** A solver's name, defaults and options, and how to make one. */
public final class SolverType {
    private final String name;
    private final int defaultK;
    private final Optional<RouteOrder> defaultOrder;
    private final List<SolverOption> options;
    private final Function<Map<String, String>, Solver> factory;

    public SolverType(
            String name,
            int defaultK,
            RouteOrder defaultOrder,
            List<SolverOption> options,
            Function<Map<String, String>, Solver> factory) {
        this(name, defaultK, Optional.of(defaultOrder), options, factory);
    }

    private SolverType(
            String name,
            int defaultK,
            Optional<RouteOrder> defaultOrder,
            List<SolverOption> options,
            Function<Map<String, String>, Solver> factory) {
        this.name = name;
        this.defaultK = defaultK;
        this.defaultOrder = defaultOrder;
        this.options = List.copyOf(options);
        this.factory = factory;
    }

    /** For a solver that ranks routes by its own measure, and so takes no route order. */
    public static SolverType choosingItsOwnRoutes(
            String name, int defaultK, List<SolverOption> options, Function<Map<String, String>, Solver> factory) {
        return new SolverType(name, defaultK, Optional.empty(), options, factory);
    }

    public String name() {
        return name;
    }

    public List<SolverOption> options() {
        return options;
    }

    int defaultK() {
        return defaultK;
    }

    Optional<RouteOrder> defaultOrder() {
        return defaultOrder;
    }

    Solver create(Map<String, String> given) {
        List<String> known = options.stream().map(SolverOption::name).collect(toList());
        for (String option : given.keySet()) {
            if (!known.contains(option)) {
                throw new InputException("the solver " + name + " has no option " + Words.quote(option) + "."
                        + Words.didYouMean(option, known));
            }
        }
        return factory.apply(given);
    }
}
