package org.flexgrid.pce.transmission.equipment;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.transmission.Comb;
import org.flexgrid.pce.transmission.Decibels;
import org.flexgrid.pce.transmission.KerrInterference;
import org.flexgrid.pce.transmission.RamanLoad;

/** For each carrier of a comb, a span's nonlinear noise over the square of its power. Spans are alike, so the sums are kept. Thread-safe. */
final class Interference {
    /** Loads whose powers differ by less than a tenth of a dB share their sums. */
    private static final double STEPS_PER_DB = 10;

    private final Map<List<Object>, double[]> known = new ConcurrentHashMap<>();

    /** Still to be multiplied by the square of the effective length. */
    double[] alone(FibreSection fibre, Comb carriers) {
        Comb comb = carriers.at(1);
        return known.computeIfAbsent(
                List.of(fibre.type, comb),
                key -> byCarrier(
                        fibre,
                        comb,
                        i -> KerrInterference.of(
                                fibre.type,
                                comb.part(i, 1),
                                List.of(comb.part(0, i), comb.part(i + 1, comb.count() - i - 1)))));
    }

    /** For the first comb of the load. */
    double[] underRaman(FibreSection fibre, List<Comb> exact) {
        List<Comb> combs = exact.stream()
                .map(comb ->
                        comb.at(Decibels.linear(Math.rint(STEPS_PER_DB * Decibels.of(comb.watts())) / STEPS_PER_DB)))
                .collect(toList());
        Comb own = combs.get(0);
        return known.computeIfAbsent(List.of(fibre.type, combs), key -> {
            RamanLoad load = new RamanLoad(fibre.type, combs);
            return byCarrier(fibre, own, i -> load.interference(own, i) / (own.watts() * own.watts()));
        });
    }

    private static double[] byCarrier(FibreSection fibre, Comb comb, IntToDoubleFunction at1550) {
        return IntStream.range(0, comb.count())
                .mapToDouble(i -> at1550.applyAsDouble(i) * Math.pow(fibre.gammaFactor(comb.centreTHz(i)), 2))
                .toArray();
    }
}
