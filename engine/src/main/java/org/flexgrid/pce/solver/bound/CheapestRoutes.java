package org.flexgrid.pce.solver.bound;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.MinHeap;

/**
 * Sends each demand along its cheapest route of all, at given prices for a slot of each fibre.
 *
 * <p>A longer route may need a wider mode, so the search keeps, for each node, every route that no other beats in both
 * price and length. Where that would take too long it lets every route have the demand's narrowest width, which gives a
 * weaker bound, and still a valid one.
 */
final class CheapestRoutes {
    /** Sources x fibres up to which lengths are followed. */
    private static final long FOLLOW_LENGTHS_UP_TO = 40_000;
    /** Lengths are added up in another order than a route's own, so a reach must not be lost to rounding. */
    private static final double SLACK_KM = 1e-6;

    private final Network network;
    private final List<List<Need>> bySource;
    private final double[] reachesKm;
    private final MinHeap open = new MinHeap();
    private final double[] shortestKm;
    private final int[] lastLabel;
    private final double[] cheapestOpen;
    private final double[] cheapestOpenKm;
    private final double[][] fibreKm;
    /** Beyond the last finite reach, all lengths are alike. */
    private final double farKm;

    private double[][] fibrePrices = {};
    private Label[] labels = new Label[0];
    private int labelCount;
    private long work;

    /** One demand: its guarded width in each of the profile's modes, or its one width on any route. */
    static final class Need {
        final int source;
        final int target;
        final Direction direction;
        final double worth;
        final int narrowest;
        final int[] widths;

        Need(int source, int target, Direction direction, double worth, int narrowest, int[] widths) {
            this.source = source;
            this.target = target;
            this.direction = direction;
            this.worth = worth;
            this.narrowest = narrowest;
            this.widths = widths;
        }
    }

    /** Decides whether a demand takes its cheapest route. */
    interface Buyer {
        boolean buys(Need need, double cost);
    }

    private static final class Label {
        int node;
        int fibre;
        int previous;
        int nextAtNode;
        double price;
        double km;
        double slots;
    }

    /** {@code longestKm} has, for each mode, a length beyond which it never works. */
    CheapestRoutes(Network network, double[] longestKm, List<Need> needs) {
        this.network = network;
        this.bySource = List.copyOf(needs.stream()
                .collect(groupingBy(need -> 2 * need.source + need.direction.ordinal(), TreeMap::new, toList()))
                .values());
        boolean follow = needs.stream().anyMatch(need -> need.widths.length > 0)
                && (long) bySource.size() * network.fibreCount() <= FOLLOW_LENGTHS_UP_TO;
        this.reachesKm =
                follow ? Arrays.stream(longestKm).map(km -> km + SLACK_KM).toArray() : new double[0];
        this.shortestKm = new double[network.nodeCount()];
        this.lastLabel = new int[network.nodeCount()];
        this.cheapestOpen = new double[network.nodeCount()];
        this.cheapestOpenKm = new double[network.nodeCount()];
        // A two-way route must reach its longer way, which is at least the mean of both.
        this.fibreKm = perDirection(network::lengthKm, true);
        this.farKm = 1 + Arrays.stream(reachesKm).filter(Double::isFinite).max().orElse(-1);
    }

    /** A measure of the time spent so far that is the same on every machine. */
    long work() {
        return work;
    }

    /** Adds to {@code load} the slots of each route that is bought. */
    void route(double[] prices, Buyer buyer, double[] load) {
        fibrePrices = perDirection(fibre -> prices[fibre], false);
        for (List<Need> needs : bySource) {
            Direction direction = needs.get(0).direction;
            search(needs.get(0).source, direction);
            for (Need need : needs) {
                offer(need, buyer);
            }
            for (int i = labelCount - 1; i > 0; i--) {
                Label label = labels[i];
                labels[label.previous].slots += label.slots;
                load[label.fibre] += label.slots;
                load[Network.reverse(label.fibre)] += direction == Direction.BOTH ? label.slots : 0;
            }
            work += 4L * labelCount + needs.size();
        }
    }

    private void offer(Need need, Buyer buyer) {
        Label cheapest = null;
        int cheapestWidth = 0;
        for (int i = lastLabel[need.target]; i >= 0; i = labels[i].nextAtNode) {
            int width = width(need, labels[i].km);
            if (width < Integer.MAX_VALUE
                    && (cheapest == null || width * labels[i].price < cheapestWidth * cheapest.price)) {
                cheapest = labels[i];
                cheapestWidth = width;
            }
        }
        if (cheapest != null && buyer.buys(need, cheapestWidth * cheapest.price)) {
            cheapest.slots += cheapestWidth;
        }
    }

    private int width(Need need, double km) {
        if (reachesKm.length == 0 || need.widths.length == 0) {
            return need.narrowest;
        }
        int width = Integer.MAX_VALUE;
        for (int mode = 0; mode < reachesKm.length; mode++) {
            width = km <= reachesKm[mode] ? Math.min(width, need.widths[mode]) : width;
        }
        return Math.max(width, need.narrowest);
    }

    private void search(int source, Direction direction) {
        double[] stepPrices = fibrePrices[direction.ordinal()];
        double[] stepKm = fibreKm[direction.ordinal()];
        Arrays.fill(shortestKm, Double.POSITIVE_INFINITY);
        Arrays.fill(cheapestOpen, Double.POSITIVE_INFINITY);
        Arrays.fill(lastLabel, -1);
        labelCount = 0;
        push(source, -1, 0, 0, 0);
        while (!open.isEmpty()) {
            int index = open.poll();
            Label label = labels[index];
            if (label.km < shortestKm[label.node]) {
                shortestKm[label.node] = label.km;
                label.nextAtNode = lastLabel[label.node];
                lastLabel[label.node] = index;
                for (int fibre : network.fibresFrom(label.node)) {
                    int next = network.to(fibre);
                    double price = label.price + stepPrices[fibre];
                    double km = label.km + stepKm[fibre] < farKm ? label.km + stepKm[fibre] : farKm;
                    if (km < shortestKm[next]
                            && price < Double.POSITIVE_INFINITY
                            && (price < cheapestOpen[next] || km < cheapestOpenKm[next])) {
                        push(next, fibre, index, price, km);
                    }
                }
            }
        }
    }

    /** By direction and fibre: the sum over the fibres that are lit, or their mean; infinite where they do not exist. */
    private double[][] perDirection(IntToDoubleFunction value, boolean mean) {
        double[][] table = new double[Direction.values().length][network.fibreCount()];
        for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
            double both = (value.applyAsDouble(fibre) + value.applyAsDouble(Network.reverse(fibre))) / (mean ? 2 : 1);
            table[Direction.BOTH.ordinal()][fibre] =
                    network.carries(fibre, Direction.BOTH) ? both : Double.POSITIVE_INFINITY;
            table[Direction.ONE_WAY.ordinal()][fibre] = value.applyAsDouble(fibre);
        }
        return table;
    }

    private void push(int node, int fibre, int previous, double price, double km) {
        if (price < cheapestOpen[node]) {
            cheapestOpen[node] = price;
            cheapestOpenKm[node] = km;
        }
        if (labelCount == labels.length) {
            labels = Arrays.copyOf(labels, 2 * labelCount + 16);
            IntStream.range(labelCount, labels.length).forEach(i -> labels[i] = new Label());
        }
        Label label = labels[labelCount];
        label.node = node;
        label.fibre = fibre;
        label.previous = previous;
        label.price = price;
        label.km = km;
        label.slots = 0;

        open.add(price, labelCount++);
    }
}
