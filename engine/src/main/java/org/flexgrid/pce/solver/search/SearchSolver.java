package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.SpectrumAssignment;
import org.jspecify.annotations.Nullable;

/** Our own method: {@link ConflictSearch} to fit demands into few slots, and {@link EjectionChains} to choose among them. */
public final class SearchSolver implements Solver {
    public static final SolverType TYPE =
            SolverType.choosingItsOwnRoutes("search", 12, List.of(), options -> new SearchSolver());

    /** Shares of the budget. The rest of it is for the last pass. */
    private static final double FIT_ALL_UNTIL = 0.4;

    private static final double CHOOSE_UNTIL = 0.75;
    private static final double SEARCH_UNTIL = 0.99;
    /** For saving slot-links once no plan can serve more. */
    private static final int POLISH_STEPS = 20;

    @Override
    public SpectrumAssignment solve(Instance instance, Run run) {
        if (IntStream.range(0, instance.size()).noneMatch(instance::isPlaceable)) {
            return new SpectrumAssignment(instance);
        }
        try (Workers workers = new Workers(run.settings().threads())) {
            SearchContext context = new SearchContext(instance, run, workers);
            if (context.placeable.length == 0) {
                return new SpectrumAssignment(instance);
            }
            ParallelSearch parallel = new ParallelSearch(context.reduced, run, workers);
            return context.reduced.inSlots(
                    instance.problem().objective() == Objective.SERVED
                            ? serveMost(context, parallel, run)
                            : useLeastSpectrum(context, parallel, run));
        }
    }

    @Override
    public boolean placesWholes() {
        return true;
    }

    private static CellAssignment serveMost(SearchContext context, ParallelSearch parallel, Run run) {
        double bound =
                Math.min(context.totalWorth(), context.reduced.instance.bound().value());
        int cells = context.reduced.cells;
        CellAssignment byWorth = GreedyPasses.greedy(
                context, context.sortedBy(demand -> context.worths[demand]), context.pool::of, cells);
        CellAssignment byYield = GreedyPasses.greedy(
                context,
                context.sortedBy(demand -> context.worths[demand] / context.leastCost(demand)),
                context.pool::of,
                cells);
        CellAssignment start = byWorth.isBeatenBy(byYield.worth, byYield.slotLinks) ? byYield : byWorth;
        CellAssignment fitted = bound >= context.totalWorth() * (1 - 1e-9) ? fitAll(context, parallel, start) : start;
        CellAssignment chosen = parallel.search(
                (thread, random) -> new EjectionChains(context, fitted, bound, random), SEARCH_UNTIL, Long.MAX_VALUE);
        CellAssignment tidy = GreedyPasses.tidy(context, chosen, cells, run);
        if (Arrays.stream(context.placeable)
                .allMatch(demand -> isLeanest(tidy.routes[demand], context.pool.of(demand)))) {
            return tidy;
        }
        return parallel.search(
                (thread, random) -> new EjectionChains(context, tidy, Double.POSITIVE_INFINITY, random),
                SEARCH_UNTIL,
                POLISH_STEPS);
    }

    private static boolean isLeanest(@Nullable CellRoute route, CellRoute[] candidates) {
        return route != null && Stream.of(candidates).allMatch(other -> other.slotLinks >= route.slotLinks);
    }

    private static CellAssignment useLeastSpectrum(SearchContext context, ParallelSearch parallel, Run run) {
        ReducedInstance reduced = context.reduced;
        int goal = reduced.cellsFor(
                reduced.instance.withKept(reduced.instance.bound().value()));
        CellAssignment start = lowStart(context, goal);
        CellAssignment fitted = goal <= reduced.cells ? fitAll(context, parallel, start) : start;
        CellAssignment chosen = fitted.placed == context.placeable.length
                ? fitted
                : parallel.search(
                        (thread, random) -> new EjectionChains(context, fitted, context.totalWorth(), random),
                        CHOOSE_UNTIL,
                        Long.MAX_VALUE);
        int[] demands = Arrays.stream(context.placeable)
                .filter(demand -> chosen.routes[demand] != null)
                .toArray();
        CellAssignment packed = demands.length == 0
                ? chosen
                : parallel.search(
                        (thread, random) -> new ConflictSearch(context, chosen, demands, goal, thread, random),
                        SEARCH_UNTIL,
                        Long.MAX_VALUE);
        return GreedyPasses.tidy(context, packed, packed.top, run);
    }

    /** The lower of two greedy plans: on the cheapest routes, and on those of the bound's flows. */
    private static CellAssignment lowStart(SearchContext context, int goal) {
        int[] order = context.sortedBy(context::leastCost);
        CellAssignment cheap = GreedyPasses.greedy(context, order, context.pool::of, goal);
        if (cheap.placed == order.length && cheap.top <= goal) {
            return cheap;
        }
        CellRoute[][] rounded = FlowRounding.round(context, order);
        CellAssignment even = GreedyPasses.greedy(context, order, demand -> rounded[demand], goal);
        return even.isLowerThan(cheap) ? even : cheap;
    }

    /** Where all demands might fit in the band, conflict search is the likeliest to find how. */
    private static CellAssignment fitAll(SearchContext context, ParallelSearch parallel, CellAssignment start) {
        return start.placed == context.placeable.length || !context.hasPortsForAll()
                ? start
                : parallel.search(
                        (thread, random) -> new ConflictSearch(
                                context, start, context.placeable, context.reduced.cells, thread, random),
                        FIT_ALL_UNTIL,
                        Long.MAX_VALUE);
    }
}
