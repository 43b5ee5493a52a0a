package org.flexgrid.pce.format.network;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.LineElement;
import org.flexgrid.pce.network.LineElement.Kind;
import org.flexgrid.pce.transmission.equipment.RoadmType;

/** Reads and writes the elements of a fibre's "line". GNPy's own elements can be read as they are. */
final class LineFormat {
    static final List<String> POWER_TARGETS = RoadmType.POWER_TARGETS;

    private static final double MAX_DB = 200;
    private static final List<String> OF_AMPLIFIER =
            List.of("gain_target", "delta_p", "tilt_target", "out_voa", "in_voa");
    private static final Map<Kind, List<String>> FIGURES = Map.of(
            Kind.ROADM,
            Stream.concat(POWER_TARGETS.stream(), Stream.of("add_drop_osnr", "pmd", "pdl"))
                    .collect(toList()),
            Kind.FIBRE,
            List.of(
                    "att_in",
                    "con_in",
                    "con_out",
                    "lumped_loss",
                    "dispersion",
                    "dispersion_slope",
                    "effective_area",
                    "gamma",
                    "pmd_coef"),
            Kind.FUSED,
            List.of("loss"),
            Kind.AMPLIFIER,
            OF_AMPLIFIER,
            Kind.MULTIBAND_AMPLIFIER,
            List.of());

    private static final List<String> ABOVE_ZERO =
            List.of("target_psd_out_mWperGHz", "target_out_mWperSlotWidth", "effective_area", "gamma");
    private static final List<String> OF_FIBRE =
            List.of("length", "length_units", "loss_coef", "loss_coef_per_frequency", "lumped_losses");
    private static final List<String> OF_ALL = List.of("type", "uid", "type_variety", "amplifiers", "unmodelled");
    private static final List<String> UNMODELLED = List.of(
            "raman_pumps",
            "dispersion_per_frequency",
            "ref_wavelength",
            "ref_frequency",
            "per_degree_impairments",
            "roadm-path-impairments");

    private LineFormat() {}

    static LineElement read(Element json) {
        return read(json, kind(json));
    }

    static Kind kind(Element json) {
        String type = json.get("type").text().replaceFirst("(?i)^RamanFiber$", "Fiber");
        return json.get("type")
                .locate(() -> Words.choice("type", type, List.of(Kind.values()), kind -> kind.type.replace('_', '-')));
    }

    /** The keys that count, whether they stand in the element, its "params" or its "operational". */
    static List<String> keys(Kind kind) {
        return Stream.of(
                        OF_ALL,
                        requireNonNull(FIGURES.get(kind)),
                        kind == Kind.FIBRE ? OF_FIBRE : List.<String>of(),
                        UNMODELLED)
                .flatMap(List::stream)
                .collect(toList());
    }

    private static LineElement read(Element json, Kind kind) {
        Element fields = flat(json);
        fields.allowOnly(keys(kind));
        Map<String, Double> figures = new LinkedHashMap<>();
        if (kind == Kind.FIBRE) {
            figures.put("length", GnpySpans.lengthKm(fields));
            figures.put("loss_coef", GnpySpans.dbPerKm(fields));
            fields.itemsOf("lumped_losses")
                    .forEach(lumped ->
                            figures.merge("lumped_loss", lumped.get("loss").number(), Double::sum));
        }
        for (String key : requireNonNull(FIGURES.get(kind))) {
            fields.find(key)
                    .ifPresent(value -> figures.put(
                            key, ABOVE_ZERO.contains(key) ? value.positive(MAX_DB) : value.within(-MAX_DB, MAX_DB)));
        }
        if (POWER_TARGETS.stream().filter(figures::containsKey).count() > 1) {
            throw json.error("a ROADM has only one of " + String.join(", ", POWER_TARGETS) + ".");
        }
        List<String> unmodelled =
                new ArrayList<>(fields.find("unmodelled").map(Element::names).orElse(List.of()));
        UNMODELLED.stream().filter(key -> fields.find(key).isPresent()).forEach(unmodelled::add);
        return new LineElement(
                kind,
                fields.find("uid").map(Element::text).orElse(""),
                fields.find("type_variety").map(Element::text).orElse(""),
                figures,
                fields.itemsOf("amplifiers").stream()
                        .map(part -> read(part, Kind.AMPLIFIER))
                        .collect(toList()),
                unmodelled,
                json.error("").getMessage());
    }

    /** With the fields of its "params" and "operational" among its own, and with none that is empty. */
    static Element flat(Element json) {
        return json.object(
                json.key(),
                json.fields().stream()
                        .flatMap(field -> field.isObject() && field.key().matches("(?i)params|operational")
                                ? field.fields().stream()
                                : Stream.of(field))
                        .filter(field -> !field.isBlank() && !field.key().equalsIgnoreCase("metadata"))
                        .collect(toList()));
    }

    static ObjectNode write(LineElement element) {
        ObjectNode json = Json.object().put("type", element.kind().type);
        if (!element.uid().isEmpty()) {
            json.put("uid", element.uid());
        }
        if (!element.variety().isEmpty()) {
            json.put("type_variety", element.variety());
        }
        element.figures().forEach((key, value) -> json.set(key, Json.number(value)));
        element.amplifiers().forEach(part -> json.withArray("amplifiers").add(write(part)));
        element.unmodelled().forEach(key -> json.withArray("unmodelled").add(key));
        return json;
    }
}
