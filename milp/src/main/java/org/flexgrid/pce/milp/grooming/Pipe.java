package org.flexgrid.pce.milp.grooming;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;

/** A lightpath that the model may light: its ends, and the fibres over which it may run. */
public final class Pipe {
    final int from;
    final int to;
    final int[] fibres;

    Pipe(int from, int to, int[] fibres) {
        this.from = from;
        this.to = to;
        this.fibres = fibres;
    }

    /** One along each fibre. */
    static List<Pipe> direct(Network network) {
        return existing(network)
                .mapToObj(fibre -> new Pipe(network.from(fibre), network.to(fibre), new int[] {fibre}))
                .collect(toList());
    }

    /** One from each node to each other, over any fibres. */
    static List<Pipe> all(Network network) {
        return IntStream.range(0, network.nodeCount())
                .boxed()
                .flatMap(from -> IntStream.range(0, network.nodeCount())
                        .filter(to -> to != from)
                        .mapToObj(to -> new Pipe(
                                from,
                                to,
                                existing(network)
                                        .filter(fibre -> network.to(fibre) != from && network.from(fibre) != to)
                                        .toArray())))
                .collect(toList());
    }

    static IntStream existing(Network network) {
        return IntStream.range(0, network.fibreCount()).filter(network::exists);
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }
}
