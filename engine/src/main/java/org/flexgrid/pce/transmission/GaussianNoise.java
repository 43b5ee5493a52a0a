package org.flexgrid.pce.transmission;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.LineSystem.Figure;

/**
 * A mode works where its GSNR clears its OSNR limit by the margin. Each signal is taken to lie in the middle of a band that is
 * full of its worst neighbours, so no later lightpath can break it, and a route's noise is a sum of figures computed once.
 */
public final class GaussianNoise implements TransmissionModel {
    private static final double SLOT_GHZ = 12.5;

    private final LineSystem line;
    private final SpanNoise spanNoise;
    private final double transceiverNoise;
    private final double roadmNoise;
    private final Map<String, Carrier> carriers = new HashMap<>();

    private static final class Carrier {
        final double interference;
        /** The noise at which its GSNR is just its OSNR limit. */
        final double limit;

        final double allowed;
        final double osnrDb;

        Carrier(Mode mode, double interference, double marginDb) {
            this.interference = interference;
            this.osnrDb = mode.osnrDb().orElseThrow();
            this.limit = noiseAt(osnrDb, mode.baudGBd().orElseThrow());
            this.allowed = limit / SpanNoise.linear(marginDb);
        }
    }

    /** A network's noise by fibre: for each carrier's interference, the fibre's share of it. */
    private final class Tables {
        final Map<String, double[]> byMode = new HashMap<>();
        final List<double[]> distinct;

        Tables(Network network) {
            Map<Double, double[]> byInterference = new TreeMap<>();
            carriers.forEach((name, carrier) -> byMode.put(
                    name,
                    byInterference.computeIfAbsent(
                            carrier.interference,
                            key -> IntStream.range(0, network.fibreCount())
                                    .mapToDouble(fibre -> network.exists(fibre)
                                            ? roadmNoise
                                                    + noise(
                                                            carrier,
                                                            network.lengthKm(fibre),
                                                            network.fibreTraits(fibre)
                                                                    .spans())
                                            : Double.POSITIVE_INFINITY)
                                    .toArray())));
            distinct = List.copyOf(byInterference.values());
        }
    }

    public GaussianNoise(LineSystem line, Band band, List<Mode> modes) {
        this.line = line;
        this.spanNoise = new SpanNoise(line, band.channel(0, band.slots()).frequencyTHz());
        this.transceiverNoise = noiseAt(line.get(Figure.TRANSCEIVER_OSNR_DB), SpanNoise.REFERENCE_GBD);
        this.roadmNoise = noiseAt(line.get(Figure.ROADM_OSNR_DB), SpanNoise.REFERENCE_GBD);
        for (Mode mode : modes) {
            if (mode.baudGBd().isEmpty() || mode.osnrDb().isEmpty()) {
                throw new InputException("the mode " + Words.quote(mode.name())
                        + " needs \"baudGBd\" and \"osnrDb\" for the noise model.");
            }
        }
        for (Mode mode : modes) {
            double worst = modes.stream()
                    .mapToDouble(other -> spanNoise.interference(
                            mode.baudGBd().orElseThrow(),
                            mode.carrierSlots() * SLOT_GHZ,
                            other.baudGBd().orElseThrow(),
                            other.carrierSlots() * SLOT_GHZ,
                            (int) Math.ceil((band.slots() - mode.carrierSlots()) / (2.0 * other.carrierSlots()))))
                    .max()
                    .orElseThrow();
            carriers.put(mode.name(), new Carrier(mode, worst, line.get(Figure.MARGIN_DB)));
        }
    }

    /** An OSNR is measured in 0.1 nm, which is one slot. */
    private static double noiseAt(double osnrDb, double baudGBd) {
        return baudGBd / SLOT_GHZ / SpanNoise.linear(osnrDb);
    }

    public LineSystem line() {
        return line;
    }

    private Carrier carrier(Mode mode) {
        return requireNonNull(carriers.get(mode.name()));
    }

    private Tables tables(Network network) {
        return network.derived(this, () -> new Tables(network));
    }

    private double[] byFibre(Mode mode, Network network) {
        return requireNonNull(tables(network).byMode.get(mode.name()));
    }

    private double noise(Carrier carrier, double km, List<Span> known) {
        int count = (int) Math.ceil(km / line.get(Figure.SPAN_KM) - 1e-9);
        List<Span> spans = !known.isEmpty() || count <= 0
                ? known
                : Collections.nCopies(count, new Span(km / count, OptionalDouble.empty()));
        return spans.stream()
                .mapToDouble(span ->
                        spanNoise.amplifier(span) + carrier.interference * spanNoise.effectiveLengthSquared(span))
                .sum();
    }

    private double noise(Mode mode, Route route, double accessKm) {
        return transceiverNoise
                + route.heavierWay(byFibre(mode, route.network()))
                + (accessKm > 0 ? noise(carrier(mode), accessKm, List.of()) : 0);
    }

    @Override
    public boolean works(Mode mode, Route route, double accessKm) {
        return noise(mode, route, accessKm) <= carrier(mode).allowed;
    }

    @Override
    public Optional<Quality> quality(Mode mode, Route route, double accessKm) {
        double marginDb = 10 * Math.log10(carrier(mode).limit / noise(mode, route, accessKm));
        return Optional.of(new Quality(carrier(mode).osnrDb + marginDb, marginDb));
    }

    @Override
    public List<double[]> fibreWeights(Network network) {
        return tables(network).distinct;
    }

    @Override
    public double longestKm(Mode mode, Network network) {
        double[] noises = byFibre(mode, network);
        return Math.max(0, carrier(mode).allowed - transceiverNoise)
                * IntStream.range(0, noises.length)
                        .filter(network::exists)
                        .mapToDouble(fibre -> network.lengthKm(fibre) / noises[fibre])
                        .max()
                        .orElse(0);
    }

    @Override
    public String shortfall(List<Mode> modes, Route route, double accessKm) {
        Mode nearest =
                Collections.max(modes, comparingDouble(mode -> carrier(mode).limit / noise(mode, route, accessKm)));
        return String.format(
                Locale.ROOT,
                "has a GSNR of %.1f dB in %s, which needs %.1f dB with its margin.",
                quality(nearest, route, accessKm).orElseThrow().gsnrDb(),
                nearest.name(),
                carrier(nearest).osnrDb + line.get(Figure.MARGIN_DB));
    }

    @Override
    public OptionalDouble spareKm(Mode mode, double longestKm, int hops) {
        return OptionalDouble.empty();
    }
}
