package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.flexgrid.pce.routing.MinHeap;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Raises what is served. A move forces one demand in against a neighbour's edge, clears what is in its route and a little
 * more, and refills by first fit in a noisy order of worth. Simulated annealing keeps or undoes it.
 */
final class RuinAndRecreate implements Searcher {
    /** In mean worths of a demand. */
    private static final double FIRST_TEMPERATURE = 0.06;

    private static final double LAST_TEMPERATURE = 0.01;
    /** What the mean cheapest route costs, in mean worths: it makes room-saving moves count as gains. */
    private static final double ROOM_CHARGE = 0.03;

    private static final double NOISE = 0.5;
    private static final int MOST_EXTRA_REMOVALS = 3;
    private static final int PLACES_TRIED = 2;
    private static final int WORK = 15;
    private static final int MOST_REFILLS = 40;
    private static final int FREE_PERIOD = 200;

    private final SearchContext context;
    private final ReducedInstance reduced;
    private final CellOwners cellOwners;
    private final UndoLog undoLog;
    private final CellRoutePool pool;
    private final AnyRouteScan anyRouteScan;
    private final BestPlace bestPlace;
    private final SplittableRandom random;
    private final MinHeap refills = new MinHeap();
    private final IntUnaryOperator widths = this::widthOf;
    private final IntConsumer remover;
    private final double[] ranks;
    private final double goal;
    private final double meanWorth;
    private final double perCost;
    private CellAssignment best;

    /** It stops once it is worth {@code goal}. */
    RuinAndRecreate(SearchContext context, CellAssignment start, double goal, SplittableRandom random) {
        this.context = context;
        this.reduced = context.reduced;
        this.cellOwners = new CellOwners(reduced, context.worths);
        cellOwners.restore(start);
        this.undoLog = new UndoLog(cellOwners, context.placeable, reduced.size());
        this.remover = undoLog::remove;
        this.pool = context.pool.copy();
        this.anyRouteScan = new AnyRouteScan(reduced, cellOwners, Weights.immovable(reduced, pool));
        this.bestPlace = new BestPlace(random);
        this.random = random;
        this.goal = goal;
        this.meanWorth = context.totalWorth() / context.placeable.length;
        this.perCost = ROOM_CHARGE
                * context.totalWorth()
                / Arrays.stream(context.placeable)
                        .mapToDouble(demand -> pool.of(demand)[0].cost)
                        .sum();
        this.best = start;
        this.ranks = IntStream.range(0, reduced.size())
                .mapToDouble(demand ->
                        pool.of(demand).length == 0 ? 0 : context.worths[demand] / Math.sqrt(pool.of(demand)[0].cost))
                .toArray();
    }

    @Override
    public CellAssignment best() {
        return best;
    }

    @Override
    public boolean isDone() {
        return best.worth >= goal * (1 - 1e-9);
    }

    @Override
    public boolean beats(CellAssignment other) {
        return other.isBeatenBy(best.worth, best.slotLinks);
    }

    /** The threads anneal apart, since two tries find more than one. */
    @Override
    public void hear(CellAssignment leader) {}

    @Override
    public int move(double spent) {
        double worthBefore = cellOwners.worth();
        undoLog.begin();
        boolean waiting = undoLog.waitingCount() > 0 && random.nextBoolean();
        int demand = waiting
                ? undoLog.waiting(random.nextInt(undoLog.waitingCount()))
                : context.placeable[random.nextInt(context.placeable.length)];
        if (cellOwners.isPlaced(demand)) {
            undoLog.remove(demand);
        }
        if (force(demand)) {
            refill();
            if (undoLog.waitingCount() > 0 && random.nextInt(FREE_PERIOD) == 0) {
                placeOnAnyRoute(undoLog.waiting(random.nextInt(undoLog.waitingCount())));
            }
            if (best.isBeatenBy(cellOwners.worth(), cellOwners.slotLinks())) {
                best = cellOwners.snapshot();
            }
            double temperature = meanWorth * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, spent);
            if (cellOwners.worth() - worthBefore - perCost * undoLog.addedCost()
                    >= temperature * Math.log(random.nextDouble())) {
                return WORK;
            }
        }
        undoLog.undo();
        return WORK;
    }

    private void placeOnAnyRoute(int demand) {
        bestPlace.reset(BestPlace.FORBIDDEN / 2);
        anyRouteScan.offer(demand, reduced.cells, bestPlace);
        CellRoute route = bestPlace.route;
        if (route != null && cellOwners.hasPorts(demand)) {
            pool.learn(demand, route);
            undoLog.place(demand, route, cellOwners.firstFit(route));
        }
    }

    /** Gives false where spectrum or ports that were in use before stand in the route. */
    private boolean force(int demand) {
        CellRoute[] routes = pool.of(demand);
        bestPlace.reset(BestPlace.FORBIDDEN / 2);
        for (int i = 0; i < PLACES_TRIED; i++) {
            // Squaring favours the cheap routes.
            CellRoute route = routes[(int) (routes.length * Math.pow(random.nextDouble(), 2))];
            int first = besideANeighbour(route);
            if (bestPlace.takes(cellsInUse(route, first))) {
                bestPlace.route = route;
                bestPlace.first = first;
            }
        }
        CellRoute route = bestPlace.route;
        if (route == null) {
            return false;
        }
        for (int lane : route.lanes) {
            for (int cell = bestPlace.first; cell < bestPlace.first + route.width; cell++) {
                clear(lane, cell);
            }
        }
        for (int extra = random.nextInt(MOST_EXTRA_REMOVALS + 1); extra > 0; extra--) {
            clear(route.lanes[random.nextInt(route.lanes.length)], random.nextInt(reduced.cells));
        }
        boolean hasPorts = freePort(reduced.instance.source(demand))
                && freePort(reduced.instance.target(demand))
                && cellOwners.clearGroups(route, bestPlace.first, widths, remover);
        if (hasPorts) {
            undoLog.place(demand, route, bestPlace.first);
        }
        return hasPorts;
    }

    /** From a random cell of one of the route's lanes, slides down or up to where the owner changes. */
    private int besideANeighbour(CellRoute route) {
        int[] owners = cellOwners.owners[route.lanes[random.nextInt(route.lanes.length)]];
        int cell = random.nextInt(reduced.cells);
        int step = random.nextBoolean() ? 1 : -1;
        while (cell + step >= 0 && cell + step < reduced.cells && owners[cell + step] == owners[cell]) {
            cell += step;
        }
        return route.starts.near(Math.min(reduced.cells - route.width, step < 0 ? cell : cell + 1 - route.width));
    }

    /** A rough measure of what a place displaces. */
    private int cellsInUse(CellRoute route, int first) {
        int cost = cellOwners.weightInGroups(route, first, widths);
        for (int lane : route.lanes) {
            int previous = CellOwners.FREE;
            for (int cell = first; cell < first + route.width; cell++) {
                int owner = cellOwners.owners[lane][cell];
                if (owner == cellOwners.preexisting) {
                    return BestPlace.FORBIDDEN;
                }
                cost += owner == CellOwners.FREE || owner == previous ? 0 : cellOwners.route(owner).width;
                previous = owner;
            }
        }
        return cost;
    }

    private int widthOf(int owner) {
        return owner == cellOwners.preexisting ? BestPlace.FORBIDDEN : cellOwners.route(owner).width;
    }

    private void clear(int lane, int cell) {
        int owner = cellOwners.owners[lane][cell];
        if (owner != CellOwners.FREE && owner != cellOwners.preexisting) {
            undoLog.remove(owner);
        }
    }

    private boolean freePort(int node) {
        int start = cellOwners.hasPort(node) ? 0 : random.nextInt(reduced.size());
        for (int i = 0; i < reduced.size() && !cellOwners.hasPort(node); i++) {
            int other = (start + i) % reduced.size();
            if (cellOwners.isPlaced(other)
                    && (reduced.instance.source(other) == node || reduced.instance.target(other) == node)) {
                undoLog.remove(other);
            }
        }
        return cellOwners.hasPort(node);
    }

    private void enqueue(int demand) {
        refills.add(-ranks[demand] * (1 + NOISE * random.nextDouble()), demand);
    }

    /** Tries the demands just removed, and some of those that were waiting already. */
    private void refill() {
        for (int i = 0; i < undoLog.removals(); i++) {
            if (!cellOwners.isPlaced(undoLog.removed(i))) {
                enqueue(undoLog.removed(i));
            }
        }
        int count = undoLog.waitingCount();
        int start = count > MOST_REFILLS ? random.nextInt(count) : 0;
        for (int i = 0; i < Math.min(count, MOST_REFILLS); i++) {
            int demand = undoLog.waiting((start + i) % count);
            if (!undoLog.wasRemoved(demand)) {
                enqueue(demand);
            }
        }
        while (!refills.isEmpty()) {
            int demand = refills.poll();
            // One that was waiting already can fit only where room has been made.
            long freed = undoLog.wasRemoved(demand) ? -1 : undoLog.freedLanes();
            for (CellRoute route : pool.of(demand)) {
                int first = (route.footprint & freed) != 0 && cellOwners.hasPorts(demand)
                        ? cellOwners.firstFit(route)
                        : Spectrum.NO_FIT;
                if (first != Spectrum.NO_FIT) {
                    undoLog.place(demand, route, first);
                    break;
                }
            }
        }
    }
}
