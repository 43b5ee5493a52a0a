package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.flexgrid.pce.routing.MinHeap;
import org.flexgrid.pce.spectrum.Spectrum;

/**
 * Raises what is served. A move forces one demand in against a neighbour's edge, clears what is in its way and a little
 * more, and refills by first fit in a noisy order of worth. Simulated annealing keeps or undoes it.
 */
final class RuinAndRecreate implements Searcher {
    /** In mean worths of a demand. */
    private static final double FIRST_TEMPERATURE = 0.06;

    private static final double LAST_TEMPERATURE = 0.01;
    /** What the mean cheapest way costs, in mean worths: it makes room-saving moves count as gains. */
    private static final double ROOM_CHARGE = 0.03;

    private static final double NOISE = 0.5;
    private static final int MOST_EXTRA_REMOVALS = 3;
    private static final int PLACES_TRIED = 2;
    private static final int WORK = 15;
    private static final int MOST_REFILLS = 40;
    private static final int FREE_PERIOD = 200;

    private final Ground ground;
    private final Grid grid;
    private final Board board;
    private final Journal journal;
    private final Catalogue catalogue;
    private final FreeScan freeScan;
    private final Choice choice;
    private final SplittableRandom random;
    private final MinHeap refills = new MinHeap();
    private final double[] ranks;
    private final double goal;
    private final double meanWorth;
    private final double perCost;
    private Arrangement best;

    /** It stops once it is worth {@code goal}. */
    RuinAndRecreate(Ground ground, Arrangement start, double goal, SplittableRandom random) {
        this.ground = ground;
        this.grid = ground.grid;
        this.board = new Board(grid, ground.worths);
        board.restore(start);
        this.journal = new Journal(board, ground.placeable, grid.size());
        this.catalogue = ground.catalogue.copy();
        this.freeScan = new FreeScan(grid, board, Weights.immovable(grid, catalogue));
        this.choice = new Choice(random);
        this.random = random;
        this.goal = goal;
        this.meanWorth = ground.totalWorth() / ground.placeable.length;
        this.perCost = ROOM_CHARGE
                * ground.totalWorth()
                / Arrays.stream(ground.placeable)
                        .mapToDouble(demand -> catalogue.of(demand)[0].cost)
                        .sum();
        this.best = start;
        this.ranks = IntStream.range(0, grid.size())
                .mapToDouble(demand -> catalogue.of(demand).length == 0
                        ? 0
                        : ground.worths[demand] / Math.sqrt(catalogue.of(demand)[0].cost))
                .toArray();
    }

    @Override
    public Arrangement best() {
        return best;
    }

    @Override
    public boolean isDone() {
        return best.worth >= goal * (1 - 1e-9);
    }

    @Override
    public boolean beats(Arrangement other) {
        return other.isBeatenBy(best.worth, best.slotLinks);
    }

    /** The threads anneal apart, since two tries find more than one. */
    @Override
    public void hear(Arrangement leader) {}

    @Override
    public int move(double spent) {
        double worthBefore = board.worth();
        journal.begin();
        boolean waiting = journal.waitingCount() > 0 && random.nextBoolean();
        int demand = waiting
                ? journal.waiting(random.nextInt(journal.waitingCount()))
                : ground.placeable[random.nextInt(ground.placeable.length)];
        if (board.isPlaced(demand)) {
            journal.remove(demand);
        }
        if (force(demand)) {
            refill();
            if (journal.waitingCount() > 0 && random.nextInt(FREE_PERIOD) == 0) {
                placeOnAnyRoute(journal.waiting(random.nextInt(journal.waitingCount())));
            }
            if (best.isBeatenBy(board.worth(), board.slotLinks())) {
                best = board.snapshot();
            }
            double temperature = meanWorth * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, spent);
            if (board.worth() - worthBefore - perCost * journal.addedCost()
                    >= temperature * Math.log(random.nextDouble())) {
                return WORK;
            }
        }
        journal.undo();
        return WORK;
    }

    private void placeOnAnyRoute(int demand) {
        choice.reset(Choice.FORBIDDEN / 2);
        freeScan.offer(demand, grid.cells, choice);
        Way way = choice.way;
        if (way != null && board.hasPorts(demand)) {
            catalogue.learn(demand, way);
            journal.place(demand, way, board.firstFit(way));
        }
    }

    /** Gives false where spectrum or ports that were in use before stand in the way. */
    private boolean force(int demand) {
        Way[] ways = catalogue.of(demand);
        choice.reset(Choice.FORBIDDEN / 2);
        for (int i = 0; i < PLACES_TRIED; i++) {
            // Squaring favours the cheap ways.
            Way way = ways[(int) (ways.length * Math.pow(random.nextDouble(), 2))];
            int first = besideANeighbour(way);
            if (choice.takes(cellsInUse(way, first))) {
                choice.way = way;
                choice.first = first;
            }
        }
        Way way = choice.way;
        if (way == null) {
            return false;
        }
        for (int lane : way.lanes) {
            for (int cell = choice.first; cell < choice.first + way.width; cell++) {
                clear(lane, cell);
            }
        }
        for (int extra = random.nextInt(MOST_EXTRA_REMOVALS + 1); extra > 0; extra--) {
            clear(way.lanes[random.nextInt(way.lanes.length)], random.nextInt(grid.cells));
        }
        boolean hasPorts = freePort(grid.instance.source(demand)) && freePort(grid.instance.target(demand));
        if (hasPorts) {
            journal.place(demand, way, choice.first);
        }
        return hasPorts;
    }

    /** From a random cell of one of the way's lanes, slides down or up to where the owner changes. */
    private int besideANeighbour(Way way) {
        int[] owners = board.owners[way.lanes[random.nextInt(way.lanes.length)]];
        int cell = random.nextInt(grid.cells);
        int step = random.nextBoolean() ? 1 : -1;
        while (cell + step >= 0 && cell + step < grid.cells && owners[cell + step] == owners[cell]) {
            cell += step;
        }
        return way.starts.near(Math.min(grid.cells - way.width, step < 0 ? cell : cell + 1 - way.width));
    }

    /** A rough measure of what a place displaces. */
    private int cellsInUse(Way way, int first) {
        int cost = 0;
        for (int lane : way.lanes) {
            int previous = Board.FREE;
            for (int cell = first; cell < first + way.width; cell++) {
                int owner = board.owners[lane][cell];
                if (owner == board.outsider) {
                    return Choice.FORBIDDEN;
                }
                cost += owner == Board.FREE || owner == previous ? 0 : board.way(owner).width;
                previous = owner;
            }
        }
        return cost;
    }

    private void clear(int lane, int cell) {
        int owner = board.owners[lane][cell];
        if (owner != Board.FREE && owner != board.outsider) {
            journal.remove(owner);
        }
    }

    private boolean freePort(int node) {
        int start = board.hasPort(node) ? 0 : random.nextInt(grid.size());
        for (int i = 0; i < grid.size() && !board.hasPort(node); i++) {
            int other = (start + i) % grid.size();
            if (board.isPlaced(other) && (grid.instance.source(other) == node || grid.instance.target(other) == node)) {
                journal.remove(other);
            }
        }
        return board.hasPort(node);
    }

    private void enqueue(int demand) {
        refills.add(-ranks[demand] * (1 + NOISE * random.nextDouble()), demand);
    }

    /** Tries the demands just removed, and some of those that were waiting already. */
    private void refill() {
        for (int i = 0; i < journal.removals(); i++) {
            if (!board.isPlaced(journal.removed(i))) {
                enqueue(journal.removed(i));
            }
        }
        int count = journal.waitingCount();
        int start = count > MOST_REFILLS ? random.nextInt(count) : 0;
        for (int i = 0; i < Math.min(count, MOST_REFILLS); i++) {
            int demand = journal.waiting((start + i) % count);
            if (!journal.wasRemoved(demand)) {
                enqueue(demand);
            }
        }
        while (!refills.isEmpty()) {
            int demand = refills.poll();
            // One that was waiting already can fit only where room has been made.
            long freed = journal.wasRemoved(demand) ? -1 : journal.freedLanes();
            for (Way way : catalogue.of(demand)) {
                int first =
                        (way.footprint & freed) != 0 && board.hasPorts(demand) ? board.firstFit(way) : Spectrum.NO_FIT;
                if (first != Spectrum.NO_FIT) {
                    journal.place(demand, way, first);
                    break;
                }
            }
        }
    }
}
