package org.flexgrid.pce.format;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexgrid.pce.Limits;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.spectrum.Band;
import org.flexgrid.pce.transmission.Impairment;
import org.flexgrid.pce.transmission.Mode;
import org.flexgrid.pce.transmission.Optics;
import org.flexgrid.pce.transmission.Penalty;

/** Reads and writes a profile's modes. */
final class ModeFormat {
    private static final double MAX_COST = 1e12;

    private ModeFormat() {}

    static Mode read(Element json) {
        json.allowOnly(List.of(
                "name",
                "reachKm",
                "gbpsPerSlot",
                "gbps",
                "slots",
                "baudGBd",
                "osnrDb",
                "cost",
                "lowestTHz",
                "highestTHz",
                "txOsnrDb",
                "powerOffsetDb",
                "penalties"));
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
        return json.locate(() -> new Mode(name, reachKm, gbps, slots, baudGBd, osnrDb))
                .with(optics(json))
                .costing(json.findNumber("cost", cost -> cost.within(0, MAX_COST))
                        .orElse(1));
    }

    private static Optics optics(Element json) {
        OptionalDouble lowestTHz = json.findNumber("lowestTHz", edge -> edge.within(150, 250));
        OptionalDouble highestTHz = json.findNumber("highestTHz", edge -> edge.within(150, 250));
        OptionalDouble txOsnrDb = json.findNumber("txOsnrDb", osnr -> osnr.within(0, 1000));
        double offsetDb = json.findNumber("powerOffsetDb", offset -> offset.within(-30, 30))
                .orElse(0);
        Map<Impairment, Penalty> penalties = new EnumMap<>(Impairment.class);
        json.find("penalties").ifPresent(given -> {
            given.allowOnly(Stream.of(Impairment.values())
                    .map(impairment -> impairment.key)
                    .collect(toList()));
            for (Impairment impairment : Impairment.values()) {
                given.find(impairment.key).ifPresent(points -> penalties.put(impairment, penalty(points)));
            }
        });
        return json.locate(() -> new Optics(lowestTHz, highestTHz, txOsnrDb, offsetDb, penalties));
    }

    private static Penalty penalty(Element points) {
        Map<Double, Double> byValue = new HashMap<>();
        if (points.items().isEmpty()
                || !points.items().stream()
                        .allMatch(point -> point.isArray() && point.items().size() == 2)) {
            throw points.error(
                    points.key() + " is a list of points, each [amount, dB], as in [[4000, 0], [24000, 0.5]].");
        }
        points.items()
                .forEach(point -> byValue.merge(
                        point.items().get(0).within(-1e9, 1e9),
                        point.items().get(1).within(0, 100),
                        Math::max));
        return new Penalty(byValue);
    }

    static JsonNode write(Mode mode) {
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
        if (mode.cost() != 1) {
            json.set("cost", Json.number(mode.cost()));
        }
        Optics optics = mode.optics();
        optics.lowestTHz().ifPresent(edge -> json.put("lowestTHz", edge));
        optics.highestTHz().ifPresent(edge -> json.put("highestTHz", edge));
        optics.txOsnrDb().ifPresent(osnr -> json.set("txOsnrDb", Json.number(osnr)));
        if (optics.powerOffsetDb() != 0) {
            json.set("powerOffsetDb", Json.number(optics.powerOffsetDb()));
        }
        optics.penalties()
                .forEach((impairment, penalty) -> penalty.points()
                        .forEach((value, decibels) -> json.with("penalties")
                                .withArray(impairment.key)
                                .addArray()
                                .add(Json.number(value))
                                .add(Json.number(decibels))));
        return json;
    }
}
