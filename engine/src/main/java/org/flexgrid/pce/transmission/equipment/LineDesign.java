package org.flexgrid.pce.transmission.equipment;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.network.LinkTraits;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Decibels;

/** The amplifiers that a line has in one band, each with its type and its gain. Immutable. */
final class LineDesign {
    final LineLayout layout;

    /** One after each span that has an amplifier. */
    final List<Setting> amplifiers = new ArrayList<>();

    /** For each span, the power with which the reference carrier enters it. */
    final double[] referenceDbm;

    private final EquipmentLibrary library;
    private final String letter;

    /** An amplifier as it is set. */
    static final class Setting {
        final AmplifierType type;
        final double gainDb;
        final double tiltDb;
        final double inputLossDb;
        final double outputLossDb;

        /** Whether the network leaves its type or its gain open. */
        final boolean isAssumed;

        private Setting(AmplifierType type, LineElement stated, double gainDb, boolean isAssumed) {
            this.type = type;
            this.gainDb = gainDb;
            this.tiltDb = stated.figure("tilt_target").orElse(0);
            this.inputLossDb = stated.figure("in_voa").orElse(0);
            this.outputLossDb = stated.figure("out_voa").orElse(0);
            this.isAssumed = isAssumed;
        }
    }

    /** The line has a {@link #passband} in the band. */
    LineDesign(LineLayout layout, EquipmentLibrary library, Band band) {
        this.layout = layout;
        this.library = library;
        this.letter = AmplifiedBand.nameOf(band);
        referenceDbm = new double[layout.spans.size()];
        double dbm = layout.roadm.targetDbm(library.reference());
        for (int span = 0; span < referenceDbm.length; span++) {
            referenceDbm[span] = dbm;
            dbm -= layout.spans.get(span).lossDb();
            Optional<LineElement> amplifier = layout.spans.get(span).amplifier;
            if (amplifier.isPresent()) {
                Setting setting = set(
                        amplifier.get(),
                        dbm,
                        span == 0
                                ? layout.roadm.boosters
                                : span == referenceDbm.length - 1 ? layout.roadm.preamplifiers : List.of());
                amplifiers.add(setting);
                dbm += setting.gainDb - setting.inputLossDb - setting.outputLossDb;
            }
        }
    }

    /** What all of a fibre's amplifiers pass of the band. One with no type is for the library's usual band, unless the fibre states its bands. */
    static Optional<Band> passband(LinkTraits traits, EquipmentLibrary library, Band band) {
        String name = AmplifiedBand.nameOf(band);
        boolean isMeant = traits.bands().isEmpty()
                ? name.equals(library.usualBand())
                : traits.bands().contains(name);
        Optional<Band> passed = Optional.of(band)
                .filter(any -> isMeant
                        || (traits.bands().isEmpty() && traits.line().stream().anyMatch(LineElement::amplifies)));
        for (LineElement element : traits.line()) {
            List<AmplifierType> types = types(element, library);
            if (!types.isEmpty()) {
                Optional<Band> own = typeFor(types, name).flatMap(type -> type.spectrum.passband);
                passed = passed.flatMap(soFar -> own.flatMap(part -> soFar.within(part.lowEdge(), part.highEdge())));
            } else if (element.kind() == LineElement.Kind.AMPLIFIER && !isMeant) {
                return Optional.empty();
            }
        }
        return passed.filter(any -> all(library, name).findAny().isPresent());
    }

    private static List<AmplifierType> types(LineElement element, EquipmentLibrary library) {
        if (element.amplifiers().isEmpty()) {
            return element.amplifies() ? library.amplifiers.getOrDefault(element.variety(), List.of()) : List.of();
        }
        return element.amplifiers().stream()
                .flatMap(part -> types(part, library).stream())
                .collect(toList());
    }

    private static Stream<AmplifierType> all(EquipmentLibrary library, String letter) {
        return library.amplifiers.values().stream()
                .flatMap(List::stream)
                .filter(type -> type.spectrum.letter.equals(letter));
    }

    private Optional<AmplifierType> statedType(LineElement element) {
        return typeFor(types(element, library), letter);
    }

    private static Optional<AmplifierType> typeFor(List<AmplifierType> types, String letter) {
        for (AmplifierType type : types) {
            if (type.spectrum.letter.equals(letter)) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** In GNPy's power mode "delta_p" sets the output, and the gain follows from it. With neither stated, the output is the reference power. */
    private Setting set(LineElement element, double arrivingDbm, List<String> allowed) {
        LineElement own = element.amplifiers().stream()
                .filter(part -> statedType(part).isPresent())
                .findFirst()
                .orElse(element);
        double inputDbm = arrivingDbm - own.figure("in_voa").orElse(0);
        boolean byPower =
                library.rule("power_mode") > 0 && own.figure("delta_p").isPresent();
        double gainDb = byPower || own.figure("gain_target").isEmpty()
                ? library.rule("power_dbm")
                        + own.figure("delta_p").orElse(own.figure("out_voa").orElse(0))
                        - inputDbm
                : own.figure("gain_target").getAsDouble();
        Optional<AmplifierType> stated = statedType(own);
        AmplifierType type = stated.orElseGet(() -> quietest(gainDb, inputDbm, allowed));
        double mostDb =
                type.mostDbm() - inputDbm - Decibels.of(library.reference().count());
        return new Setting(
                type,
                own,
                Math.min(gainDb, mostDb),
                stated.isEmpty() || (!byPower && own.figure("gain_target").isEmpty()));
    }

    /** Of those that may stand there and have the gain, or else come nearest to it. */
    private AmplifierType quietest(double gainDb, double inputDbm, List<String> allowed) {
        Comparator<AmplifierType> barred =
                comparing(type -> allowed.isEmpty() ? !type.isForDesign : !allowed.contains(type.name));
        return all(library, letter)
                .min(barred.thenComparingDouble(
                                type -> Math.max(0, gainDb - type.flatGainDb() - library.rule("target_extended_gain")))
                        .thenComparingDouble(type -> type.noiseFigure().at(gainDb, inputDbm)))
                .orElseThrow();
    }
}
