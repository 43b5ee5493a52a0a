package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.GaussianNoise;
import org.flexgrid.pce.transmission.LineSystem;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;
import org.flexgrid.pce.transmission.ReachTable;
import org.flexgrid.pce.transmission.TransmissionModel;

/** Reads and writes profiles as JSON. */
public final class ProfileFormat {
    private ProfileFormat() {}

    /** A profile from a built-in one's name, a file's path, or the JSON itself. */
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
            return read(JsonReader.read(Source.read(Path.of(given))));
        });
    }

    public static Profile read(Element json) {
        json.allowOnly(List.of(
                "lowestTHz",
                "slots",
                "guardSlots",
                "paddingSlots",
                "modes",
                "nodePenaltyKm",
                "noise",
                "name",
                "description"));
        double lowestTHz = json.get("lowestTHz").number();
        int slots = json.get("slots").integer(1, Band.MAX_SLOTS);
        Band band = json.get("lowestTHz").locate(() -> new Band(lowestTHz, slots));
        int guardSlots = json.findInteger("guardSlots", 0, slots).orElse(0);
        int paddingSlots = json.findInteger("paddingSlots", 0, slots).orElse(0);
        List<Mode> modes =
                json.itemsOf("modes").stream().map(ProfileFormat::readMode).collect(toList());
        TransmissionModel model = readModel(json, band, modes);
        return json.locate(() -> new Profile(band, guardSlots, paddingSlots, modes, model));
    }

    private static TransmissionModel readModel(Element json, Band band, List<Mode> modes) {
        double penaltyKm =
                json.findNumber("nodePenaltyKm", km -> km.within(0, 100_000)).orElse(0);
        Optional<Element> noise = json.find("noise");
        if (noise.isEmpty()) {
            return penaltyKm == 0 ? ReachTable.PLAIN : new ReachTable(penaltyKm);
        }
        if (penaltyKm > 0) {
            throw json.get("nodePenaltyKm")
                    .error("nodePenaltyKm belongs to reach by km. With \"noise\", set its roadmOsnrDb instead.");
        }
        noise.get()
                .allowOnly(Stream.of(LineSystem.Figure.values())
                        .map(figure -> figure.key)
                        .collect(toList()));
        LineSystem line = LineSystem.USUAL;
        for (LineSystem.Figure figure : LineSystem.Figure.values()) {
            line = line.with(
                    figure,
                    noise.get()
                            .findNumber(figure.key, value -> value.within(figure.least, figure.most))
                            .orElse(line.get(figure)));
        }
        LineSystem given = line;
        return json.locate(() -> new GaussianNoise(given, band, modes));
    }

    private static Mode readMode(Element json) {
        json.allowOnly(List.of("name", "reachKm", "gbpsPerSlot", "gbps", "slots", "baudGBd", "osnrDb"));
        String name = json.get("name").name();
        double reachKm = json.findNumber("reachKm", reach -> reach.positive(Double.MAX_VALUE))
                .orElse(Double.POSITIVE_INFINITY);
        boolean elastic = json.find("gbpsPerSlot").isPresent();
        if (elastic == json.find("gbps", "slots").isPresent()) {
            throw json.error(
                    "the mode " + Words.quote(name) + " needs either \"gbpsPerSlot\", or \"gbps\" and \"slots\".");
        }
        double gbps = json.get(elastic ? "gbpsPerSlot" : "gbps").positive(Limits.MAX_GBPS);
        int slots = elastic ? 1 : json.get("slots").integer(1, Band.MAX_SLOTS);
        OptionalDouble baudGBd = json.findNumber("baudGBd", baud -> baud.within(0.1, 100_000));
        OptionalDouble osnrDb = json.findNumber("osnrDb", osnr -> osnr.within(-30, 60));
        return json.locate(() -> new Mode(name, reachKm, gbps, slots, baudGBd, osnrDb));
    }

    public static ObjectNode write(Profile profile) {
        ObjectNode json = Json.object()
                .put("lowestTHz", profile.band().lowestTHz())
                .put("slots", profile.band().slots())
                .put("guardSlots", profile.guardSlots())
                .put("paddingSlots", profile.paddingSlots());
        if (profile.model() instanceof GaussianNoise) {
            ObjectNode noise = json.putObject("noise");
            Stream.of(LineSystem.Figure.values())
                    .forEach(figure -> noise.set(
                            figure.key,
                            Json.number(((GaussianNoise) profile.model()).line().get(figure))));
        } else if (((ReachTable) profile.model()).nodePenaltyKm() > 0) {
            json.set("nodePenaltyKm", Json.number(((ReachTable) profile.model()).nodePenaltyKm()));
        }
        return json.set("modes", Json.array(profile.modes(), ProfileFormat::writeMode));
    }

    private static JsonNode writeMode(Mode mode) {
        ObjectNode json = Json.object().put("name", mode.name());
        if (Double.isFinite(mode.reachKm())) {
            json.set("reachKm", Json.number(mode.reachKm()));
        }
        json.set(mode.carrierSlots() == 1 ? "gbpsPerSlot" : "gbps", Json.number(mode.carrierGbps()));
        if (mode.carrierSlots() > 1) {
            json.put("slots", mode.carrierSlots());
        }
        mode.baudGBd().ifPresent(baud -> json.set("baudGBd", Json.number(baud)));
        mode.osnrDb().ifPresent(osnr -> json.set("osnrDb", Json.number(osnr)));
        return json;
    }
}
