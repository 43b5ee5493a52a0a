package org.flexgrid.pce.format;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.transmission.Impairment;

/** Turns GNPy's equipment library into a profile that needs no other file. Each value keeps its own line. */
final class GnpyLibrary {
    private static final List<String> SIDE_FILES = List.of("advanced_config_from_json", "default_config_from_json");
    private static final Map<Impairment, String> IMPAIRMENTS =
            Map.of(Impairment.DISPERSION, "chromatic_dispersion", Impairment.PMD, "pmd", Impairment.PDL, "pdl");

    private GnpyLibrary() {}

    static boolean isOne(Element root) {
        return root.isObject() && root.find("Edfa", "Transceiver", "SI").isPresent();
    }

    /** The files that it names lie beside its own, if it has one. */
    static Element translate(Element root, Optional<Path> file, Notes notes) {
        List<Element> transceivers = root.itemsOf("Transceiver");
        Map<String, Long> uses = transceivers.stream()
                .flatMap(type -> type.itemsOf("mode").stream())
                .collect(groupingBy(mode -> mode.get("format").name(), counting()));
        List<Element> modes = new ArrayList<>();
        for (Element type : transceivers) {
            notes.unusedBesides(type, "Transceiver", "type_variety frequency mode");
            for (Element mode : type.itemsOf("mode")) {
                String format = mode.get("format").name();
                modes.add(mode(
                        type,
                        mode,
                        uses.getOrDefault(format, 0L) > 1
                                ? type.get("type_variety").name() + " " + format
                                : format));
                notes.unusedBesides(
                        mode,
                        "its modes",
                        "format baud_rate OSNR bit_rate roll_off tx_osnr min_spacing cost penalties equalization_offset_db");
            }
        }
        Element amplifiers = root.get("Edfa");
        Element equipment = root.keeping(section -> !section.key().equalsIgnoreCase("Transceiver"))
                .with(amplifiers.list(
                        "Edfa",
                        amplifiers.items().stream()
                                .map(entry -> withSideFile(entry, file))
                                .collect(toList())));
        return root.object("the profile", List.of(root.list("modes", modes), equipment.as("equipment")));
    }

    private static Element mode(Element type, Element mode, String name) {
        List<Element> fields = new ArrayList<>(List.of(
                mode.value("name", name),
                scaled(mode.get("bit_rate"), "gbps", mode.get("bit_rate").positive(1e9 * Limits.MAX_GBPS) / 1e9),
                scaled(mode.get("baud_rate"), "baudGBd", EquipmentFormat.width(mode.get("baud_rate")) / 1e9),
                scaled(
                        mode.get("min_spacing"),
                        "slots",
                        Math.ceil(EquipmentFormat.width(mode.get("min_spacing")) / 12.5e9 - 1e-9)),
                mode.get("OSNR").as("osnrDb")));
        Map.of("tx_osnr", "txOsnrDb", "equalization_offset_db", "powerOffsetDb", "cost", "cost")
                .forEach((key, ours) -> mode.find(key).ifPresent(value -> fields.add(value.as(ours))));
        Map.of("min", "lowestTHz", "max", "highestTHz")
                .forEach((key, ours) -> type.below("frequency", key)
                        .forEach(edge -> fields.add(scaled(edge, ours, EquipmentFormat.hertz(edge) / 1e12))));
        List<Element> points = mode.itemsOf("penalties");
        points.forEach(point -> point.allowOnly(List.of("chromatic_dispersion", "pmd", "pdl", "penalty_value")));
        List<Element> penalties = new ArrayList<>();
        IMPAIRMENTS.forEach((impairment, key) -> {
            List<Element> own = points.stream()
                    .filter(point -> point.find(key).isPresent())
                    .map(point -> point.list(key, List.of(point.get(key), point.get("penalty_value"))))
                    .collect(toList());
            if (!own.isEmpty()) {
                penalties.add(mode.list(impairment.key, own));
            }
        });
        fields.add(mode.object("penalties", penalties));
        return mode.object("the mode", fields);
    }

    private static Element scaled(Element place, String key, double value) {
        return place.value(key, String.valueOf(value));
    }

    private static Element withSideFile(Element amplifier, Optional<Path> library) {
        Element whole = amplifier.keeping(field -> !SIDE_FILES.contains(field.key()));
        Optional<Element> name = amplifier.find(SIDE_FILES.toArray(new String[0]));
        if (name.isEmpty()) {
            return whole;
        }
        String text = name.get().name();
        Path file = library.filter(any -> !text.matches(".*[/\\\\].*"))
                .map(own -> own.resolveSibling(text))
                .filter(Files::isRegularFile)
                .orElseThrow(() -> name.get().invalid("the name of a file that lies beside the library's own"));
        for (Element field :
                Yang.content(JsonReader.read(Source.read(file)), "edfa-config").fields()) {
            whole = whole.find(field.key()).isPresent() ? whole : whole.with(field);
        }
        return whole;
    }
}
