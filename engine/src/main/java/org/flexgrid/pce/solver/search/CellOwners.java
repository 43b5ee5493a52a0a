package org.flexgrid.pce.solver.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Who holds each cell of each lane. Demands can be placed and taken off again. Not thread-safe. */
final class CellOwners {
    static final int FREE = -1;

    /** The owner of spectrum that was in use before: one past the last demand. */
    final int preexisting;
    /** By lane and cell. Only this class changes it. */
    final int[][] owners;

    private final ReducedInstance reduced;
    private final double[] worths;
    private final Spectrum spectrum;
    private final int[] freeCells;
    private final FreePorts freePorts;
    private final @Nullable GroupOwners groupOwners;
    private final @Nullable CellRoute[] routes;
    private final int[] firsts;
    private double worth;
    private long slotLinks;

    CellOwners(ReducedInstance reduced, double[] worths) {
        this.reduced = reduced;
        this.worths = worths;
        preexisting = reduced.size();
        spectrum = reduced.taken.copy();
        owners = new int[reduced.laneCount][reduced.cells];
        IntStream.range(0, reduced.laneCount)
                .forEach(lane -> Arrays.setAll(owners[lane], cell -> spectrum.isUsed(lane, cell) ? preexisting : FREE));
        freeCells = IntStream.range(0, reduced.laneCount)
                .map(lane -> reduced.cells - spectrum.usedCount(lane))
                .toArray();
        freePorts = reduced.instance.freePorts().copy();
        groupOwners =
                spectrum.hasGroups() ? new GroupOwners(spectrum.groups(), owners, reduced.cells, preexisting) : null;
        routes = new CellRoute[reduced.size()];
        firsts = new int[reduced.size()];
    }

    boolean isPlaced(int demand) {
        return routes[demand] != null;
    }

    /** The route of a demand that is placed. */
    CellRoute route(int demand) {
        return requireNonNull(routes[demand]);
    }

    int first(int demand) {
        return firsts[demand];
    }

    int end(int demand) {
        return firsts[demand] + route(demand).width;
    }

    double worth() {
        return worth;
    }

    long slotLinks() {
        return slotLinks;
    }

    boolean hasPort(int node) {
        return freePorts.addDrop(node) > 0;
    }

    boolean hasPorts(int demand) {
        return hasPort(reduced.instance.source(demand)) && hasPort(reduced.instance.target(demand));
    }

    /** The lowest cell at which the route is free, or {@link Spectrum#NO_FIT}. */
    int firstFit(CellRoute route) {
        for (int lane : route.lanes) {
            if (freeCells[lane] < route.width) {
                return Spectrum.NO_FIT;
            }
        }
        return route.groups == null
                ? spectrum.firstFit(route.lanes, route.width, route.starts)
                : spectrum.firstFit(route.lanes, route.width, route.starts, route.groups);
    }

    /** See {@link GroupOwners#weightInTheWay}. */
    int weightInGroups(CellRoute route, int first, IntUnaryOperator weights) {
        return route.groups == null
                ? 0
                : requireNonNull(groupOwners).weightInTheWay(route, route.groups, first, weights);
    }

    /** See {@link GroupOwners#clear}. */
    boolean clearGroups(CellRoute route, int first, IntUnaryOperator weights, IntConsumer remove) {
        return route.groups == null || requireNonNull(groupOwners).clear(route, route.groups, first, weights, remove);
    }

    /** The caller has made sure of the room and the ports. */
    void place(int demand, CellRoute route, int first) {
        routes[demand] = route.groups == null
                ? route
                : route.in(requireNonNull(groupOwners).place(demand, route.groups, first));
        firsts[demand] = first;
        spectrum.occupy(route.lanes, first, route.width);
        book(demand, route, demand, 1);
    }

    void remove(int demand) {
        CellRoute route = route(demand);
        routes[demand] = null;
        spectrum.release(route.lanes, firsts[demand], route.width);
        book(demand, route, FREE, -1);
        if (route.groups != null) {
            requireNonNull(groupOwners).remove(route.groups, firsts[demand]);
        }
    }

    private void book(int demand, CellRoute route, int owner, int sign) {
        for (int lane : route.lanes) {
            Arrays.fill(owners[lane], firsts[demand], firsts[demand] + route.width, owner);
            freeCells[lane] -= sign * route.width;
        }
        freePorts.takeAddDrop(reduced.instance.source(demand), sign);
        freePorts.takeAddDrop(reduced.instance.target(demand), sign);
        worth += sign * worths[demand];
        slotLinks += (long) sign * route.slotLinks;
    }

    CellAssignment snapshot() {
        return new CellAssignment(routes, firsts, worth, slotLinks);
    }

    void restore(CellAssignment assignment) {
        IntStream.range(0, routes.length).filter(this::isPlaced).forEach(this::remove);
        worth = 0;
        for (int demand = 0; demand < routes.length; demand++) {
            CellRoute route = assignment.routes[demand];
            if (route != null) {
                place(demand, route, assignment.firsts[demand]);
            }
        }
    }
}
