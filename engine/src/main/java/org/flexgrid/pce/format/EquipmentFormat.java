package org.flexgrid.pce.format;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.transmission.equipment.EquipmentLibrary;
import org.flexgrid.pce.transmission.equipment.RoadmType;

/** Reads a profile's "equipment": all of GNPy's library but its transceivers. */
final class EquipmentFormat {
    private static final List<String> OF_FIBRE =
            List.of("dispersion", "dispersion_slope", "effective_area", "gamma", "pmd_coef");
    private static final List<String> OF_ROADM = List.of("add_drop_osnr", "pmd", "pdl");
    private static final List<String> OF_SPAN = List.of("padding", "EOL", "con_in", "con_out", "target_extended_gain");
    private static final List<String> OF_SIGNAL = List.of("power_dbm", "tx_power_dbm", "tx_osnr", "sys_margins");
    private static final List<String> ABOVE_ZERO =
            List.of("effective_area", "gamma", "target_psd_out_mWperGHz", "target_out_mWperSlotWidth");
    private static final String PATHS = "roadm-path-impairments";
    private static final double MAX_FIGURE = 1000;

    private static final Map<String, List<String>> KEYS = Map.of(
            "Edfa", AmplifierFormat.KEYS,
            "Fiber", keys(OF_FIBRE, ""),
            "Roadm", keys(OF_ROADM, String.join(" ", RoadmType.POWER_TARGETS) + " restrictions " + PATHS),
            "Span", keys(OF_SPAN, "power_mode max_length length_units"),
            "SI", keys(OF_SIGNAL, "f_min f_max baud_rate spacing"));

    /** They steer GNPy's own design or its sweeps, or change nothing in its closed form. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            ("out_voa_auto delta_power_range_db delta_power_range_dict_db max_fiber_lineic_loss_for_raman max_loss span_loss_ref"
                            + " power_slope voa_margin voa_step power_range_db power_range_dict_db roll_off use_si_channel_count_for_design")
                    .split(" "));

    private static final List<String> UNMODELLED =
            List.of("dispersion_per_frequency", "ref_wavelength", "ref_frequency");

    private EquipmentFormat() {}

    private static List<String> keys(List<String> figures, String others) {
        return Stream.concat(figures.stream(), Stream.of(("type_variety " + others).split(" ")))
                .collect(toList());
    }

    static EquipmentLibrary read(Element json, Notes notes) {
        List<Element> kept = new ArrayList<>();
        for (String section : new TreeSet<>(KEYS.keySet())) {
            List<String> keys = requireNonNull(KEYS.get(section));
            List<Element> entries = json.get(section).items();
            if (entries.isEmpty()) {
                throw json.get(section).error(section + " has no entry, and needs one.");
            }
            for (Element entry : entries) {
                entry.find(UNMODELLED.toArray(new String[0])).ifPresent(field -> {
                    throw field.error(Words.quote(field.key()) + " is not modelled. State the dispersion at 1550 nm.");
                });
                notes.unusedBesides(entry.keeping(field -> !WITHOUT_EFFECT.contains(field.key())), section, keys);
            }
            kept.add(json.list(
                    section,
                    entries.stream()
                            .map(entry -> entry.keeping(field -> keys.stream().anyMatch(field.key()::equalsIgnoreCase)))
                            .collect(toList())));
        }
        // A fibre with Raman pumps is refused where the network has one, and one without is a plain fibre.
        notes.unusedBesides(json.keeping(section -> !section.key().equals("RamanFiber")), "the file", KEYS.keySet());
        AmplifierFormat amplifiers = new AmplifierFormat(byName(json, "Edfa", entry -> entry));
        return new EquipmentLibrary(
                byName(json, "Edfa", amplifiers::read),
                byName(json, "Fiber", entry -> figures(entry, OF_FIBRE)),
                byName(json, "Roadm", EquipmentFormat::roadm),
                rules(usual(json, "Span"), usual(json, "SI")),
                write(json.object("", kept)).toString(),
                notes.all());
    }

    static JsonNode write(Element equipment) {
        return Json.of(equipment, key -> key.matches(".*(variety(_list)?|amplifiers)"));
    }

    /** As in GNPy, a later entry replaces an earlier one of its name. */
    private static <T> Map<String, T> byName(Element json, String section, Function<Element, T> reader) {
        Map<String, Element> entries = new LinkedHashMap<>();
        json.get(section)
                .items()
                .forEach(entry -> entries.put(
                        entry.find("type_variety").map(Element::name).orElse(EquipmentLibrary.DEFAULT), entry));
        Map<String, T> read = new LinkedHashMap<>();
        entries.forEach((name, entry) -> read.put(name, reader.apply(entry)));
        return read;
    }

    private static Element usual(Element json, String section) {
        return byName(json, section, entry -> entry)
                .getOrDefault(
                        EquipmentLibrary.DEFAULT, json.get(section).items().get(0));
    }

    /** Those of these keys that it has. */
    static Map<String, Double> figures(Element entry, List<String> keys) {
        Map<String, Double> figures = new HashMap<>();
        keys.forEach(key -> entry.find(key)
                .ifPresent(value -> figures.put(
                        key,
                        ABOVE_ZERO.contains(key)
                                ? value.positive(MAX_FIGURE)
                                : value.within(-MAX_FIGURE, MAX_FIGURE))));
        return figures;
    }

    static double hertz(Element frequency) {
        if (frequency.number() < 150e12 || frequency.number() > 250e12) {
            throw frequency.invalid("in Hz, from 150e12 to 250e12");
        }
        return frequency.number();
    }

    /** A baud rate or a spacing. */
    static double width(Element value) {
        if (value.number() < 1e9 || value.number() > 1e13) {
            throw value.invalid("in Hz, from 1e9 to 1e13");
        }
        return value.number();
    }

    private static Map<String, Double> rules(Element span, Element signal) {
        Map<String, Double> rules = figures(span, OF_SPAN);
        rules.putAll(figures(signal, OF_SIGNAL));
        Stream.of("f_min", "f_max").forEach(key -> rules.put(key, hertz(signal.get(key))));
        Stream.of("baud_rate", "spacing").forEach(key -> rules.put(key, width(signal.get(key))));
        rules.put("power_mode", span.find("power_mode").map(Element::flag).orElse(true) ? 1.0 : 0.0);
        double perKm = span.find("length_units").map(Element::text).orElse("km").equals("m") ? 1000 : 1;
        span.find("max_length").ifPresent(length -> rules.put("max_length", length.positive(Double.MAX_VALUE) / perKm));
        return rules;
    }

    private static RoadmType roadm(Element entry) {
        Map<String, Double> figures = figures(entry, RoadmType.POWER_TARGETS);
        if (figures.size() != 1) {
            throw entry.error("a Roadm needs exactly one of " + String.join(", ", RoadmType.POWER_TARGETS) + ".");
        }
        figures.putAll(figures(entry, OF_ROADM));
        // Of each kind of path the first counts, as in GNPy, with the worst of its frequencies.
        for (String kind : List.of("express", "add", "drop")) {
            List<Element> ranges = entry.itemsOf(PATHS).stream()
                    .map(path -> path.itemsOf("roadm-" + kind + "-path"))
                    .filter(given -> !given.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            for (Element range : ranges) {
                figures(
                                range,
                                kind.equals("drop")
                                        ? List.of(RoadmType.PATH_PMD, RoadmType.PATH_PDL)
                                        : List.of(RoadmType.PATH_PMD, RoadmType.PATH_PDL, RoadmType.PATH_LOSS))
                        .forEach((key, value) -> figures.merge(key, value, Math::max));
                figures(range, List.of("roadm-osnr")).forEach((key, value) -> {
                    if (kind.equals("express")) {
                        throw range.error("\"roadm-osnr\" on an express path is not modelled.");
                    }
                    figures.merge(kind.equals("add") ? RoadmType.ADD_OSNR : RoadmType.DROP_OSNR, value, Math::min);
                });
            }
        }
        return new RoadmType(
                figures, restricted(entry, "booster_variety_list"), restricted(entry, "preamp_variety_list"));
    }

    private static List<String> restricted(Element roadm, String key) {
        return roadm.below("restrictions", key).stream()
                .flatMap(list -> list.names().stream())
                .collect(toList());
    }
}
