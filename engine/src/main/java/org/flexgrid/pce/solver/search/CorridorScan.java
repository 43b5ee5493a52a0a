package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.flexgrid.pce.spectrum.Starts;

/**
 * On a fixed grid, finds the best route through the demand's corridor on every wavelength at once, by dynamic
 * programming: O(turns x cells). The loops over cells have no branch, so the JIT compiler turns them into vector code.
 */
final class CorridorScan implements Scan {
    private final ReducedInstance reduced;
    private final CellOwners cellOwners;
    private final Weights weights;
    private final LaneLoads loads;
    private final SplittableRandom random;
    private final AtomicReferenceArray<Corridor> corridors;
    /** By lane and cell, the weight of its owner. It is stale, and masked out, where the cell is free. */
    private final int[][] held;
    /** By a corridor's fibre and cell, the least cost of a route that ends with that fibre. */
    private final int[][] reached;

    private final int[] charges;
    private final int[] walked;

    /** The corridors are made on first use, and shared between threads. */
    CorridorScan(
            ReducedInstance reduced,
            CellOwners cellOwners,
            Weights weights,
            LaneLoads loads,
            AtomicReferenceArray<Corridor> corridors,
            SplittableRandom random) {
        this.reduced = reduced;
        this.cellOwners = cellOwners;
        this.weights = weights;
        this.loads = loads;
        this.corridors = corridors;
        this.random = random;
        held = Scan.outsiderWeights(reduced);
        reached = new int[reduced.network.fibreCount()][reduced.cells];
        charges = new int[reduced.network.fibreCount()];
        walked = new int[reduced.network.nodeCount()];
    }

    @Override
    public void changed(int demand) {
        if (!cellOwners.isPlaced(demand)) {
            return;
        }
        for (int lane : cellOwners.route(demand).lanes) {
            held[lane][cellOwners.first(demand)] = weights.of(demand);
        }
    }

    @Override
    public void offer(int demand, int limit, BestPlace bestPlace) {
        Corridor corridor = corridors.get(demand);
        if (corridor == null) {
            corridor = new Corridor(reduced, demand);
            corridors.set(demand, corridor);
        }
        fill(corridor, reduced.costs(reduced.direction(demand)), limit);
        int cheapest = weights.charge(reduced.toTarget(demand).cost(reduced.instance.source(demand)));
        bestPlace.work += corridor.fibres.length * (limit + 30) / 400;
        int chosen = -1;
        for (int last : corridor.last) {
            int[] costs = reached[last];
            for (int cell = 0; cell < limit; cell++) {
                if (costs[cell] - cheapest <= bestPlace.cost
                        && !bestPlace.isBarred(cell)
                        && bestPlace.takes(costs[cell] - cheapest)) {
                    chosen = last;
                    bestPlace.first = cell;
                }
            }
        }
        if (chosen >= 0) {
            bestPlace.route = reduced.route(demand, trace(corridor, chosen, bestPlace.first), 1, Starts.ANY);
        }
    }

    private void fill(Corridor corridor, double[] fibreCosts, int limit) {
        for (int i = 0; i < corridor.fibres.length; i++) {
            int lane = reduced.lane(corridor.fibres[i]);
            int charge = weights.charge(fibreCosts[corridor.fibres[i]] + loads.overloadCost(lane, 1));
            charges[corridor.fibres[i]] = charge;
            if (corridor.before[i].length == 0) {
                start(reached[i], cellOwners.owners[lane], held[lane], charge, limit);
            } else {
                Arrays.fill(reached[i], 0, limit, 2 * BestPlace.FORBIDDEN);
            }
            for (int earlier : corridor.before[i]) {
                turn(
                        reached[i],
                        reached[earlier],
                        cellOwners.owners[lane],
                        cellOwners.owners[reduced.lane(corridor.fibres[earlier])],
                        held[lane],
                        charge,
                        limit);
            }
        }
    }

    private static void start(int[] costs, int[] owners, int[] weight, int charge, int limit) {
        for (int cell = 0; cell < limit; cell++) {
            costs[cell] = charge + (weight[cell] & ~(owners[cell] >> 31));
        }
    }

    private static void turn(
            int[] costs, int[] earlier, int[] owners, int[] earlierOwners, int[] weight, int charge, int limit) {
        for (int cell = 0; cell < limit; cell++) {
            costs[cell] = Math.min(
                    costs[cell],
                    earlier[cell] + charge + Scan.displaced(owners[cell], earlierOwners[cell], weight[cell]));
        }
    }

    private int[] trace(Corridor corridor, int last, int cell) {
        int start = walked.length;
        int at = last;
        while (at >= 0) {
            int fibre = corridor.fibres[at];
            int lane = reduced.lane(fibre);
            walked[--start] = fibre;
            int previous = -1;
            int ties = 0;
            for (int earlier : corridor.before[at]) {
                int step = charges[fibre]
                        + Scan.displaced(
                                cellOwners.owners[lane][cell],
                                cellOwners.owners[reduced.lane(corridor.fibres[earlier])][cell],
                                held[lane][cell]);
                if (reached[earlier][cell] + step == reached[at][cell] && random.nextInt(++ties) == 0) {
                    previous = earlier;
                }
            }
            at = previous;
        }
        return Arrays.copyOfRange(walked, start, walked.length);
    }
}
