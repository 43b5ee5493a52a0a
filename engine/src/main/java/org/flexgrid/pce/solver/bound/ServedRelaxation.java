package org.flexgrid.pce.solver.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.plan.FreePorts;
import org.flexgrid.pce.spectrum.Spectrum;

/** No plan is worth more than all capacity at its price, plus each demand's profit on its cheapest routes. */
final class ServedRelaxation extends Relaxation {
    private static final double TOLERANCE = 1e-4;

    private final double totalWorth;
    private double lowest;

    /** Ports that cannot run out have a capacity of -1. */
    private ServedRelaxation(Lanes lanes, List<Need> needs, Pricing pricing, double[] capacities) {
        super(lanes, needs, pricing, capacities);
        this.totalWorth = needs.stream().mapToDouble(need -> need.worth).sum();
        this.lowest = totalWorth;
        IntStream.range(0, needs.size()).forEach(i -> routing.add(i, Column.blocking(needs.get(i))));
    }

    static ServedRelaxation of(Lanes lanes, List<Need> needs, Pricing pricing, Spectrum guarded, FreePorts ports) {
        int[] wanted = new int[lanes.network.nodeCount()];
        for (Need need : needs) {
            wanted[need.source] += need.demand.protection().routes();
            wanted[need.target] += need.demand.protection().routes();
        }
        return new ServedRelaxation(
                lanes,
                needs,
                pricing,
                DoubleStream.concat(
                                Stream.of(lanes.usedSlots(guarded))
                                        .mapToDouble(used -> guarded.slots() - used.cardinality()),
                                IntStream.range(0, wanted.length)
                                        .mapToDouble(node -> ports.addDrop(node) >= wanted[node]
                                                ? -1
                                                : Math.max(0, ports.addDrop(node))))
                        .toArray());
    }

    double bound() {
        return lowest;
    }

    @Override
    int[] ports(Need need) {
        return IntStream.of(need.source, need.target)
                .map(lanes::ports)
                .filter(port -> routing.capacities[port] >= 0)
                .toArray();
    }

    @Override
    double[] usualPrices() {
        double units = Stream.of(routing.columns)
                .flatMap(Stream::of)
                .flatMapToInt(column -> Arrays.stream(column.amounts))
                .asLongStream()
                .sum();
        return IntStream.range(0, routing.capacities.length)
                .mapToDouble(resource -> routing.capacities[resource] < 0
                        ? 0
                        : Math.max(1e-9, totalWorth) / (resource < lanes.count ? Math.max(1, units) : needs.size()))
                .toArray();
    }

    @Override
    boolean takeBound(double[] prices, double[] least) {
        double value = IntStream.range(0, prices.length)
                        .mapToDouble(i -> prices[i] * routing.capacities[i])
                        .sum()
                + totalWorth
                - Arrays.stream(least).sum();
        boolean better = value < lowest;
        lowest = Math.min(lowest, value);
        return better;
    }

    @Override
    boolean isTight() {
        return feasibleWorth() >= lowest * (1 - TOLERANCE);
    }

    /** Of the present flows, each cut down to what its fullest resource allows. */
    private double feasibleWorth() {
        double worth = 0;
        for (int i = 0; i < needs.size(); i++) {
            for (Column column : routing.columns[i]) {
                double share = column.isBlocking() ? 0 : column.flow;
                for (int resource : column.resources) {
                    if (routing.load[resource] > routing.capacities[resource]) {
                        share = Math.min(share, column.flow * routing.capacities[resource] / routing.load[resource]);
                    }
                }
                worth += share * needs.get(i).worth;
            }
        }
        return worth;
    }
}
