package org.flexgrid.pce.solver.bound;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The linear program over the columns that are known, by the method of multipliers. A resource's price is its multiplier, plus a penalty
 * in proportion to its overload. Each demand in turn shifts flow to its cheapest column, as in Jayakrishnan's gradient projection for
 * traffic assignment (1994).
 */
final class SplitRouting {
    private static final int MOST_COLUMNS = 12;

    /** The relaxation may change them between sweeps. */
    final double[] capacities;

    final double[] load;
    final double[] prices;

    /** By need. The flows of each add up to 1. */
    final Column[][] columns;

    private final double[] multipliers;
    private final double[] penalties;

    /** The least that each resource costs, so that no detour is free. */
    private final double[] floors;

    private final int[] difference;
    private final int[] order;
    private final SplittableRandom random = new SplittableRandom(1);
    private long work;

    SplitRouting(int needCount, double[] capacities) {
        this.capacities = capacities;
        this.load = new double[capacities.length];
        this.prices = new double[capacities.length];
        this.multipliers = new double[capacities.length];
        this.penalties = new double[capacities.length];
        this.floors = new double[capacities.length];
        this.difference = new int[capacities.length];
        this.columns = new Column[needCount][0];
        this.order = IntStream.range(0, needCount).toArray();
    }

    long work() {
        return work;
    }

    /** How much the resource's price rises with each unit of overload, and what it costs at least. */
    void setTariff(int resource, double penalty, double floor) {
        penalties[resource] = penalty;
        floors[resource] = floor;
        reprice(resource);
    }

    /** A demand's first column takes all its flow. Where it has too many, the dearest that is unused goes. */
    void add(int need, Column column) {
        List<Column> kept = new ArrayList<>(List.of(columns[need]));
        if (kept.isEmpty()) {
            shift(column, 1);
        } else if (kept.size() >= MOST_COLUMNS) {
            kept.stream()
                    .filter(old -> old.flow == 0 && !old.isBlocking())
                    .max(comparingDouble(old -> old.cost(prices)))
                    .ifPresent(kept::remove);
        }
        kept.add(column);
        columns[need] = kept.toArray(new Column[0]);
    }

    /** Infinite where it has no column. */
    double leastCost(int need, double[] at) {
        double least = Double.POSITIVE_INFINITY;
        for (Column column : columns[need]) {
            least = Math.min(least, column.cost(at));
        }
        return least;
    }

    /** The price that the resource would have at this capacity, less its floor. */
    double scarcity(int resource, double capacity) {
        return Math.max(0, multipliers[resource] + penalties[resource] * (load[resource] - capacity));
    }

    void reprice(int resource) {
        prices[resource] = floors[resource] + scarcity(resource, capacities[resource]);
    }

    /** Lets each demand shift its flow once. A fixed order could go round in circles. */
    void sweep() {
        for (int i = 0; i < order.length; i++) {
            int other = i + random.nextInt(order.length - i);
            int need = order[other];
            order[other] = order[i];
            order[i] = need;
            if (columns[need].length > 1) {
                balance(columns[need]);
            }
        }
        work += order.length + 10L * prices.length;
    }

    void updateMultipliers() {
        for (int resource = 0; resource < prices.length; resource++) {
            multipliers[resource] = scarcity(resource, capacities[resource]);
            reprice(resource);
        }
    }

    private void balance(Column[] own) {
        Column cheapest = own[0];
        Column dearest = own[0];
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Column column : own) {
            double cost = column.cost(prices);
            if (cost < least) {
                least = cost;
                cheapest = column;
            }
            if (column.flow > 0 && cost > most) {
                most = cost;
                dearest = column;
            }
        }
        work += own.length;
        if (most > least) {
            double amount = Math.min(dearest.flow, (most - least) / curvature(dearest, cheapest));
            shift(dearest, -amount);
            shift(cheapest, amount);
            work += 6;
        }
    }

    /** How fast the costs of two columns can meet as flow goes from one to the other. */
    private double curvature(Column from, Column to) {
        for (int i = 0; i < from.resources.length; i++) {
            difference[from.resources[i]] -= from.amounts[i];
        }
        for (int i = 0; i < to.resources.length; i++) {
            difference[to.resources[i]] += to.amounts[i];
        }
        return collect(from) + collect(to);
    }

    private double collect(Column column) {
        double sum = 0;
        for (int resource : column.resources) {
            sum += penalties[resource] * difference[resource] * difference[resource];
            difference[resource] = 0;
        }
        return sum;
    }

    private void shift(Column column, double amount) {
        column.flow += amount;
        for (int i = 0; i < column.resources.length; i++) {
            load[column.resources[i]] += amount * column.amounts[i];
            reprice(column.resources[i]);
        }
    }
}
