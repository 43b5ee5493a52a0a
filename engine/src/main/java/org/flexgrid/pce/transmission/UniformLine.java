package org.flexgrid.pce.transmission;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Span;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.LineSystem.Figure;

/**
 * A line with the same equipment everywhere, in which an amplifier after each span gives every carrier its launch power again.
 * Each signal is taken to lie among the neighbours that disturb it most, so no later lightpath can break it. Thread-safe.
 */
public final class UniformLine implements LineModel {
    private static final double REFERENCE_GBD = 32;

    /** Under Raman scattering the worst place may be anywhere in the band, so it is looked for at this many steps. */
    private static final int STEPS = 16;

    private final Spec own;
    private final List<Spec> otherBands;
    private final LineSystem line;
    private final FibreType fibre;
    private final Map<Object, List<Load>> loads = new ConcurrentHashMap<>();

    /** One band's part of a profile. Immutable. */
    public static final class Spec {
        private final LineSystem line;
        private final Band range;
        private final List<Mode> modes;

        public Spec(LineSystem line, Band range, List<Mode> modes) {
            modes.forEach(GaussianNoise::requireFigures);
            this.line = line;
            this.range = range;
            this.modes = List.copyOf(modes);
        }

        private double watts(Mode mode) {
            return Decibels.watts(line.get(Figure.LAUNCH_DBM) + mode.optics().powerOffsetDb())
                    * Math.pow(mode.baudGBd().orElseThrow() / REFERENCE_GBD, line.get(Figure.BAUD_EXPONENT));
        }

        private Comb fullOf(Mode mode) {
            return Comb.filling(
                    range,
                    mode.carrierSlots() * Decibels.REFERENCE_GHZ,
                    mode.baudGBd().orElseThrow(),
                    watts(mode));
        }

        private List<Comb> kinds() {
            return modes.stream().map(this::fullOf).distinct().collect(toList());
        }
    }

    /** A carrier at one place, among certain neighbours. */
    private static final class Load {
        final double frequencyTHz;
        final DoubleUnaryOperator interferenceByKm;
        final DoubleUnaryOperator ramanGainByKm;

        Load(double frequencyTHz, DoubleUnaryOperator interferenceByKm, DoubleUnaryOperator ramanGainByKm) {
            this.frequencyTHz = frequencyTHz;
            this.interferenceByKm = interferenceByKm;
            this.ramanGainByKm = ramanGainByKm;
        }
    }

    private UniformLine(Spec own, List<Spec> otherBands) {
        this.own = own;
        this.otherBands = otherBands;
        this.line = own.line;
        double beta2 = -line.get(Figure.BETA2_PS2_PER_KM);
        this.fibre = new FibreType(
                line.get(Figure.LOSS_DB_PER_KM),
                beta2,
                otherBands.isEmpty() ? 0 : FibreType.beta3(beta2, line.get(Figure.DISPERSION_SLOPE)),
                line.get(Figure.GAMMA_PER_W_KM),
                line.get(Figure.RAMAN_SLOPE));
    }

    /** Where there are several, they share their fibres, and so disturb one another. */
    public static List<AmplifiedBand> bands(List<Spec> specs) {
        return specs.stream()
                .map(spec -> new AmplifiedBand(
                        spec.range,
                        spec.modes,
                        new GaussianNoise(
                                new UniformLine(
                                        spec,
                                        specs.stream()
                                                .filter(other -> !other.equals(spec))
                                                .collect(toList())),
                                spec.modes)))
                .collect(toList());
    }

    /** For a profile with one band. */
    public static UniformLine of(Spec spec) {
        return new UniformLine(spec, List.of());
    }

    public LineSystem figures() {
        return line;
    }

    @Override
    public double marginDb() {
        return line.get(Figure.MARGIN_DB);
    }

    @Override
    public Object kindOf(Mode mode) {
        return own.fullOf(mode);
    }

    @Override
    public double relativePowerDb(Mode mode) {
        return Decibels.of(own.watts(mode));
    }

    @Override
    public Optional<Band> passband(LinkTraits traits) {
        return Equipped.passband(own.range, traits, otherBands.isEmpty());
    }

    @Override
    public Passage along(Mode mode, LinkTraits traits, double lengthKm) {
        List<Stage> stages = new ArrayList<>(List.of(roadm().withNoise(noiseAt(Figure.ROADM_OSNR_DB, mode), 0)));
        stages.addAll(spans(
                mode,
                traits.spans().isEmpty() ? evenSpans(lengthKm) : traits.spans(),
                otherBands.stream()
                        .filter(other ->
                                Equipped.passband(other.range, traits, false).isPresent())
                        .collect(toList())));
        return new Passage(stages);
    }

    private Stage.Builder roadm() {
        return Stage.named("ROADM").adding(Impairment.PDL, line.get(Figure.ROADM_PDL_DB));
    }

    /** The figure is stated for the reference carrier, and one with more power has that much more. */
    private double noiseAt(Figure osnr, Mode mode) {
        return Decibels.noiseAt(line.get(osnr), mode.baudGBd().orElseThrow())
                * Decibels.watts(line.get(Figure.LAUNCH_DBM))
                / own.watts(mode);
    }

    @Override
    public List<Stage> adding(Mode mode, Network network, int node) {
        double ofMode = mode.optics().txOsnrDb().stream()
                .map(osnr -> Decibels.noiseAt(osnr, mode.baudGBd().orElseThrow()))
                .sum();
        return List.of(Stage.named("transmitter, add and drop")
                .withNoise(noiseAt(Figure.TRANSCEIVER_OSNR_DB, mode) + ofMode, 0));
    }

    @Override
    public List<Stage> dropping(Mode mode, Network network, int node) {
        return line.isUsual(Figure.ROADM_PDL_DB) ? List.of() : List.of(roadm().withNoise(0, 0));
    }

    @Override
    public List<Stage> access(Mode mode, double lengthKm) {
        return spans(mode, evenSpans(lengthKm), List.of());
    }

    @Override
    public boolean droops() {
        return false;
    }

    @Override
    public void inspect(Network network, Findings findings) {
        for (int number = 0; number < network.fibreCount(); number++) {
            List<LineElement> elements = network.fibreTraits(number).line();
            String link = network.linkId(Network.linkOf(number));
            if (elements.stream().anyMatch(LineElement::amplifies)) {
                findings.warn(
                        "The profile's own amplifiers and powers stand in for those that the network states. To judge those, give GNPy's equipment library as the profile.",
                        link);
            } else if (!elements.isEmpty()) {
                findings.warn("The network has no amplifiers, so the profile's are assumed after each span.", link);
            }
        }
    }

    private List<Span> evenSpans(double km) {
        int count = (int) Math.ceil(km / line.get(Figure.SPAN_KM) - 1e-9);
        return count <= 0 ? List.of() : Collections.nCopies(count, new Span(km / count, OptionalDouble.empty()));
    }

    private List<Stage> spans(Mode mode, List<Span> spans, List<Spec> beside) {
        Comb signal = own.fullOf(mode);
        Load worst = null;
        double most = -1;
        for (Load load : loads.computeIfAbsent(
                List.of(signal, beside),
                key -> otherBands.isEmpty() ? List.of(inMiddle(signal)) : underRaman(signal, beside))) {
            double sum = 0;
            double noise = 0;
            for (int i = 0; i < spans.size(); i++) {
                Span span = spans.get(i);
                if (i == 0
                        || span.lengthKm() != spans.get(i - 1).lengthKm()
                        || lossDb(span) != lossDb(spans.get(i - 1))) {
                    noise = amplifierNoise(signal, load, span) + load.interferenceByKm.applyAsDouble(span.lengthKm());
                }
                sum += noise;
            }
            if (sum > most) {
                most = sum;
                worst = load;
            }
        }
        Load load = requireNonNull(worst);
        return spans.stream()
                .map(span -> Stage.named("")
                        .launching(Decibels.of(1000 * signal.watts()))
                        .passing(span.lengthKm(), lossDb(span))
                        .amplified("span", line.get(Figure.NOISE_FIGURE_DB))
                        .adding(Impairment.DISPERSION, span.lengthKm() * fibre.dispersionIn(own.range))
                        .withNoise(
                                amplifierNoise(signal, load, span),
                                load.interferenceByKm.applyAsDouble(span.lengthKm())))
                .collect(toList());
    }

    private double lossDb(Span span) {
        return span.lossDb().orElse(span.lengthKm() * line.get(Figure.LOSS_DB_PER_KM));
    }

    private double amplifierNoise(Comb signal, Load load, Span span) {
        return Decibels.quantumNoise(load.frequencyTHz, signal.baudGBd())
                * Decibels.linear(line.get(Figure.NOISE_FIGURE_DB) + lossDb(span))
                / (signal.watts() * load.ramanGainByKm.applyAsDouble(span.lengthKm()));
    }

    /** With no Raman scattering the middle of the band is the worst place. */
    private Load inMiddle(Comb kind) {
        Comb signal = new Comb(own.range.centreTHz(), kind.spacingGHz(), 1, kind.baudGBd(), kind.watts());
        double eachSideGHz = (own.range.slots() * Decibels.REFERENCE_GHZ - kind.spacingGHz()) / 2;
        double worst = own.kinds().stream()
                .mapToDouble(
                        other -> KerrInterference.of(fibre, signal, around(signal, other, eachSideGHz, eachSideGHz)))
                .max()
                .orElseThrow();
        return new Load(signal.centreTHz(0), km -> worst * Math.pow(fibre.effectiveKm(km), 2), km -> 1);
    }

    private List<Load> underRaman(Comb kind, List<Spec> beside) {
        List<Comb> heaviest = beside.stream()
                .flatMap(other -> other.kinds().stream()
                        .max(comparingDouble(comb -> comb.count() * comb.watts()))
                        .or(() -> Optional.of(Comb.filling(
                                other.range, 50, REFERENCE_GBD, Decibels.watts(other.line.get(Figure.LAUNCH_DBM)))))
                        .stream())
                .collect(toList());
        double roomGHz = Math.max(0, own.range.slots() * Decibels.REFERENCE_GHZ - kind.spacingGHz());
        List<Load> all = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            // The steps are shorter near the edges, where the noise changes fastest.
            double belowGHz = roomGHz * (1 - Math.cos(Math.PI * step / STEPS)) / 2;
            double frequencyTHz = own.range.lowestTHz() + (belowGHz + kind.spacingGHz() / 2) / 1000;
            Comb signal = new Comb(frequencyTHz, kind.spacingGHz(), 1, kind.baudGBd(), kind.watts());
            for (Comb neighbours : own.kinds()) {
                for (List<Comb> full : RamanLoad.fillings(heaviest)) {
                    RamanLoad load = new RamanLoad(
                            fibre,
                            Stream.of(List.of(signal), around(signal, neighbours, belowGHz, roomGHz - belowGHz), full)
                                    .flatMap(List::stream)
                                    .collect(toList()));
                    double interference = load.interference(signal, 0);
                    all.add(new Load(
                            frequencyTHz,
                            km -> km > 0 ? interference : 0,
                            km -> load.gainOver(km).applyAsDouble(frequencyTHz)));
                }
            }
        }
        return all;
    }

    /** Neighbours of one kind that fill so much room below and above the signal. */
    private static List<Comb> around(Comb signal, Comb kind, double belowGHz, double aboveGHz) {
        double offsetTHz = (signal.spacingGHz() + kind.spacingGHz()) / 2000;
        return IntStream.of(-1, 1)
                .mapToObj(side -> new Comb(
                        signal.centreTHz(0) + side * offsetTHz,
                        side * kind.spacingGHz(),
                        (int) Math.ceil((side < 0 ? belowGHz : aboveGHz) / kind.spacingGHz() - 1e-9),
                        kind.baudGBd(),
                        kind.watts()))
                .collect(toList());
    }
}
