package org.flexgrid.pce.solver.search;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.solver.Instance;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.solver.Workers;

/** What all threads of a search share. */
final class SearchContext {
    /** On a fixed grid the candidates give only the first plan; corridors take over from there. */
    private static final int FIXED_GRID_CANDIDATES = 3;

    final ReducedInstance reduced;
    final boolean fixedGrid;
    final CellRoutePool pool;
    final AtomicReferenceArray<Corridor> corridors;
    /** Under {@code SPECTRUM}, every demand counts the same. */
    final double[] worths;
    /** The demands that some route can carry. */
    final int[] placeable;

    SearchContext(Instance instance, Run run, Workers workers) {
        boolean served = instance.problem().objective() == Objective.SERVED;
        reduced = new ReducedInstance(instance);
        fixedGrid = reduced.isFixedGrid();
        pool = CellRoutePool.of(
                reduced,
                fixedGrid && !served
                        ? Math.min(FIXED_GRID_CANDIDATES, run.settings().k())
                        : run.settings().k(),
                run,
                workers);
        corridors = new AtomicReferenceArray<>(reduced.size());
        worths = IntStream.range(0, reduced.size())
                .mapToDouble(demand -> served ? instance.worth(demand) : 1)
                .toArray();
        placeable = IntStream.range(0, reduced.size())
                .filter(demand -> pool.of(demand).length > 0)
                .toArray();
    }

    double totalWorth() {
        return Arrays.stream(placeable).mapToDouble(demand -> worths[demand]).sum();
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

    /** The placeable demands, highest key first. */
    int[] sortedBy(IntToDoubleFunction key) {
        return Arrays.stream(placeable)
                .boxed()
                .sorted(comparingDouble(demand -> -key.applyAsDouble(demand)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
