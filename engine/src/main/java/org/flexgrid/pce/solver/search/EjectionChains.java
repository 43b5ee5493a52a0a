package org.flexgrid.pce.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.routing.MinHeap;
import org.flexgrid.pce.solver.Whole;

/**
 * Raises what is served, by simulated annealing over ejection chains (Glover, 1996). A move puts one demand where it displaces the least
 * weight, then does the same for the most valuable of those that were displaced, and so on. The best beginning of that chain is kept, if
 * annealing accepts it.
 *
 * <p>A demand's value is its worth, less most of what its route costs at the bound's prices. So demands that barely pay for their slots
 * give way easily, and room is kept for better ones. That charge falls with the temperature.
 */
final class EjectionChains implements Searcher {
    /** In mean worths. */
    private static final double FIRST_TEMPERATURE = 0.115;

    private static final double LAST_TEMPERATURE = 0.021;

    /** The share of a route's price that is charged, at first and in the end. */
    private static final double FIRST_RENT = 0.77;

    private static final double LAST_RENT = 0.4;

    /** A place is chosen as if its detour cost this much more, since the demands that it displaces may not be lost. */
    private static final double DETOUR_FACTOR = 1.5;

    /** What routes cost, as a share of what they carry: at least, and where the bound's prices are not in worth. */
    private static final double LEAST_PRICE_SHARE = 0.1;

    private static final double USUAL_PRICE_SHARE = 0.5;

    /** A demand weighs no more than this times its value. */
    private static final double WEIGHT_PER_VALUE = 1.2;

    /** See {@link PoolScan}. */
    private static final int ROUTES_SCANNED = 6;

    /** A displaced demand often finds another place, so it weighs no more than these shares of the mean worth and of its route's price. */
    private static final double WEIGHT_FLOOR = 0.12;

    private static final double WEIGHT_PER_PRICE = 0.3;

    /** In mean worths, how much a chain's first demand may displace beyond its value. */
    private static final double FIRST_ALLOWANCE = 0.6;

    /** The share of moves that start with a demand that is placed. */
    private static final double RELOCATIONS = 0.63;

    /** A waiting demand that is worth less than this share of its price is seldom tried. */
    private static final double LEAST_YIELD = 0.75;

    private static final int SELDOM = 10;

    /** One chain in this many starts with a further demand removed. The best place alone would not lead to every plan. */
    private static final int EXTRA_PERIOD = 10;

    private static final int LONGEST_CHAIN = 10;

    /** The weight of the mean worth. */
    private static final double MEAN_WEIGHT = 500;

    /** How often the temperature falls. */
    private static final int STAGES = 100;

    private final SearchContext context;
    private final ReducedInstance reduced;
    private final CellOwners cellOwners;
    private final UndoLog undoLog;
    private final PlaceFinder finder;
    private final SplittableRandom random;
    private final MinHeap displaced = new MinHeap();
    private final IntConsumer displacer = this::displace;
    private final double goal;
    private final double meanWorth;
    private final double worthPerCost;
    private final double[] leastCosts;
    private CellAssignment best;
    private int stage = -1;
    private double temperature;
    private double rentPerCost;

    /** The most that the displaced demands could still add. */
    private double outstanding;

    /** It stops once it is worth {@code goal}. */
    EjectionChains(SearchContext context, CellAssignment start, double goal, SplittableRandom random) {
        this.context = context;
        this.reduced = context.reduced;
        this.cellOwners = new CellOwners(reduced, context.worths);
        cellOwners.restore(start);
        this.undoLog = new UndoLog(cellOwners, context.placeable);
        this.finder = new PlaceFinder(context, cellOwners, reduced.cells, ROUTES_SCANNED, random);

        this.random = random;
        this.goal = goal;
        this.best = start;
        this.meanWorth = Math.max(
                1e-9,
                Arrays.stream(context.placeable)
                        .mapToDouble(demand -> context.worths[demand])
                        .average()
                        .orElse(0));
        this.leastCosts = new double[reduced.size()];
        Arrays.stream(context.placeable).forEach(demand -> leastCosts[demand] = context.leastCost(demand));
        // Where the bound's prices are near 0, or are not in worth, the start tells what a cost is worth.
        double yield = Math.max(meanWorth, cellOwners.worth()) / Math.max(1, cellOwners.cost());
        this.worthPerCost = reduced.instance.problem().objective() == Objective.SERVED
                ? Math.max(LEAST_PRICE_SHARE * yield, reduced.worthPerCost())
                : USUAL_PRICE_SHARE * yield;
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
        if ((int) (STAGES * spent) != stage) {
            cool(spent);
        }
        double accepted = value() + temperature * Math.log(random.nextDouble());
        int kept = 0;
        int work = 1;
        begin(draw());
        for (int link = 0; link < LONGEST_CHAIN && !displaced.isEmpty() && value() + outstanding >= accepted; link++) {
            boolean isPlaced = insert(displaced.poll(), link == 0 ? FIRST_ALLOWANCE * meanWorth : 0);
            finder.bestPlace.bar(null, 0);
            work += 2 + finder.bestPlace.work;
            if (isPlaced && value() > accepted) {
                accepted = value();
                kept = undoLog.size();
            }
            if (isPlaced && best.isBeatenBy(cellOwners.worth(), cellOwners.slotLinks())) {
                best = cellOwners.snapshot();
            }
        }
        end(kept);
        return work;
    }

    private void cool(double spent) {
        stage = (int) (STAGES * spent);
        temperature = meanWorth * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, spent);
        rentPerCost = worthPerCost * (FIRST_RENT + (LAST_RENT - FIRST_RENT) * spent);
        finder.weights.setChargePerCost(DETOUR_FACTOR * rentPerCost * MEAN_WEIGHT / meanWorth);
        Arrays.stream(context.placeable).forEach(this::weigh);
    }

    private double value() {
        return cellOwners.worth() - rentPerCost * cellOwners.cost();
    }

    /** Of the demand's whole, on its cheapest routes. */
    private double bestValue(int demand) {
        return context.worths[demand] - rentPerCost * leastCosts[demand];
    }

    private void weigh(int demand) {
        if (cellOwners.isPlaced(demand)) {
            CellRoute route = cellOwners.route(demand);
            double value = bestValue(demand)
                    - rentPerCost * (route.setCost - finder.pool.of(demand)[0].setCost);
            double weight = Math.min(
                    WEIGHT_PER_VALUE * value, WEIGHT_FLOOR * meanWorth + WEIGHT_PER_PRICE * worthPerCost * route.cost);
            finder.weights.set(demand, MEAN_WEIGHT * Math.max(0.01, weight / meanWorth));
        }
        finder.scan.changed(demand);
    }

    private int draw() {
        boolean relocates = undoLog.waitingCount() == 0
                || (undoLog.waitingCount() < context.placeable.length && random.nextDouble() < RELOCATIONS);
        while (true) {
            int demand = relocates
                    ? context.placeable[random.nextInt(context.placeable.length)]
                    : undoLog.waiting(random.nextInt(undoLog.waitingCount()));
            if (relocates
                    ? cellOwners.isPlaced(demand)
                    : context.worths[demand] >= LEAST_YIELD * worthPerCost * leastCosts[demand]
                            || random.nextInt(SELDOM) == 0) {
                return demand;
            }
        }
    }

    private void begin(int demand) {
        undoLog.clear();
        displaced.clear();
        outstanding = 0;
        if (cellOwners.isPlaced(demand)) {
            finder.bestPlace.bar(cellOwners.route(demand), cellOwners.first(demand));
            displace(demand);
        } else {
            Whole whole = reduced.wholes[demand];
            for (int part = whole.firstPart(); part < whole.firstPart() + whole.parts(); part++) {
                enqueue(part);
            }
        }
        while (random.nextInt(EXTRA_PERIOD) == 0) {
            int other = context.placeable[random.nextInt(context.placeable.length)];
            if (cellOwners.isPlaced(other)) {
                displace(other);
            }
        }
    }

    private void displace(int demand) {
        undoLog.remove(demand);
        finder.scan.changed(demand);
        enqueue(demand);
    }

    private void enqueue(int demand) {
        displaced.add(-bestValue(demand), demand);
        outstanding += Math.max(0, bestValue(demand));
    }

    /** A demand that has been placed is not displaced again in the same chain. */
    private boolean insert(int demand, double allowance) {
        outstanding -= Math.max(0, bestValue(demand));
        double ceiling = (bestValue(demand) + allowance) * MEAN_WEIGHT / meanWorth;
        CellRoute route = ceiling < 0
                ? null
                : finder.find(demand, reduced.cells, (int) Math.min(BestPlace.NO_CEILING - 1, ceiling));
        if (route == null
                || !cellOwners.clearWay(demand, route, finder.bestPlace.first, finder.weights, displacer)
                || !freePort(reduced.instance.source(demand))
                || !freePort(reduced.instance.target(demand))) {
            return false;
        }
        undoLog.place(demand, route, finder.bestPlace.first);
        finder.weights.forbid(demand);
        finder.scan.changed(demand);
        return true;
    }

    private boolean freePort(int node) {
        int start = cellOwners.hasPort(node) ? 0 : random.nextInt(reduced.size());
        for (int i = 0; i < reduced.size() && !cellOwners.hasPort(node); i++) {
            int other = (start + i) % reduced.size();
            if (cellOwners.isPlaced(other)
                    && finder.weights.of(other) < BestPlace.FORBIDDEN
                    && (reduced.instance.source(other) == node || reduced.instance.target(other) == node)) {
                displace(other);
            }
        }
        return cellOwners.hasPort(node);
    }

    /** Keeps this many changes, and removes the rest of each whole that has lost a part. */
    private void end(int kept) {
        undoLog.undoAfter(kept);
        for (int change = 0; change < undoLog.size(); change++) {
            Whole whole = reduced.wholes[undoLog.demand(change)];
            for (int part = whole.firstPart(); part < whole.firstPart() + whole.parts(); part++) {
                if (cellOwners.isPlaced(part) && !cellOwners.isServed(part)) {
                    undoLog.remove(part);
                }
                weigh(part);
            }
        }
    }
}
