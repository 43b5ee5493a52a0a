package org.flexgrid.pce.format;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.transmission.equipment.AmplifierType;
import org.flexgrid.pce.transmission.equipment.GainSpectrum;
import org.flexgrid.pce.transmission.equipment.NoiseFigure;

/** Reads the entries under "Edfa" in GNPy's equipment library. */
final class AmplifierFormat {
    static final List<String> KEYS = List.of(
            ("type_variety type_def gain_flatmax gain_min p_max nf0 nf_min nf_max nf_coef nf_fit_coeff f_min f_max gain_ripple"
                            + " nf_ripple dgt pmd pdl preamp_variety booster_variety amplifiers allowed_for_design raman")
                    .split(" "));

    /** What GNPy's amplifiers pass where they do not say. */
    private static final double USUAL_LOWEST_HZ = 191.275e12;

    private static final double USUAL_HIGHEST_HZ = 196.125e12;
    private static final double MAX_DB = 100;

    private final Map<String, Element> byName;

    AmplifierFormat(Map<String, Element> byName) {
        this.byName = byName;
    }

    /** A multiband amplifier has one type for each band. */
    List<AmplifierType> read(Element entry) {
        return is(entry, "multi_band")
                ? entry.get("amplifiers").items().stream()
                        .map(name -> single(cited(name, "multi_band")))
                        .collect(toList())
                : List.of(single(entry));
    }

    private static boolean is(Element entry, String model) {
        return model(entry).equals(model);
    }

    private static String model(Element entry) {
        return entry.find("type_def").map(Element::text).orElse("variable_gain");
    }

    private Element cited(Element name, String... barred) {
        Element entry = byName.get(name.text());
        if (entry == null || Stream.of(barred).anyMatch(model -> is(entry, model))) {
            throw name.invalid(
                    "the type_variety of an amplifier of this library that is not " + String.join(" or ", barred));
        }
        return entry;
    }

    private AmplifierType single(Element entry) {
        Map<String, Double> figures = EquipmentFormat.figures(entry, List.of("gain_flatmax", "p_max", "pmd", "pdl"));
        NoiseFigure noiseFigure;
        if (is(entry, "dual_stage")) {
            AmplifierType first = single(cited(entry.get("preamp_variety"), "dual_stage", "multi_band"));
            AmplifierType second = single(cited(entry.get("booster_variety"), "dual_stage", "multi_band"));
            noiseFigure = NoiseFigure.cascade(first.noiseFigure(), first.flatGainDb(), second.noiseFigure());
            figures.put("gain_flatmax", first.flatGainDb() + second.flatGainDb());
            figures.put("p_max", second.mostDbm());
        } else {
            figures.put("p_max", decibels(entry, "p_max"));
            noiseFigure = noiseFigure(entry, decibels(entry, "gain_flatmax")).paddedTo(decibels(entry, "gain_min"));
        }
        double lowestHz = entry.findNumber("f_min", EquipmentFormat::hertz).orElse(USUAL_LOWEST_HZ);
        double highestHz = entry.findNumber("f_max", EquipmentFormat::hertz).orElse(USUAL_HIGHEST_HZ);
        if (lowestHz >= highestHz) {
            throw entry.error("the amplifier's f_max must be above its f_min.");
        }
        double[] gainRipple = numbers(entry, "gain_ripple");
        double[] noiseRipple = numbers(entry, "nf_ripple");
        double[] tiltShape = numbers(entry, "dgt");
        return new AmplifierType(
                entry.get("type_variety").name(),
                noiseFigure,
                entry.locate(
                        () -> new GainSpectrum(lowestHz / 1e12, highestHz / 1e12, gainRipple, noiseRipple, tiltShape)),
                figures,
                isSet(entry, "allowed_for_design") && !isSet(entry, "raman"));
    }

    private static boolean isSet(Element entry, String key) {
        return entry.find(key).map(Element::flag).orElse(false);
    }

    private static NoiseFigure noiseFigure(Element entry, double flatGainDb) {
        switch (model(entry)) {
            case "fixed_gain":
                return NoiseFigure.fixed(decibels(entry, "nf0"));
            case "variable_gain":
                if (decibels(entry, "nf_max") < decibels(entry, "nf_min")) {
                    throw entry.get("nf_max").invalid("at least nf_min");
                }
                return NoiseFigure.variableGain(
                        decibels(entry, "gain_min"), flatGainDb, decibels(entry, "nf_max"), decibels(entry, "nf_min"));
            case "advanced_model":
                return NoiseFigure.fitted(flatGainDb, coefficients(entry, "nf_fit_coeff"));
            case "openroadm":
                return NoiseFigure.openRoadm(coefficients(entry, "nf_coef"));
            case "openroadm_preamp":
                return NoiseFigure.openRoadmPreamplifier();
            case "openroadm_booster":
                // Its noise is part of the preamplifier's mask.
                return NoiseFigure.fixed(Double.NEGATIVE_INFINITY);
            default:
                throw entry.get("type_def")
                        .invalid(
                                "one that is modelled: fixed_gain, variable_gain, advanced_model, openroadm, openroadm_preamp, openroadm_booster, dual_stage or multi_band");
        }
    }

    private static double decibels(Element entry, String key) {
        return entry.get(key).within(-MAX_DB, MAX_DB);
    }

    private static double[] numbers(Element entry, String key) {
        return entry.itemsOf(key).stream()
                .mapToDouble(value -> value.within(-MAX_DB, MAX_DB))
                .toArray();
    }

    /** The YANG form gives each with its place in the list. */
    private static double[] coefficients(Element entry, String key) {
        List<Element> items = entry.get(key).items();
        if (items.isEmpty()) {
            throw entry.get(key).error(key + " has no coefficients.");
        }
        return items.stream()
                .sorted(comparingDouble(
                        item -> item.isObject() ? item.get("coef_order").number() : 0))
                .mapToDouble(item -> (item.isObject() ? item.get("nf_coef") : item).within(-1000, 1000))
                .toArray();
    }
}
