package org.flexgrid.pce.transmission;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.jspecify.annotations.Nullable;

/** What each fibre and node of a network adds to the signal of one mode. Immutable. */
final class NoiseTable {
    /** A sum has the noise, and then each {@link Impairment}. */
    static final int NOISE = 0;

    static final int TERMS = 1 + Impairment.values().length;

    final Fibres fibres;

    /** By node and term. */
    final double[][] adding;

    final double[][] dropping;

    /** The part that modes of one kind share. */
    static final class Fibres {
        /** By term and fibre. */
        final double[][] terms;

        private final double[] nonlinearShare;
        private final double[] neededMw;
        private final double[] deliveredMw;
        private final double transmittedMw;
        private final Network network;

        /** A cut changes few fibres, so the others take their figures from the table before. */
        Fibres(LineModel line, Mode mode, Network network, @Nullable Fibres before) {
            this.network = network;
            transmittedMw = line.transmittedMw();
            terms = new double[TERMS][network.fibreCount()];
            nonlinearShare = new double[network.fibreCount()];
            neededMw = new double[network.fibreCount()];
            deliveredMw = new double[network.fibreCount()];
            for (int fibre = 0; fibre < network.fibreCount(); fibre++) {
                if (before != null && before.hasTheSame(network, fibre)) {
                    copy(before, fibre);
                } else if (network.exists(fibre)
                        && line.passband(network.fibreTraits(fibre)).isPresent()) {
                    set(fibre, line.along(mode, network.fibreTraits(fibre), network.lengthKm(fibre)));
                } else {
                    set(fibre, LineModel.Passage.NONE);
                }
            }
        }

        @SuppressWarnings("ReferenceEquality") // It only spares the work.
        private boolean hasTheSame(Network other, int fibre) {
            return fibre < network.fibreCount()
                    && network.fibreTraits(fibre) == other.fibreTraits(fibre)
                    && network.lengthKm(fibre) == other.lengthKm(fibre);
        }

        private void copy(Fibres before, int fibre) {
            IntStream.range(0, TERMS).forEach(term -> terms[term][fibre] = before.terms[term][fibre]);
            nonlinearShare[fibre] = before.nonlinearShare[fibre];
            neededMw[fibre] = before.neededMw[fibre];
            deliveredMw[fibre] = before.deliveredMw[fibre];
        }

        private void set(int fibre, LineModel.Passage passage) {
            double[] sum = sum(passage.stages);
            // So that no search takes it for a short way by another term.
            IntStream.range(0, TERMS)
                    .forEach(term ->
                            terms[term][fibre] = Double.isFinite(sum[NOISE]) ? sum[term] : Double.POSITIVE_INFINITY);
            nonlinearShare[fibre] = sum[NOISE] > 0
                    ? passage.stages.stream().mapToDouble(Stage::nonlinearNoise).sum() / sum[NOISE]
                    : 0;
            neededMw[fibre] = passage.neededMw;
            deliveredMw[fibre] = passage.deliveredMw;
        }

        /** The factor on a fibre's noise where the one before it delivers too little power. That is -1 for the first. */
        double shortage(int before, int fibre) {
            double givenMw = before < 0 ? transmittedMw : deliveredMw[before];
            if (givenMw >= neededMw[fibre]) {
                return 1;
            }
            double left = givenMw / neededMw[fibre];
            // Never below 1, so that the sums stay a lower bound.
            return Math.max(1, (1 - nonlinearShare[fibre]) / left + nonlinearShare[fibre] * left * left);
        }

        boolean neverFalls(int term) {
            return Arrays.stream(terms[term]).allMatch(value -> value >= 0);
        }
    }

    NoiseTable(LineModel line, Mode mode, Network network, Fibres fibres) {
        this.fibres = fibres;
        adding = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> sum(line.adding(mode, network, node)))
                .toArray(double[][]::new);
        dropping = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> sum(line.dropping(mode, network, node)))
                .toArray(double[][]::new);
    }

    static int term(Impairment impairment) {
        return 1 + impairment.ordinal();
    }

    static double[] sum(List<Stage> stages) {
        double[] sum = new double[TERMS];
        for (Stage stage : stages) {
            sum[NOISE] += stage.noise();
            for (Impairment impairment : Impairment.values()) {
                sum[term(impairment)] += stage.added(impairment);
            }
        }
        return sum;
    }

    /** The sum of one term over the fibres of a route, out or back. */
    double along(Route route, boolean back, int term) {
        int[] path = route.fibres();
        double[] values = fibres.terms[term];
        double sum = 0;
        int before = -1;
        for (int hop = 0; hop < path.length; hop++) {
            int fibre = back ? Network.reverse(path[path.length - 1 - hop]) : path[hop];
            sum += term == NOISE ? values[fibre] * fibres.shortage(before, fibre) : values[fibre];
            before = fibre;
        }
        return sum;
    }

    /** What its two ends add to that. */
    double atEnds(Route route, boolean back, int term) {
        return adding[back ? route.target() : route.source()][term]
                + dropping[back ? route.source() : route.target()][term];
    }
}
