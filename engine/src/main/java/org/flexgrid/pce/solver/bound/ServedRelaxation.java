package org.flexgrid.pce.solver.bound;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.solver.bound.CheapestRoutes.Need;

/** No plan is worth more than all capacity at its price, plus each demand's profit on its cheapest route. */
final class ServedRelaxation extends Relaxation {
    private final int fibreCount;
    private final double totalWorth;
    private double lowest;
    private double value;
    private int fittingRounds;
    private int sold;
    private final int needCount;

    ServedRelaxation(CheapestRoutes routes, List<Need> needs, double[] capacities, int fibreCount) {
        super(
                routes,
                capacities,
                needs.stream()
                                .mapToDouble(need -> need.worth / need.narrowest)
                                .average()
                                .orElse(0)
                        / 20);
        this.fibreCount = fibreCount;
        this.needCount = needs.size();
        this.totalWorth = needs.stream().mapToDouble(need -> need.worth).sum();
        this.lowest = totalWorth;
    }

    double bound() {
        return lowest;
    }

    @Override
    boolean evaluate() {
        value = IntStream.range(0, prices.length)
                .filter(i -> prices[i] > 0)
                .mapToDouble(i -> prices[i] * capacities[i])
                .sum();
        sold = 0;
        routes.route(prices, this::buys, load);
        fittingRounds = sold == needCount ? fittingRounds + 1 : 0;
        boolean better = value < lowest;
        lowest = Math.min(lowest, value);
        return better;
    }

    private boolean buys(Need need, double cost) {
        double profit = need.worth - cost - prices[fibreCount + need.source] - prices[fibreCount + need.target];
        if (profit >= 0) {
            value += profit;
            sold++;
            load[fibreCount + need.source]++;
            load[fibreCount + need.target]++;
        }
        return profit >= 0;
    }

    /** A mix of rounds that each served everything is a split routing of everything. */
    @Override
    boolean isTight(double[] meanLoad) {
        return fittingRounds >= 30 && lowest >= totalWorth && fits(meanLoad);
    }
}
