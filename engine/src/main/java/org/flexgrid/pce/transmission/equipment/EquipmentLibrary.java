package org.flexgrid.pce.transmission.equipment;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.spectrum.BandLetter;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.Comb;
import org.flexgrid.pce.transmission.Decibels;
import org.flexgrid.pce.transmission.Mode;

/** The types of amplifier, fibre and ROADM that a network's elements name, and the rules that its lines follow. Immutable. */
public final class EquipmentLibrary {
    /** The name of a type that states none. */
    public static final String DEFAULT = "default";

    /** A multiband amplifier has one for each band. */
    final Map<String, List<AmplifierType>> amplifiers;

    final Map<String, Map<String, Double>> fibres;
    final Map<String, RoadmType> roadms;
    final List<String> notes;
    private final Map<String, Double> rules;
    private final String json;

    /**
     * @param fibres with GNPy's keys and units
     * @param rules the figures of GNPy's "Span" and "SI", with "max_length" in km and "power_mode" as 0 or 1
     * @param json from which it can be read again
     * @param notes what its reader left out
     */
    public EquipmentLibrary(
            Map<String, List<AmplifierType>> amplifiers,
            Map<String, Map<String, Double>> fibres,
            Map<String, RoadmType> roadms,
            Map<String, Double> rules,
            String json,
            List<String> notes) {
        this.amplifiers = new LinkedHashMap<>(amplifiers);
        this.fibres = new LinkedHashMap<>(fibres);
        this.roadms = new LinkedHashMap<>(roadms);
        this.rules = Map.copyOf(rules);
        this.json = json;
        this.notes = List.copyOf(notes);
    }

    public String json() {
        return json;
    }

    double rule(String key) {
        return rules.getOrDefault(key, 0.0);
    }

    OptionalDouble statedRule(String key) {
        return rules.containsKey(key) ? OptionalDouble.of(rule(key)) : OptionalDouble.empty();
    }

    /** The carriers for which the lines were designed. */
    Comb reference() {
        return new Comb(
                rule("f_min") / 1e12,
                rule("spacing") / 1e9,
                (int) Math.max(1, (rule("f_max") - rule("f_min")) / rule("spacing")),
                rule("baud_rate") / 1e9,
                Decibels.watts(rule("power_dbm")));
    }

    /** That of a line which says nothing of its bands. */
    String usualBand() {
        return BandLetter.at((rule("f_min") + rule("f_max")) / 2e12).name();
    }

    /** For each letter, all that its amplifiers pass, less the edges to which no mode tunes. The usual band comes first. */
    public List<Band> bands(List<Mode> modes) {
        List<Band> bands = new ArrayList<>();
        Map<String, Band> byLetter = amplifiers.values().stream()
                .flatMap(List::stream)
                .flatMap(type -> type.spectrum.passband.stream())
                .collect(toMap(AmplifiedBand::nameOf, band -> band, Band::joinedWith));
        int above = Integer.MAX_VALUE;
        for (Band whole : byLetter.values().stream()
                .sorted(comparingInt(band -> -band.highEdge()))
                .collect(toList())) {
            Optional<Band> own = whole.within(Integer.MIN_VALUE, above).map(band -> tuned(band, modes));
            own.ifPresent(band -> bands.add(AmplifiedBand.nameOf(band).equals(usualBand()) ? 0 : bands.size(), band));
            above = own.map(Band::lowEdge).orElse(above);
        }
        return bands;
    }

    /** Of the modes with one tuning range the narrowest sets the edges, so that each of them can start on any slot. */
    private static Band tuned(Band band, List<Mode> modes) {
        return modes.stream()
                .collect(toMap(
                        mode -> List.of(mode.optics().lowestTHz(), mode.optics().highestTHz()),
                        mode -> mode,
                        BinaryOperator.minBy(comparingInt(Mode::carrierSlots))))
                .values()
                .stream()
                .flatMap(mode -> mode.tunablePart(band).stream())
                .reduce(Band::joinedWith)
                .filter(part -> AmplifiedBand.nameOf(part).equals(AmplifiedBand.nameOf(band)))
                .orElse(band);
    }

    /** Empty where the library lacks its type. */
    Optional<RoadmType> roadm(LineElement roadm) {
        return Optional.ofNullable(roadms.get(roadm.variety().isEmpty() ? DEFAULT : roadm.variety()))
                .or(() -> roadms.values().stream()
                        .filter(any -> roadm.variety().isEmpty())
                        .findFirst())
                .map(type -> type.as(roadm));
    }

    /** With its type's figures where it has none of its own. One that names no type has the first. */
    Optional<LineElement> fibre(LineElement fibre) {
        return Optional.ofNullable(fibres.get(fibre.variety()))
                .or(() -> fibres.values().stream()
                        .filter(any -> fibre.variety().isEmpty())
                        .findFirst())
                .map(type -> {
                    Map<String, Double> missing = new HashMap<>(type);
                    missing.keySet().removeAll(fibre.figures().keySet());
                    if (fibre.figure("gamma").isPresent()) {
                        missing.remove("effective_area");
                    }
                    return fibre.with(missing);
                });
    }

    /** Why the element cannot be modelled. */
    Optional<String> fault(LineElement element) {
        if (!element.unmodelled().isEmpty()) {
            return Optional.of(element.describe() + " has "
                    + Words.quote(element.unmodelled().get(0))
                    + ", which the noise model does not know. Take it out, or use a profile with reaches.");
        }
        Set<String> known = element.amplifies()
                ? amplifiers.keySet()
                : element.kind() == LineElement.Kind.FIBRE ? fibres.keySet() : roadms.keySet();
        if (element.kind() != LineElement.Kind.FUSED && isTyped(element) && !known.contains(element.variety())) {
            return Optional.of(element.describe() + " has the type_variety " + Words.quote(element.variety())
                    + ", which the equipment library lacks." + Words.didYouMean(element.variety(), known));
        }
        return element.amplifiers().stream()
                .flatMap(part -> fault(part).stream())
                .findFirst();
    }

    static boolean isTyped(LineElement element) {
        return !element.variety().isEmpty()
                && !(element.amplifies() && element.variety().equals(DEFAULT));
    }
}
