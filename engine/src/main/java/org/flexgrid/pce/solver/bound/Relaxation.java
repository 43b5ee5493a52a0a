package org.flexgrid.pce.solver.bound;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The problem with continuity and contiguity left out, so that fibres and add/drop ports are mere capacities with a
 * price. Any prices give a valid bound over all routes; the best give that of the splittable-flow LP.
 */
abstract class Relaxation {
    private static final int MOST_ROUNDS = 1000;
    private static final long MOST_WORK = 60_000_000;
    private static final double FIRST_STEP = 1;
    private static final double LAST_STEP = 0.01;
    /** The weight of a round's load in the running mean that steers the prices, which damps their zigzag. */
    private static final double DAMPING = 0.1;

    private static final double LOWEST_PRICE = 1e-12;

    /** The fibres, then the nodes. */
    final double[] capacities;

    final double[] prices;
    final double[] load;
    final CheapestRoutes routes;
    private double[] bestPrices;

    Relaxation(CheapestRoutes routes, double[] capacities, double firstPrice) {
        this.routes = routes;
        this.capacities = capacities;
        this.prices = Arrays.stream(capacities)
                .map(capacity -> Double.isFinite(capacity) ? firstPrice : 0)
                .toArray();
        this.load = new double[capacities.length];
        this.bestPrices = prices.clone();
    }

    /** Routes the demands at the present prices, filling {@link #load}, and says whether that gave the best bound yet. */
    abstract boolean evaluate();

    /** Whether no better prices could tighten the bound, given the mean load of recent rounds. */
    abstract boolean isTight(double[] meanLoad);

    /** Raises the price of what is overloaded and lowers the rest, by ever smaller factors. {@code spent} runs from 0 to 1. */
    void optimise(DoubleSupplier spent) {
        double[] meanLoad = new double[load.length];
        double progress = 0;
        for (int round = 1; progress < 1; round++) {
            Arrays.fill(load, 0);
            if (evaluate()) {
                bestPrices = prices.clone();
            }
            double step = FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, progress);
            for (int i = 0; i < load.length; i++) {
                meanLoad[i] += (load[i] - meanLoad[i]) * (round == 1 ? 1 : DAMPING);
                if (prices[i] > 0) {
                    prices[i] = Math.max(
                            LOWEST_PRICE,
                            prices[i]
                                    * Math.exp(step
                                            * Math.min(1, (meanLoad[i] - capacities[i]) / Math.max(1, capacities[i]))));
                }
            }
            if (isTight(meanLoad)) {
                return;
            }
            progress = Math.max(
                    spent.getAsDouble(), Math.max((double) round / MOST_ROUNDS, (double) routes.work() / MOST_WORK));
        }
    }

    double[] bestPrices() {
        return bestPrices;
    }

    boolean fits(double[] meanLoad) {
        return IntStream.range(0, load.length).allMatch(i -> meanLoad[i] <= capacities[i]);
    }
}
