package org.flexgrid.pce.solver.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.solver.Whole;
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
    private final int[] ends;

    /** By the first part of each whole, how many of its parts have no place. */
    private final int[] missing;

    /** These three count only the wholes that have all their parts. */
    private double worth;

    private double cost;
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
        ends = new int[reduced.size()];
        missing = Stream.of(reduced.wholes).mapToInt(Whole::parts).toArray();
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
        return ends[demand];
    }

    double worth() {
        return worth;
    }

    double cost() {
        return cost;
    }

    /** Whether all parts of its whole are placed. */
    boolean isServed(int demand) {
        return missing[reduced.wholes[demand].firstPart()] == 0;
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

    /** The weight of the owners of these cells, less those that have been paid for on another lane, or on none where that is -1. */
    int weightOn(int lane, int paidLane, int first, int width, Weights weights) {
        int[] onLane = owners[lane];
        int weight = 0;
        int cell = first;
        while (cell < first + width && weight < BestPlace.FORBIDDEN) {
            int owner = onLane[cell];
            if (owner != FREE && (paidLane < 0 || owners[paidLane][cell] != owner)) {
                weight += weights.of(owner);
            }
            cell = owner == FREE || owner == preexisting ? cell + 1 : ends[owner];
        }
        return weight;
    }

    /** See {@link GroupOwners#weightInTheWay}. */
    int weightInGroups(CellRoute route, int first, IntUnaryOperator weights) {
        return route.groups == null
                ? 0
                : requireNonNull(groupOwners).weightInTheWay(route, route.groups, first, weights);
    }

    /** What a route costs more than the cheapest, in the unit of the weights, with the weight of the demand's other parts that it displaces. */
    int charge(int demand, CellRoute route, double cheapest, Weights weights) {
        if (route.risks == null) {
            return weights.charge(route.cost - cheapest);
        }
        Whole whole = reduced.wholes[demand];
        int displaced = 0;
        int staying = 1;
        double together = route.cost;
        for (int part = whole.firstPart(); part < whole.firstPart() + whole.parts(); part++) {
            if (isPlaced(part) && route.sharesRisk(route(part))) {
                displaced = Math.min(BestPlace.FORBIDDEN, displaced + weights.of(part));
            } else if (isPlaced(part)) {
                staying++;
                together += route(part).cost;
            }
        }
        return displaced
                + weights.charge(Math.max(0, (staying == whole.parts() ? together : route.setCost) - cheapest));
    }

    /** Whether a demand that has no place may take the route, beside its other parts. */
    boolean isDisjoint(int demand, CellRoute route) {
        Whole whole = reduced.wholes[demand];
        return IntStream.range(whole.firstPart(), whole.firstPart() + whole.parts())
                .noneMatch(part -> isPlaced(part) && route.sharesRisk(route(part)));
    }

    /** Has all removed that is in the way of a demand that has no place. Tells whether its add/drop groups have room then. */
    boolean clearWay(int demand, CellRoute route, int first, Weights weights, IntConsumer remove) {
        for (int lane : route.lanes) {
            for (int cell = first; cell < first + route.width; cell++) {
                if (owners[lane][cell] != FREE) {
                    remove.accept(owners[lane][cell]);
                }
            }
        }
        Whole whole = reduced.wholes[demand];
        for (int part = whole.firstPart(); part < whole.firstPart() + whole.parts(); part++) {
            if (isPlaced(part) && route.sharesRisk(route(part))) {
                remove.accept(part);
            }
        }
        return route.groups == null || requireNonNull(groupOwners).clear(route, route.groups, first, weights, remove);
    }

    /** The caller has made sure of the room and the ports. */
    void place(int demand, CellRoute route, int first) {
        routes[demand] = route.groups == null
                ? route
                : route.in(requireNonNull(groupOwners).place(demand, route.groups, first));
        firsts[demand] = first;
        ends[demand] = first + route.width;
        spectrum.occupy(route.lanes, first, route.width);
        book(demand, route, demand, 1);
        if (--missing[reduced.wholes[demand].firstPart()] == 0) {
            count(demand, 1);
        }
    }

    void remove(int demand) {
        if (missing[reduced.wholes[demand].firstPart()]++ == 0) {
            count(demand, -1);
        }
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
    }

    private void count(int demand, int sign) {
        Whole whole = reduced.wholes[demand];
        worth += sign * worths[demand];
        for (int part = whole.firstPart(); part < whole.firstPart() + whole.parts(); part++) {
            cost += sign * route(part).cost;
            slotLinks += (long) sign * route(part).slotLinks;
        }
    }

    /** Without the parts of wholes that lack others. */
    CellAssignment snapshot() {
        @Nullable CellRoute[] served = routes.clone();
        for (int demand = 0; demand < served.length; demand++) {
            served[demand] = isServed(demand) ? served[demand] : null;
        }
        return new CellAssignment(served, firsts.clone(), worth, slotLinks);
    }

    void restore(CellAssignment assignment) {
        IntStream.range(0, routes.length).filter(this::isPlaced).forEach(this::remove);
        worth = 0;
        cost = 0;
        for (int demand = 0; demand < routes.length; demand++) {
            CellRoute route = assignment.routes[demand];
            if (route != null) {
                place(demand, route, assignment.firsts[demand]);
            }
        }
    }
}
