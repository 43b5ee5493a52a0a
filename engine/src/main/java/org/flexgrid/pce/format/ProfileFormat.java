package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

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
        json.refuseUnsupported(List.of("nodePenaltyKm"));
        json.allowOnly(List.of("lowestTHz", "slots", "guardSlots", "paddingSlots", "modes", "name", "description"));
        double lowestTHz = json.get("lowestTHz").number();
        int slots = json.get("slots").integer(1, Band.MAX_SLOTS);
        Band band = json.get("lowestTHz").locate(() -> new Band(lowestTHz, slots));
        int guardSlots = json.findInteger("guardSlots", 0, slots).orElse(0);
        int paddingSlots = json.findInteger("paddingSlots", 0, slots).orElse(0);
        List<Mode> modes =
                json.itemsOf("modes").stream().map(ProfileFormat::readMode).collect(toList());
        return json.locate(() -> new Profile(band, guardSlots, paddingSlots, modes));
    }

    private static Mode readMode(Element json) {
        json.allowOnly(List.of("name", "reachKm", "gbpsPerSlot", "gbps", "slots"));
        String name = json.get("name").name();
        double reachKm = json.findNumber("reachKm", reach -> reach.positive(Double.MAX_VALUE))
                .orElse(Double.POSITIVE_INFINITY);
        boolean elastic = json.find("gbpsPerSlot").isPresent();
        if (elastic == json.find("gbps", "slots").isPresent()) {
            throw json.error(
                    "the mode " + Words.quote(name) + " needs either \"gbpsPerSlot\", or \"gbps\" and \"slots\".");
        }
        double gbps = json.get(elastic ? "gbpsPerSlot" : "gbps").positive(DemandFormat.MAX_GBPS);
        return new Mode(name, reachKm, gbps, elastic ? 1 : json.get("slots").integer(1, Band.MAX_SLOTS));
    }

    public static ObjectNode write(Profile profile) {
        return Json.object()
                .put("lowestTHz", profile.band().lowestTHz())
                .put("slots", profile.band().slots())
                .put("guardSlots", profile.guardSlots())
                .put("paddingSlots", profile.paddingSlots())
                .set("modes", Json.array(profile.modes(), ProfileFormat::writeMode));
    }

    private static JsonNode writeMode(Mode mode) {
        ObjectNode json = Json.object().put("name", mode.name());
        if (Double.isFinite(mode.reachKm())) {
            json.set("reachKm", Json.number(mode.reachKm()));
        }
        json.set(mode.carrierSlots() == 1 ? "gbpsPerSlot" : "gbps", Json.number(mode.carrierGbps()));
        return mode.carrierSlots() == 1 ? json : json.put("slots", mode.carrierSlots());
    }
}
