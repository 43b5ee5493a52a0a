package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tries every position on each of the demand's candidate ways: O(ways x lanes x cells). The loops over a lane's cells have
 * no branch, so the JIT compiler turns them into vector code.
 */
final class WayScan implements Scan {
    /** The charge for each gap that a place leaves beside it on a lane, in the unit of the weights. */
    private static final int GAP_CHARGE = 10;
    /** Keeps a sum of forbidden cells from overflowing. */
    private static final int CEILING = 2 * Choice.FORBIDDEN;

    private final Board board;
    private final Catalogue catalogue;
    private final Weights weights;
    /** By lane and cell, the weight of its owner. It is stale, and masked out, where the cell is free. */
    private final int[][] held;
    /** The same, but only at the owner's first cell. */
    private final int[][] starting;

    private final int[] heldOnWay;
    private final int[] startingOnWay;
    private final int[] nobody;

    WayScan(Grid grid, Board board, Catalogue catalogue, Weights weights) {
        this.board = board;
        this.catalogue = catalogue;
        this.weights = weights;
        held = Scan.outsiderWeights(grid);
        starting = Scan.outsiderWeights(grid);
        heldOnWay = new int[grid.cells];
        startingOnWay = new int[grid.cells + 1];
        nobody = IntStream.generate(() -> Board.FREE).limit(grid.cells).toArray();
    }

    @Override
    public void placed(int demand) {
        int first = board.first(demand);
        int end = board.end(demand);
        for (int lane : board.way(demand).lanes) {
            Arrays.fill(held[lane], first, end, weights.of(demand));
            Arrays.fill(starting[lane], first, end, 0);
            starting[lane][first] = weights.of(demand);
        }
    }

    @Override
    public void offer(int demand, int limit, Choice choice) {
        for (Way way : catalogue.of(demand)) {
            int charge = weights.charge(way.cost - catalogue.of(demand)[0].cost);
            if (charge > choice.cost) {
                return;
            }
            if (way.width <= limit) {
                choice.work += 1 + way.lanes.length * limit / 1000;
                tally(way, limit);
                slide(way, limit - way.width, charge, choice);
            }
        }
    }

    private void tally(Way way, int limit) {
        Arrays.fill(heldOnWay, 0, limit, 0);
        Arrays.fill(startingOnWay, 0, limit, 0);
        int hops = way.fibres.length;
        for (int i = 0; i < way.lanes.length; i++) {
            int lane = way.lanes[i];
            // A lane of the way back is compared with its twin.
            int[] earlierOwners = i == 0 ? nobody : board.owners[way.lanes[i < hops ? i - 1 : i - hops]];
            add(heldOnWay, board.owners[lane], earlierOwners, held[lane], limit);
            if (way.width > 1) {
                add(startingOnWay, board.owners[lane], earlierOwners, starting[lane], limit);
            }
        }
    }

    private static void add(int[] sums, int[] owners, int[] earlierOwners, int[] weight, int limit) {
        for (int cell = 0; cell < limit; cell++) {
            sums[cell] =
                    Math.min(CEILING, sums[cell] + Scan.displaced(owners[cell], earlierOwners[cell], weight[cell]));
        }
    }

    /** A place displaces the owners of its first cell, and those that start further inside it. */
    private void slide(Way way, int last, int charge, Choice choice) {
        long inside = charge;
        for (int cell = 1; cell < way.width; cell++) {
            inside += startingOnWay[cell];
        }
        for (int first = 0; first <= last; first++) {
            long cost = inside + heldOnWay[first];
            if (cost <= choice.cost
                    && way.starts.allows(first)
                    && choice.takes(withGaps((int) cost, way, first, last, choice.cost))) {
                choice.way = way;
                choice.first = first;
            }
            inside += startingOnWay[first + way.width] - startingOnWay[first + 1];
        }
    }

    private int withGaps(int displaced, Way way, int first, int last, int ceiling) {
        int end = first + way.width;
        int cost = displaced;
        for (int i = 0; i < way.lanes.length && cost <= ceiling; i++) {
            int[] owners = board.owners[way.lanes[i]];
            cost += first > 0 && (owners[first - 1] == Board.FREE || owners[first - 1] == owners[first])
                    ? GAP_CHARGE
                    : 0;
            cost += first < last && (owners[end] == Board.FREE || owners[end] == owners[end - 1]) ? GAP_CHARGE : 0;
        }
        return cost;
    }
}
