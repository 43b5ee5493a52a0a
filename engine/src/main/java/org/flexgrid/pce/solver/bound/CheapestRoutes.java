package org.flexgrid.pce.solver.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.MinHeap;

/**
 * Finds the cheapest route of all, at given prices for a slot of each fibre. A longer route may need a wider mode, so the search keeps,
 * for each node, every route that no other beats in both price and length. Not thread-safe.
 */
final class CheapestRoutes {
    private final Network network;
    private final MinHeap open = new MinHeap();
    private final double[] shortestKm;
    private final int[] lastLabel;
    private final double[] cheapestOpen;
    private final double[] cheapestOpenKm;

    /** By direction and fibre. */
    private final double[][] fibreKm;

    private Label[] labels = new Label[0];
    private int labelCount;
    private long work;

    private static final class Label {
        int node;
        int fibre;
        int previous;
        int nextAtNode;
        int hops;
        double price;
        double km;
    }

    /** Without lengths, each route has the demand's narrowest width. That is quicker, and gives a weaker bound that is still valid. */
    CheapestRoutes(Lanes lanes, boolean followsLengths) {
        this.network = lanes.network;
        this.shortestKm = new double[network.nodeCount()];
        this.lastLabel = new int[network.nodeCount()];
        this.cheapestOpen = new double[network.nodeCount()];
        this.cheapestOpenKm = new double[network.nodeCount()];
        this.fibreKm = Stream.of(Direction.values())
                .map(direction -> IntStream.range(0, network.fibreCount())
                        .mapToDouble(fibre -> followsLengths ? lanes.km(fibre, direction) : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A measure of the time spent so far that is the same on every machine. */
    long work() {
        return work;
    }

    /** For demands with the same source and direction, the cheapest single route of each, where it costs less than its ceiling. */
    Offer[] find(List<Need> needs, double[] ceilings, double[] stepPrices) {
        double dearest = 0;
        double lastReachKm = -1;
        for (int i = 0; i < needs.size(); i++) {
            dearest = Math.max(dearest, ceilings[i] / needs.get(i).narrowest);
            lastReachKm = Math.max(lastReachKm, needs.get(i).lastReachKm);
        }
        search(needs.get(0), stepPrices, dearest, lastReachKm + 1);
        Offer[] offers = new Offer[needs.size()];
        Arrays.setAll(offers, i -> offer(needs.get(i), ceilings[i]));
        work += 8L * labelCount + 4L * needs.size();
        return offers;
    }

    Offer find(Need need, double ceiling, double[] stepPrices) {
        return find(List.of(need), new double[] {ceiling}, stepPrices)[0];
    }

    /** On this route, or {@link Need#NO_WIDTH}. */
    int width(Need need, int[] fibres) {
        return need.width(Arrays.stream(fibres)
                .mapToDouble(fibre -> fibreKm[need.direction.ordinal()][fibre])
                .sum());
    }

    private Offer offer(Need need, double ceiling) {
        Label cheapest = null;
        double least = ceiling;
        for (int i = lastLabel[need.target]; i >= 0; i = labels[i].nextAtNode) {
            int width = need.width(labels[i].km);
            if (width != Need.NO_WIDTH && width * labels[i].price < least) {
                cheapest = labels[i];
                least = width * cheapest.price;
            }
        }
        if (cheapest == null) {
            return Offer.noneBelow(ceiling);
        }
        int[] fibres = new int[cheapest.hops];
        for (Label at = cheapest; at.hops > 0; at = labels[at.previous]) {
            fibres[at.hops - 1] = at.fibre;
        }
        return new Offer(least, new int[][] {fibres}, new int[] {need.width(cheapest.km)});
    }

    /** Beyond {@code farKm}, all lengths are alike. */
    private void search(Need need, double[] stepPrices, double dearest, double farKm) {
        double[] stepKm = fibreKm[need.direction.ordinal()];
        Arrays.fill(shortestKm, Double.POSITIVE_INFINITY);
        Arrays.fill(cheapestOpen, Double.POSITIVE_INFINITY);
        Arrays.fill(lastLabel, -1);
        labelCount = 0;
        push(need.source, -1, -1, 0, 0);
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
                            && price < dearest
                            && (price < cheapestOpen[next] || km < cheapestOpenKm[next])) {
                        push(next, fibre, index, price, km);
                    }
                }
            }
        }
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
        label.hops = previous < 0 ? 0 : labels[previous].hops + 1;
        label.price = price;
        label.km = km;
        open.add(price, labelCount++);
    }
}
