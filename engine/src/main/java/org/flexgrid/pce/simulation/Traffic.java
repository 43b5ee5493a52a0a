package org.flexgrid.pce.simulation;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;

/** What is asked for, and for how long. A request is a pair and a size, drawn apart. Immutable. */
public final class Traffic {
    private final IntFunction<Demand> pairs;
    private final Draw pairDraw;
    /** Empty where each pair has its own size. */
    private final double[] rates;

    private final Draw rateDraw;
    /** In mean holding times. */
    private final double longestHolding;

    private final double perLongestHolding;

    private Traffic(IntFunction<Demand> pairs, Draw pairDraw, Map<Double, Double> mix, double longestHolding) {
        this.pairs = pairs;
        this.pairDraw = pairDraw;
        this.rates = mix.keySet().stream().mapToDouble(rate -> rate).toArray();
        this.rateDraw = mix.isEmpty()
                ? Draw.even(1)
                : Draw.weighted(
                        mix.values().stream().mapToDouble(weight -> weight).toArray());
        this.longestHolding = longestHolding;
        this.perLongestHolding = 1 / longestHolding;
    }

    /** One-way requests of 25 to 100 Gb/s. A holding time above twice the mean is drawn again, as in the DeepRMSA studies. */
    public static Traffic deepRmsa(Network network) {
        Map<Double, Double> mix = new TreeMap<>();
        IntStream.rangeClosed(25, 100).forEach(rate -> mix.put((double) rate, 1.0));
        return uniform(network, Direction.ONE_WAY, mix, 2);
    }

    /** Every ordered pair alike. {@code mix} gives each rate its weight. */
    public static Traffic poisson(Network network, Direction direction, Map<Double, Double> mix) {
        return uniform(network, direction, mix, Double.POSITIVE_INFINITY);
    }

    private static Traffic uniform(
            Network network, Direction direction, Map<Double, Double> mix, double longestHolding) {
        int nodes = network.nodeCount();
        if (nodes < 2) {
            throw new InputException("traffic needs a network of at least two nodes.");
        }
        return new Traffic(
                pair -> new Demand(
                        "request",
                        network.name(pair / (nodes - 1)),
                        network.name((pair / (nodes - 1) + 1 + pair % (nodes - 1)) % nodes),
                        OptionalDouble.of(1),
                        OptionalInt.empty(),
                        direction),
                Draw.even(Math.multiplyExact(nodes, nodes - 1)),
                mix,
                longestHolding);
    }

    /** With no mix, each demand is as likely a request as any other. With one, its size only weights its pair. */
    public static Traffic like(List<Demand> demands, Map<Double, Double> mix) {
        if (demands.isEmpty()) {
            throw new InputException("the traffic file has no demands.");
        }
        Draw draw = mix.isEmpty()
                ? Draw.even(demands.size())
                : Draw.weighted(demands.stream().mapToDouble(Traffic::size).toArray());
        return new Traffic(List.copyOf(demands)::get, draw, mix, Double.POSITIVE_INFINITY);
    }

    /** In Gb/s, or in slots where it has no rate. */
    static double size(Demand demand) {
        return demand.gbps().orElseGet(() -> demand.slots().orElseThrow());
    }

    Draw pairs() {
        return pairDraw;
    }

    Draw rates() {
        return rateDraw;
    }

    Demand demand(int pair, int rate) {
        Demand ends = pairs.apply(pair);
        return rates.length == 0 ? ends : ends.sized(OptionalDouble.of(rates[rate]), OptionalInt.empty());
    }

    /** An exponential time has no memory, so what lies beyond the longest is as good as a new draw. */
    double holdingTime(double exponential) {
        return Double.isFinite(longestHolding)
                ? exponential - longestHolding * (int) (exponential * perLongestHolding)
                : exponential;
    }
}
