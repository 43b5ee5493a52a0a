package org.flexgrid.pce.solver.search;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.flexgrid.pce.solver.Run;
import org.flexgrid.pce.spectrum.Spectrum;

/** The single passes that start and finish a search. */
final class Passes {
    private Passes() {}

    /** Each demand in turn takes its cheapest way that ends within the limit, else the way that ends lowest. */
    static Arrangement greedy(Ground ground, int[] order, IntFunction<Way[]> ways, int firstLimit) {
        Board board = new Board(ground.grid, ground.worths);
        int limit = firstLimit;
        for (int demand : order) {
            Way chosen = null;
            int lowestEnd = Integer.MAX_VALUE;
            for (Way way : ways.apply(demand)) {
                int first = lowestEnd > limit && board.hasPorts(demand) ? board.firstFit(way) : Spectrum.NO_FIT;
                if (first != Spectrum.NO_FIT && first + way.width < lowestEnd) {
                    chosen = way;
                    lowestEnd = first + way.width;
                }
            }
            if (chosen != null) {
                board.place(demand, chosen, lowestEnd - chosen.width);
                limit = Math.max(limit, lowestEnd);
            }
        }
        return board.snapshot();
    }

    /** Moves each demand to the lowest place of its leanest way that has room, and adds any demand that still fits. */
    static Arrangement tidy(Ground ground, Arrangement found, int limit, Run run) {
        Board board = new Board(ground.grid, ground.worths);
        board.restore(found);
        for (int demand : ground.sortedBy(demand -> -found.firsts[demand])) {
            if (board.isPlaced(demand)) {
                Way leanest = board.way(demand);
                board.remove(demand);
                for (Way way : ground.catalogue.of(demand)) {
                    int first = way.slotLinks < leanest.slotLinks ? board.firstFit(way) : Spectrum.NO_FIT;
                    leanest = first != Spectrum.NO_FIT && first + way.width <= limit ? way : leanest;
                }
                board.place(demand, leanest, board.firstFit(leanest));
            }
        }
        FreeScan scan = new FreeScan(ground.grid, board, Weights.immovable(ground.grid, ground.catalogue));
        Choice choice = new Choice(new SplittableRandom(run.settings().seed()));
        for (int demand : ground.sortedBy(demand -> ground.worths[demand])) {
            if (!board.isPlaced(demand) && board.hasPorts(demand) && !run.isOver()) {
                choice.reset(Choice.FORBIDDEN / 2);
                scan.offer(demand, ground.grid.cells, choice);
                if (choice.way != null) {
                    board.place(demand, choice.way, board.firstFit(choice.way));
                }
            }
        }
        return board.snapshot();
    }
}
