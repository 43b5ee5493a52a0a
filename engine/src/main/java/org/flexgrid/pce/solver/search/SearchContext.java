package org.flexgrid.pce.solver.search;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.Workers;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Whole;

/** What all threads of a search share. */
final class SearchContext {
    /** On a fixed grid the candidates give only the first plan; corridors take over from there. */
    private static final int FIXED_GRID_CANDIDATES = 3;

    final ReducedInstance reduced;

    final CellRoutePool pool;
    final AtomicReferenceArray<Corridor> corridors;
    /** Under {@code SPECTRUM}, every demand counts the same. Each part has its whole's. */
    final double[] worths;
    /** The demands that some route can carry. */
    final int[] placeable;

    SearchContext(Instance instance, Run run, Workers workers) {
        boolean served = instance.problem().objective() == Objective.SERVED;
        reduced = new ReducedInstance(instance);

        pool = CellRoutePool.of(
                reduced,
                reduced.fixedGrid && !served
                        ? Math.min(FIXED_GRID_CANDIDATES, run.settings().k())
                        : run.settings().k(),
                run,
                workers);
        corridors = new AtomicReferenceArray<>(reduced.size());
        worths = IntStream.range(0, reduced.size())
                .mapToDouble(demand -> served ? instance.worth(demand) : 1)
                .toArray();
        placeable = IntStream.range(0, reduced.size())
                .filter(demand -> parts(demand).allMatch(part -> pool.of(part).length > 0))
                .toArray();
    }

    double totalWorth() {
        return Arrays.stream(placeable)
                .mapToDouble(demand -> worths[demand] / reduced.wholes[demand].parts())
                .sum();
    }

    /** The demand and the other parts of its whole. */
    IntStream parts(int demand) {
        Whole whole = reduced.wholes[demand];
        return IntStream.range(whole.firstPart(), whole.firstPart() + whole.parts());
    }

    /** Of the cheapest routes for all parts of the demand's whole. */
    double leastCost(int demand) {
        return reduced.wholes[demand].needsDisjointRoutes()
                ? pool.of(demand)[0].setCost
                : parts(demand).mapToDouble(part -> pool.of(part)[0].cost).sum();
    }

    boolean hasPortsForAll() {
        Instance instance = reduced.instance;
        FreePorts free = instance.freePorts().copy();
        return Arrays.stream(placeable)
                .flatMap(demand -> IntStream.of(instance.source(demand), instance.target(demand)))
                .allMatch(node -> {
                    free.takeAddDrop(node, 1);
                    return free.addDrop(node) >= 0;
                });
    }

    /** The placeable demands, highest key first. The parts of a whole stay together. */
    int[] sortedBy(IntToDoubleFunction key) {
        return Arrays.stream(placeable)
                .boxed()
                .sorted(comparingDouble(demand -> -key.applyAsDouble(reduced.wholes[demand].firstPart())))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
