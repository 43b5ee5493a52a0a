package org.flexgrid.pce.solver.bound;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;

/**
 * The problem with continuity and contiguity left out, so that lanes and add/drop ports are mere capacities with a price. Any prices give
 * a valid bound over all routes. Column generation finds the best, which give the bound of the splittable-flow LP.
 */
abstract class Relaxation {
    private static final int MOST_ROUNDS = 100;

    private static final int SWEEPS_PER_ROUND = 20;

    /** In usual prices: the least that a slot costs, in the first round and in the end. */
    private static final double FIRST_FLOOR = 0.3;

    private static final double LAST_FLOOR = 1e-7;
    private static final double FLOOR_FALL = 0.5;

    /** In usual prices: how much a price rises where the load is twice the capacity. A low penalty settles the flows, and a high one the prices. */
    private static final double FIRST_PENALTY = 3;

    private static final double LAST_PENALTY = 300;
    private static final double PENALTY_RISE = 1.2;

    final Lanes lanes;
    final List<Need> needs;
    final SplitRouting routing;

    private final Pricing pricing;
    private double[] bestPrices;

    Relaxation(Lanes lanes, List<Need> needs, Pricing pricing, double[] capacities) {
        this.lanes = lanes;
        this.needs = needs;
        this.pricing = pricing;
        this.routing = new SplitRouting(needs.size(), capacities);
        this.bestPrices = new double[capacities.length];
    }

    /** Takes the bound that these prices give, and tells whether it is the best yet. By need, no column costs less than {@code least}. */
    abstract boolean takeBound(double[] prices, double[] least);

    /** Whether better prices would gain too little. */
    abstract boolean isTight();

    /** By resource, about what a unit will cost. Each demand has its first column by then. */
    abstract double[] usualPrices();

    /** The scale of its overloads. */
    double usualCapacity(int resource) {
        return routing.capacities[resource];
    }

    /** The ports that the demand takes and that have a price. */
    abstract int[] ports(Need need);

    /** Follows each change of the flows or the multipliers. */
    void adjustCapacities() {}

    /** The limits are those of {@link Bound#of}. The first round is made in any case. */
    void optimise(DoubleSupplier spent, long mostWork) {
        price(firstPrices(), () -> false);
        double[] usual = usualPrices();
        for (int round = 0;
                round < MOST_ROUNDS && spent.getAsDouble() < 1 && pricing.work() + routing.work() < mostWork;
                round++) {
            double penalty = Math.min(LAST_PENALTY, FIRST_PENALTY * Math.pow(PENALTY_RISE, round));
            double floor = Math.max(LAST_FLOOR, FIRST_FLOOR * Math.pow(FLOOR_FALL, round));
            for (int resource = 0; resource < usual.length; resource++) {
                routing.setTariff(
                        resource,
                        penalty * usual[resource] / Math.max(1, usualCapacity(resource)),
                        resource < lanes.count ? floor * usual[resource] : 0);
            }
            adjustCapacities();
            // The first columns are few, so prices that fit them exactly would mislead.
            for (int sweep = 0; sweep < Math.min(SWEEPS_PER_ROUND, 1 + round); sweep++) {
                routing.sweep();
                adjustCapacities();
                routing.updateMultipliers();
                adjustCapacities();
            }
            price(routing.prices.clone(), () -> spent.getAsDouble() > 1);
            if (isTight()) {
                return;
            }
        }
    }

    /** Where prices follow lengths, each node has only one route that is worth keeping, so the first round is quick. */
    private double[] firstPrices() {
        double[] prices = new double[bestPrices.length];
        Network network = lanes.network;
        double meanKm = network.totalKm() / Math.max(1, network.linkCount());
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            prices[lanes.of(fibre)] = LAST_FLOOR
                    * (pricing.followsLengths && network.exists(fibre) && meanKm > 0
                            ? 0.1 + network.lengthKm(fibre) / meanKm
                            : 1);
        }
        return prices;
    }

    private void price(double[] prices, BooleanSupplier isLate) {
        double[] forPorts = new double[needs.size()];
        double[] ceilings = new double[needs.size()];
        for (int i = 0; i < needs.size(); i++) {
            for (int port : ports(needs.get(i))) {
                forPorts[i] += needs.get(i).demand.protection().routes() * prices[port];
            }
            // A hair less, so that a known column is not found again through rounding.
            ceilings[i] = routing.leastCost(i, prices) * (1 - 1e-12) - forPorts[i];
        }
        Offer[] offers = pricing.offers(prices, ceilings, isLate);
        double[] least = new double[offers.length];
        for (int i = 0; i < offers.length; i++) {
            least[i] = Math.min(offers[i].least, ceilings[i]) + forPorts[i];
            if (offers[i].routes.length > 0) {
                routing.add(i, column(needs.get(i), offers[i]));
            }
        }
        if (takeBound(prices, least)) {
            bestPrices = prices;
        }
    }

    private Column column(Need need, Offer offer) {
        IntStream.Builder resources = IntStream.builder();
        IntStream.Builder amounts = IntStream.builder();
        for (int route = 0; route < offer.routes.length; route++) {
            for (int lane : lanes.of(offer.routes[route], need.direction)) {
                resources.add(lane);
                amounts.add(offer.widths[route]);
            }
        }
        for (int port : ports(need)) {
            resources.add(port);
            amounts.add(need.demand.protection().routes());
        }
        return new Column(
                offer.routes, resources.build().toArray(), amounts.build().toArray(), 0);
    }

    /** By resource. */
    double[] bestPrices() {
        return bestPrices;
    }
}
