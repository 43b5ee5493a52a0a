package org.flexgrid.pce.solver.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Who holds each cell of each lane. Demands can be placed and taken off again. Not thread-safe. */
final class Board {
    static final int FREE = -1;

    /** The owner of spectrum that was in use before: one past the last demand. */
    final int outsider;
    /** By lane and cell. Only this class changes it. */
    final int[][] owners;

    private final Grid grid;
    private final double[] worths;
    private final Spectrum spectrum;
    private final int[] freeCells;
    private final int[] freePorts;
    private final @Nullable Way[] ways;
    private final int[] firsts;
    private double worth;
    private long slotLinks;

    Board(Grid grid, double[] worths) {
        this.grid = grid;
        this.worths = worths;
        outsider = grid.size();
        spectrum = grid.taken.copy();
        owners = new int[grid.laneCount][grid.cells];
        IntStream.range(0, grid.laneCount)
                .forEach(lane -> Arrays.setAll(owners[lane], cell -> spectrum.isUsed(lane, cell) ? outsider : FREE));
        freeCells = IntStream.range(0, grid.laneCount)
                .map(lane -> grid.cells - spectrum.usedCount(lane))
                .toArray();
        freePorts = grid.instance.freePorts().clone();
        ways = new Way[grid.size()];
        firsts = new int[grid.size()];
    }

    boolean isPlaced(int demand) {
        return ways[demand] != null;
    }

    /** The way of a demand that is placed. */
    Way way(int demand) {
        return requireNonNull(ways[demand]);
    }

    int first(int demand) {
        return firsts[demand];
    }

    int end(int demand) {
        return firsts[demand] + way(demand).width;
    }

    double worth() {
        return worth;
    }

    long slotLinks() {
        return slotLinks;
    }

    boolean hasPort(int node) {
        return freePorts[node] > 0;
    }

    boolean hasPorts(int demand) {
        return hasPort(grid.instance.source(demand)) && hasPort(grid.instance.target(demand));
    }

    /** The lowest cell at which the way is free, or {@link Spectrum#NO_FIT}. */
    int firstFit(Way way) {
        for (int lane : way.lanes) {
            if (freeCells[lane] < way.width) {
                return Spectrum.NO_FIT;
            }
        }
        return spectrum.firstFit(way.lanes, way.width, way.starts);
    }

    /** The caller has made sure of the room and the ports. */
    void place(int demand, Way way, int first) {
        ways[demand] = way;
        firsts[demand] = first;
        spectrum.occupy(way.lanes, first, way.width);
        book(demand, way, demand, 1);
    }

    void remove(int demand) {
        Way way = way(demand);
        ways[demand] = null;
        spectrum.release(way.lanes, firsts[demand], way.width);
        book(demand, way, FREE, -1);
    }

    private void book(int demand, Way way, int owner, int sign) {
        for (int lane : way.lanes) {
            Arrays.fill(owners[lane], firsts[demand], firsts[demand] + way.width, owner);
            freeCells[lane] -= sign * way.width;
        }
        freePorts[grid.instance.source(demand)] -= sign;
        freePorts[grid.instance.target(demand)] -= sign;
        worth += sign * worths[demand];
        slotLinks += (long) sign * way.slotLinks;
    }

    Arrangement snapshot() {
        return new Arrangement(ways, firsts, worth, slotLinks);
    }

    void restore(Arrangement arrangement) {
        IntStream.range(0, ways.length).filter(this::isPlaced).forEach(this::remove);
        worth = 0;
        for (int demand = 0; demand < ways.length; demand++) {
            Way way = arrangement.ways[demand];
            if (way != null) {
                place(demand, way, arrangement.firsts[demand]);
            }
        }
    }
}
