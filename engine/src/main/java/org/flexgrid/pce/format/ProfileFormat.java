package org.flexgrid.pce.format;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.AmplifiedBand;
import org.flexgrid.pce.transmission.GaussianNoise;
import org.flexgrid.pce.transmission.LineSystem;
import org.flexgrid.pce.transmission.LineSystem.Figure;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Preference;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.ReachTable;
import org.flexgrid.pce.transmission.UniformLine;
import org.flexgrid.pce.transmission.equipment.DesignedLine;
import org.flexgrid.pce.transmission.equipment.EquipmentLibrary;

/** Reads and writes profiles as JSON. */
public final class ProfileFormat {
    /** The first release has all the others, and wrote each of them. */
    private static final Set<Figure> WRITTEN_IF_SET =
            EnumSet.of(Figure.BAUD_EXPONENT, Figure.ROADM_PDL_DB, Figure.DISPERSION_SLOPE, Figure.RAMAN_SLOPE);

    private ProfileFormat() {}

    /** A profile from a built-in one's name, a file's path, or the JSON itself. That may be GNPy's equipment library. */
    public static Profile load(String given) {
        Source inline = Source.of("profile", given);
        if (inline.looksLikeJson()) {
            return read(JsonReader.read(inline));
        }
        return Profiles.named(given).orElseGet(() -> {
            if (given.indexOf('\0') >= 0 || !Files.exists(Path.of(given))) {
                throw new InputException("the profile " + Words.quote(given) + " is neither a file nor one of "
                        + String.join(", ", Profiles.names()) + ".");
            }
            return read(JsonReader.read(Source.read(Path.of(given))), Optional.of(Path.of(given)));
        });
    }

    public static Profile read(Element json) {
        return read(json, Optional.empty());
    }

    private static Profile read(Element given, Optional<Path> file) {
        Notes notes = new Notes();
        Element plain = Yang.content(given, "equipment");
        Element json = GnpyLibrary.isOne(plain) ? GnpyLibrary.translate(plain, file, notes) : plain;
        json.allowOnly(List.of(
                "lowestTHz",
                "slots",
                "bands",
                "guardSlots",
                "paddingSlots",
                "modes",
                "prefer",
                "nodePenaltyKm",
                "noise",
                "equipment",
                "name",
                "description"));
        List<Mode> modes = json.itemsOf("modes").stream().map(ModeFormat::read).collect(toList());
        Optional<EquipmentLibrary> library =
                json.find("equipment").map(equipment -> EquipmentFormat.read(equipment, notes));
        Map<Band, Element> entries = bandEntries(json, library, modes);
        int slots = entries.keySet().stream().mapToInt(Band::slots).max().orElseThrow();
        int guardSlots = json.findInteger("guardSlots", 0, slots).orElse(0);
        int paddingSlots = json.findInteger("paddingSlots", 0, slots).orElse(0);
        Preference preference =
                json.find("prefer").map(value -> value.choice(Preference.class)).orElse(Preference.SPECTRUM);
        List<AmplifiedBand> bands = withModels(json, entries, library, modes);
        Profile profile = json.locate(() -> new Profile(bands, guardSlots, paddingSlots, modes, preference));
        if (json.find("lowestTHz", "slots").isPresent() && !range(json).equals(profile.band())) {
            throw json.get("lowestTHz")
                    .error("beside \"bands\", lowestTHz and slots must span them all, as "
                            + profile.band().lowestTHz() + " and "
                            + profile.band().slots() + " do. Or leave the two out.");
        }
        return profile;
    }

    private static Band range(Element json) {
        double lowestTHz = json.get("lowestTHz").number();
        int slots = json.get("slots").integer(1, Band.MAX_SLOTS);
        return json.get("lowestTHz").locate(() -> new Band(lowestTHz, slots));
    }

    /** Each band, with what the profile says of that one alone. */
    private static Map<Band, Element> bandEntries(Element json, Optional<EquipmentLibrary> library, List<Mode> modes) {
        Map<Band, Element> entries = new LinkedHashMap<>();
        for (Element entry : json.itemsOf("bands")) {
            entry.allowOnly(List.of("name", "lowestTHz", "slots", "modes", "noise"));
            Band range = range(entry);
            entry.find("name")
                    .filter(name -> !name.text().equalsIgnoreCase(AmplifiedBand.nameOf(range)))
                    .ifPresent(name -> {
                        throw name.invalid(AmplifiedBand.nameOf(range) + ", where the band's centre lies");
                    });
            if (entries.put(range, entry) != null) {
                throw entry.error("the band " + AmplifiedBand.nameOf(range) + " is given twice.");
            }
        }
        if (entries.isEmpty()) {
            List<Band> ranges =
                    library.isPresent() && json.find("lowestTHz", "slots").isEmpty()
                            ? json.locate(() -> library.get().bands(modes))
                            : List.of();
            (ranges.isEmpty() ? List.of(range(json)) : ranges)
                    .forEach(range -> entries.put(range, json.object("the band", List.of())));
        }
        return entries;
    }

    private static List<AmplifiedBand> withModels(
            Element json, Map<Band, Element> entries, Optional<EquipmentLibrary> library, List<Mode> modes) {
        Map<Band, List<Mode>> modesByBand = new LinkedHashMap<>();
        entries.forEach((range, entry) -> modesByBand.put(range, modesOf(entry, range, modes)));
        double penaltyKm =
                json.findNumber("nodePenaltyKm", km -> km.within(0, 100_000)).orElse(0);
        Optional<Element> noise = Stream.concat(Stream.of(json), entries.values().stream())
                .flatMap(holder -> holder.find("noise").stream())
                .findFirst();
        if (noise.isEmpty() && library.isEmpty()) {
            json.itemsOf("modes").stream()
                    .flatMap(mode -> mode.find("penalties", "txOsnrDb", "powerOffsetDb").stream())
                    .findFirst()
                    .ifPresent(field -> {
                        throw field.error(field.key()
                                + " counts only in the noise model. Add \"noise\" to the profile, or take it out.");
                    });
            ReachTable table = penaltyKm == 0 && entries.size() == 1
                    ? ReachTable.PLAIN
                    : new ReachTable(penaltyKm, entries.size() == 1);
            return modesByBand.entrySet().stream()
                    .map(band -> new AmplifiedBand(band.getKey(), band.getValue(), table))
                    .collect(toList());
        }
        if (penaltyKm > 0) {
            throw json.get("nodePenaltyKm")
                    .error("nodePenaltyKm belongs to reach by km. With \"noise\", set its roadmOsnrDb instead.");
        }
        if (library.isPresent()) {
            if (noise.isPresent()) {
                throw noise.get().error("a profile has either \"noise\" or \"equipment\".");
            }
            return json.locate(() -> DesignedLine.bands(library.get(), modesByBand));
        }
        List<UniformLine.Spec> specs = new ArrayList<>();
        entries.forEach((range, entry) -> {
            LineSystem line = figures(entry, figures(json, LineSystem.USUAL));
            specs.add(json.locate(() -> new UniformLine.Spec(line, range, requireNonNull(modesByBand.get(range)))));
        });
        return UniformLine.bands(specs);
    }

    /** Those that it names, or else all; but none that cannot tune into it. */
    private static List<Mode> modesOf(Element entry, Band range, List<Mode> modes) {
        List<String> all = modes.stream().map(Mode::name).collect(toList());
        List<String> named = entry.find("modes").map(Element::names).orElse(all);
        named.stream().filter(name -> !all.contains(name)).findFirst().ifPresent(name -> {
            throw entry.get("modes").error("no mode is named " + Words.quote(name) + "." + Words.didYouMean(name, all));
        });
        return modes.stream()
                .filter(mode -> named.contains(mode.name()))
                .filter(mode -> mode.tunablePart(range)
                        .filter(part -> part.slots() >= Math.min(range.slots(), mode.carrierSlots()))
                        .isPresent())
                .collect(toList());
    }

    private static LineSystem figures(Element holder, LineSystem otherwise) {
        LineSystem line = otherwise;
        for (Element noise : holder.below("noise")) {
            noise.allowOnly(Stream.of(Figure.values()).map(figure -> figure.key).collect(toList()));
            for (Figure figure : Figure.values()) {
                line = line.with(
                        figure,
                        noise.findNumber(figure.key, value -> value.within(figure.least, figure.most))
                                .orElse(line.get(figure)));
            }
        }
        return line;
    }

    public static ObjectNode write(Profile profile) {
        ObjectNode json = write(profile.band(), Json.object())
                .put("guardSlots", profile.guardSlots())
                .put("paddingSlots", profile.paddingSlots());
        AmplifiedBand first = profile.bands().get(0);
        boolean hasBands = profile.bands().size() > 1;
        figuresOf(first)
                .ifPresent(line -> Stream.of(Figure.values())
                        .filter(figure -> hasBands || !WRITTEN_IF_SET.contains(figure) || !line.isUsual(figure))
                        .forEach(figure -> json.with("noise").set(figure.key, Json.number(line.get(figure)))));
        if (first.model() instanceof ReachTable && ((ReachTable) first.model()).nodePenaltyKm() > 0) {
            json.set("nodePenaltyKm", Json.number(((ReachTable) first.model()).nodePenaltyKm()));
        }
        if (hasBands || !first.modes().equals(profile.modes())) {
            json.set("bands", Json.array(profile.bands(), band -> write(band, profile)));
        }
        if (profile.preference() != Preference.SPECTRUM) {
            json.put("prefer", Words.label(profile.preference()));
        }
        json.set("modes", Json.array(profile.modes(), ModeFormat::write));
        lineOf(first, DesignedLine.class)
                .ifPresent(line -> json.set(
                        "equipment",
                        EquipmentFormat.write(JsonReader.read(
                                Source.of("equipment", line.library().json())))));
        return json;
    }

    private static ObjectNode write(Band range, ObjectNode into) {
        return into.put("lowestTHz", range.lowestTHz()).put("slots", range.slots());
    }

    /** With only those figures that differ from the first band's. */
    private static JsonNode write(AmplifiedBand band, Profile profile) {
        ObjectNode json = write(band.range(), Json.object().put("name", band.name()));
        figuresOf(band)
                .ifPresent(line -> Stream.of(Figure.values())
                        .filter(figure -> line.get(figure)
                                != figuresOf(profile.bands().get(0))
                                        .orElseThrow()
                                        .get(figure))
                        .forEach(figure -> json.with("noise").set(figure.key, Json.number(line.get(figure)))));
        return band.modes().equals(profile.modes())
                ? json
                : json.set(
                        "modes",
                        Json.strings(band.modes().stream().map(Mode::name).collect(toList())));
    }

    private static Optional<LineSystem> figuresOf(AmplifiedBand band) {
        return lineOf(band, UniformLine.class).map(UniformLine::figures);
    }

    private static <T> Optional<T> lineOf(AmplifiedBand band, Class<T> type) {
        return Optional.of(band.model())
                .filter(GaussianNoise.class::isInstance)
                .map(model -> ((GaussianNoise) model).line())
                .filter(type::isInstance)
                .map(type::cast);
    }
}
