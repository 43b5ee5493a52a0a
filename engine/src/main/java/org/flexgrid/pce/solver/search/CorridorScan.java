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
    private final Grid grid;
    private final Board board;
    private final Weights weights;
    private final SplittableRandom random;
    private final AtomicReferenceArray<Corridor> corridors;
    /** By lane and cell, the weight of its owner. It is stale, and masked out, where the cell is free. */
    private final int[][] held;
    /** By a corridor's fibre and cell, the least cost of a route that ends with that fibre. */
    private final int[][] reached;

    private final int[] charges;
    private final int[] trail;

    /** The corridors are made on first use, and shared between threads. */
    CorridorScan(
            Grid grid,
            Board board,
            Weights weights,
            AtomicReferenceArray<Corridor> corridors,
            SplittableRandom random) {
        this.grid = grid;
        this.board = board;
        this.weights = weights;
        this.corridors = corridors;
        this.random = random;
        held = Scan.outsiderWeights(grid);
        reached = new int[grid.network.fibreCount()][grid.cells];
        charges = new int[grid.network.fibreCount()];
        trail = new int[grid.network.nodeCount()];
    }

    @Override
    public void placed(int demand) {
        for (int lane : board.way(demand).lanes) {
            held[lane][board.first(demand)] = weights.of(demand);
        }
    }

    @Override
    public void offer(int demand, int limit, Choice choice) {
        Corridor corridor = corridors.get(demand);
        if (corridor == null) {
            corridor = new Corridor(grid, demand);
            corridors.set(demand, corridor);
        }
        fill(corridor, grid.costs(grid.direction(demand)), limit);
        int cheapest = weights.charge(grid.toTarget(demand).cost(grid.instance.source(demand)));
        choice.work += corridor.fibres.length * (limit + 30) / 400;
        int chosen = -1;
        for (int last : corridor.last) {
            int[] costs = reached[last];
            for (int cell = 0; cell < limit; cell++) {
                if (costs[cell] - cheapest <= choice.cost && choice.takes(costs[cell] - cheapest)) {
                    chosen = last;
                    choice.first = cell;
                }
            }
        }
        if (chosen >= 0) {
            choice.way = grid.way(demand, trace(corridor, chosen, choice.first), 1, Starts.ANY);
        }
    }

    private void fill(Corridor corridor, double[] fibreCosts, int limit) {
        for (int i = 0; i < corridor.fibres.length; i++) {
            int lane = grid.lane(corridor.fibres[i]);
            int charge = weights.charge(fibreCosts[corridor.fibres[i]]);
            charges[corridor.fibres[i]] = charge;
            if (corridor.before[i].length == 0) {
                start(reached[i], board.owners[lane], held[lane], charge, limit);
            } else {
                Arrays.fill(reached[i], 0, limit, 2 * Choice.FORBIDDEN);
            }
            for (int earlier : corridor.before[i]) {
                turn(
                        reached[i],
                        reached[earlier],
                        board.owners[lane],
                        board.owners[grid.lane(corridor.fibres[earlier])],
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
        int start = trail.length;
        int at = last;
        while (at >= 0) {
            int fibre = corridor.fibres[at];
            int lane = grid.lane(fibre);
            trail[--start] = fibre;
            int previous = -1;
            int ties = 0;
            for (int earlier : corridor.before[at]) {
                int step = charges[fibre]
                        + Scan.displaced(
                                board.owners[lane][cell],
                                board.owners[grid.lane(corridor.fibres[earlier])][cell],
                                held[lane][cell]);
                if (reached[earlier][cell] + step == reached[at][cell] && random.nextInt(++ties) == 0) {
                    previous = earlier;
                }
            }
            at = previous;
        }
        return Arrays.copyOfRange(trail, start, trail.length);
    }
}
