package org.flexgrid.pce.transmission.equipment;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Comb;
import org.flexgrid.pce.transmission.Decibels;
import org.flexgrid.pce.transmission.Impairment;
import org.flexgrid.pce.transmission.RamanLoad;
import org.flexgrid.pce.transmission.Stage;

/** Follows every carrier of a full band along one designed line. Not thread-safe. */
final class Propagation {
    private static final double MASK_GHZ = 50;

    private final LineDesign design;
    private final Comb comb;
    private final Band band;
    private final Interference interference;
    private final double[] watts;

    /** By carrier, all the noise so far, over its power. */
    private final double[] noise;

    private final double[] ramanGain;
    private final List<Stage.Builder> stages = new ArrayList<>();
    private final List<double[]> linear = new ArrayList<>();
    private final List<double[]> nonlinear = new ArrayList<>();

    /**
     * @param comb the carriers, with the power that the ROADM gives them
     * @param beside for a line with several bands: by span, what the other bands carry into it
     */
    Propagation(
            LineDesign design,
            Band band,
            Comb comb,
            Interference interference,
            Optional<IntFunction<List<Comb>>> beside) {
        this.design = design;
        this.band = band;
        this.comb = comb;
        this.interference = interference;
        watts = new double[comb.count()];
        noise = new double[comb.count()];
        ramanGain = new double[comb.count()];
        Arrays.fill(watts, comb.watts());
        for (int span = 0; span < design.layout.spans.size(); span++) {
            int number = span;
            pass(span, beside.map(others -> others.apply(number)));
        }
    }

    private void pass(int span, Optional<List<Comb>> beside) {
        Stage.Builder stage = Stage.named("no amplifier").launching(Decibels.of(1000 * meanWatts()));
        double[] fromFibre = new double[watts.length];
        double[] fromAmplifier = new double[watts.length];
        Arrays.fill(ramanGain, 1);
        double lostDb = 0;
        for (FibreSection section : design.layout.spans.get(span).sections) {
            attenuate(section.inputDb);
            if (section.lengthKm > 0) {
                double left = Decibels.linear(-lostDb - section.inputDb);
                interfere(
                        section,
                        fromFibre,
                        beside.map(others -> others.stream()
                                .map(other -> other.at(left * other.watts()))
                                .collect(toList())));
            }
            attenuate(section.lossDb - section.inputDb);
            lostDb += section.lossDb;
            stage.passing(section.lengthKm, section.lossDb)
                    .adding(Impairment.DISPERSION, section.lengthKm * section.type.dispersionIn(band))
                    .adding(Impairment.PMD, section.pmdPs);
        }
        Arrays.setAll(noise, i -> noise[i] + fromFibre[i]);
        if (span < design.amplifiers.size()) {
            amplify(design.amplifiers.get(span), stage, fromAmplifier, beside.isPresent());
        }
        stages.add(stage);
        linear.add(fromAmplifier);
        nonlinear.add(fromFibre);
    }

    private double meanWatts() {
        double sum = 0;
        for (double one : watts) {
            sum += one;
        }
        return sum / watts.length;
    }

    private void attenuate(double decibels) {
        double factor = Decibels.linear(-decibels);
        for (int i = 0; i < watts.length; i++) {
            watts[i] *= factor;
        }
    }

    /** A carrier's nearest neighbours have about its own power, but a weak one also suffers from the stronger ones farther off. */
    private void interfere(FibreSection section, double[] into, Optional<List<Comb>> beside) {
        double[] perWattSquared;
        double scale = 1;
        if (beside.isPresent()) {
            List<Comb> load = new ArrayList<>(List.of(comb.at(meanWatts())));
            load.addAll(beside.get());
            perWattSquared = interference.underRaman(section, load);
            DoubleUnaryOperator gain = new RamanLoad(section.type, load).gainOver(section.lengthKm);
            Arrays.setAll(ramanGain, i -> ramanGain[i] * gain.applyAsDouble(comb.centreTHz(i)));
        } else {
            perWattSquared = interference.alone(section, comb);
            scale = Math.pow(section.type.effectiveKm(section.lengthKm), 2);
        }
        double mean = meanWatts();
        for (int i = 0; i < watts.length; i++) {
            into[i] += scale * perWattSquared[i] * watts[i] * Math.max(watts[i], mean);
        }
    }

    /** Under Raman scattering its tilt is taken to undo just what that did. */
    private void amplify(LineDesign.Setting amplifier, Stage.Builder stage, double[] into, boolean underRaman) {
        AmplifierType type = amplifier.type;
        attenuate(amplifier.inputLossDb);
        double total = 0;
        for (int i = 0; i < watts.length; i++) {
            total += watts[i] * (1 + noise[i]);
        }
        double totalDbm = Decibels.of(1000 * total);
        double gainDb = Math.min(amplifier.gainDb, type.mostDbm() - totalDbm);
        double figureDb =
                type.noiseFigure().at(gainDb, totalDbm + Decibels.of(MASK_GHZ / comb.spacingGHz() / watts.length));
        double figure = Decibels.linear(figureDb);
        boolean hasRipple = type.spectrum.hasRipple();
        for (int i = 0; i < watts.length; i++) {
            double frequencyTHz = comb.centreTHz(i);
            double own = hasRipple ? figure * Decibels.linear(type.spectrum.noiseDb(frequencyTHz)) : figure;
            into[i] = own * Decibels.quantumNoise(frequencyTHz, comb.baudGBd()) / (watts[i] * ramanGain[i]);
            noise[i] += into[i];
        }
        double tiltDb = underRaman ? 0 : amplifier.tiltDb;
        if (hasRipple || tiltDb != 0) {
            double before = meanWatts();
            Arrays.setAll(watts, i -> watts[i] * Decibels.linear(type.spectrum.gainDb(comb.centreTHz(i), tiltDb)));
            attenuate(Decibels.of(meanWatts() / before));
        }
        attenuate(amplifier.outputLossDb - gainDb);
        stage.amplified(type.name + (amplifier.isAssumed ? " (assumed)" : ""), figureDb)
                .adding(Impairment.PMD, 1e12 * type.figure("pmd"))
                .adding(Impairment.PDL, type.figure("pdl"));
    }

    private int worstCarrier() {
        int worst = 0;
        for (int i = 1; i < noise.length; i++) {
            worst = noise[i] > noise[worst] ? i : worst;
        }
        return worst;
    }

    double worstNoise() {
        return noise[worstCarrier()];
    }

    /** Those of the worst carrier. */
    List<Stage> stages() {
        int worst = worstCarrier();
        return IntStream.range(0, stages.size())
                .mapToObj(span -> stages.get(span)
                        .withNoise(linear.get(span)[worst], nonlinear.get(span)[worst]))
                .collect(toList());
    }

    /** The least that a carrier has at the end. */
    double deliveredMw() {
        return 1000 * Arrays.stream(watts).min().orElseThrow();
    }
}
