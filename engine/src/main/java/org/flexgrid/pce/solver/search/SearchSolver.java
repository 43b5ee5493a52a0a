package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Layout;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Solver;
import org.flexgrid.pce.solver.SolverType;
import org.flexgrid.pce.solver.Workers;
import org.jspecify.annotations.Nullable;

/** Our own method: {@link ConflictSearch} to fit demands into few slots, and {@link RuinAndRecreate} to choose among them. */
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
    public Layout solve(Instance instance, Run run) {
        if (IntStream.range(0, instance.size()).noneMatch(instance::isPlaceable)) {
            return new Layout(instance);
        }
        try (Workers workers = new Workers(run.settings().threads())) {
            Ground ground = new Ground(instance, run, workers);
            Team team = new Team(ground.grid, run, workers);
            return ground.grid.layout(
                    instance.problem().objective() == Objective.SERVED
                            ? serveMost(ground, team, run)
                            : useLeastSpectrum(ground, team, run));
        }
    }

    private static Arrangement serveMost(Ground ground, Team team, Run run) {
        double bound = ground.grid.instance.bound().value();
        int cells = ground.grid.cells;
        Arrangement byWorth =
                Passes.greedy(ground, ground.sortedBy(demand -> ground.worths[demand]), ground.catalogue::of, cells);
        Arrangement byYield = Passes.greedy(
                ground,
                ground.sortedBy(
                        demand -> ground.worths[demand] / ground.catalogue.of(demand)[0].cost),
                ground.catalogue::of,
                cells);
        Arrangement start = byWorth.isBeatenBy(byYield.worth, byYield.slotLinks) ? byYield : byWorth;
        Arrangement fitted = bound >= ground.totalWorth() * (1 - 1e-9) ? fitAll(ground, team, start) : start;
        Arrangement chosen = team.search(
                (thread, random) -> new RuinAndRecreate(ground, fitted, bound, random), SEARCH_UNTIL, Long.MAX_VALUE);
        Arrangement tidy = Passes.tidy(ground, chosen, cells, run);
        if (Arrays.stream(ground.placeable)
                .allMatch(demand -> isLeanest(tidy.ways[demand], ground.catalogue.of(demand)))) {
            return tidy;
        }
        return team.search(
                (thread, random) -> new RuinAndRecreate(ground, tidy, Double.POSITIVE_INFINITY, random),
                SEARCH_UNTIL,
                POLISH_STEPS);
    }

    private static boolean isLeanest(@Nullable Way way, Way[] candidates) {
        return way != null && Stream.of(candidates).allMatch(other -> other.slotLinks >= way.slotLinks);
    }

    private static Arrangement useLeastSpectrum(Ground ground, Team team, Run run) {
        Grid grid = ground.grid;
        int goal = grid.cellsFor(grid.instance.withKept(grid.instance.bound().value()));
        Arrangement start = lowStart(ground, goal, run);
        Arrangement fitted = goal <= grid.cells ? fitAll(ground, team, start) : start;
        Arrangement chosen = fitted.placed == ground.placeable.length
                ? fitted
                : team.search(
                        (thread, random) -> new RuinAndRecreate(ground, fitted, ground.placeable.length, random),
                        CHOOSE_UNTIL,
                        Long.MAX_VALUE);
        int[] demands = Arrays.stream(ground.placeable)
                .filter(demand -> chosen.ways[demand] != null)
                .toArray();
        Arrangement packed = demands.length == 0
                ? chosen
                : team.search(
                        (thread, random) -> new ConflictSearch(ground, chosen, demands, goal, thread, random),
                        SEARCH_UNTIL,
                        Long.MAX_VALUE);
        return Passes.tidy(ground, packed, packed.top, run);
    }

    /** The lower of two greedy plans: on the cheapest ways, and on ways that balance the load. */
    private static Arrangement lowStart(Ground ground, int goal, Run run) {
        int[] order = ground.sortedBy(demand -> ground.catalogue.of(demand)[0].cost);
        Arrangement cheap = Passes.greedy(ground, order, ground.catalogue::of, goal);
        if (ground.fixedGrid || (cheap.placed == order.length && cheap.top <= goal)) {
            return cheap;
        }
        Map<Integer, Way> balanced = Balancer.balance(ground.grid, ground.catalogue, order, goal, run);
        balanced.forEach(ground.catalogue::learn);
        Arrangement even = Passes.greedy(ground, order, demand -> new Way[] {balanced.get(demand)}, goal);
        return even.isLowerThan(cheap) ? even : cheap;
    }

    /** Where all demands might fit in the band, conflict search is the likeliest to find how. */
    private static Arrangement fitAll(Ground ground, Team team, Arrangement start) {
        return start.placed == ground.placeable.length || !ground.hasPortsForAll()
                ? start
                : team.search(
                        (thread, random) ->
                                new ConflictSearch(ground, start, ground.placeable, ground.grid.cells, thread, random),
                        FIT_ALL_UNTIL,
                        Long.MAX_VALUE);
    }
}
