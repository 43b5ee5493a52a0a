package org.flexgrid.pce.format.plan;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.JsonReader;
import org.flexgrid.pce.format.ProfileFormat;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.format.demand.DemandFormat;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.plan.Blocked;
import org.flexgrid.pce.plan.Ending;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Materials;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Summary;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.plan.TradeOff;
import org.flexgrid.pce.transmission.Profile;
import org.flexgrid.pce.transmission.Profiles;

/** Reads and writes plan files. */
public final class PlanFormat {
    private static final int VERSION = 1;

    private PlanFormat() {}

    /**
     * Reads a plan as it is stated; {@link PlanChecker} says whether it is right.
     *
     * @param demands stand in where the plan does not list its own
     * @param profile stands in where the plan states none
     */
    public static Plan read(Element json, List<Demand> demands, Profile profile) {
        requireVersion(json, VERSION);
        List<Demand> planned = json.find("demands")
                .map(list -> DemandFormat.readStored(list.items()))
                .orElse(demands);
        Map<String, Direction> directions = planned.stream().collect(toMap(Demand::id, Demand::direction));
        List<Lightpath> lightpaths = lightpaths(json.get("lightpaths").items(), directions);
        Objective objective = json.find("objective")
                .map(value -> value.choice(Objective.class))
                .orElse(Objective.SERVED);
        return Plan.builder(
                        objective, json.find("profile").map(ProfileFormat::read).orElse(profile), planned)
                .madeBy(
                        json.find("solver").map(Element::name).orElse("unknown"),
                        json.find("seed").map(Element::longInteger).orElse(0L))
                .existing(lightpaths(json.itemsOf("existing"), Map.of()))
                .front(json.itemsOf("front").stream()
                        .map(point -> new TradeOff(
                                point.get("km").number(),
                                point.get("spectrumSlots").integer(0, Integer.MAX_VALUE),
                                point.get("slotKm").number(),
                                point.get("chosen").flag()))
                        .collect(toList()))
                .result(
                        lightpaths,
                        json.itemsOf("blocked").stream()
                                .map(PlanFormat::readBlocked)
                                .collect(toList()))
                .build(json.find("summary")
                        .map(PlanFormat::readSummary)
                        .orElseGet(
                                () -> new Summary(Totals.of(planned, lightpaths), OptionalDouble.empty(), false, 0)));
    }

    /** Reads what {@link #text} wrote, which states its demands and its profile. */
    public static Plan read(Source file) {
        return read(JsonReader.read(file), List.of(), Profiles.COHERENT);
    }

    public static String text(Plan plan) {
        return write(plan).toString();
    }

    /** Refuses what a later release wrote in a format that this one does not know. */
    public static void requireVersion(Element json, int known) {
        int version = json.get("formatVersion").integer(1, Integer.MAX_VALUE);
        if (version > known) {
            throw json.get("formatVersion")
                    .error("formatVersion is " + version + ", and this release reads up to " + known
                            + ". Use a newer release.");
        }
    }

    private static List<Lightpath> lightpaths(List<Element> items, Map<String, Direction> directions) {
        return items.stream()
                .map(item -> LightpathFormat.read(item, id -> directions.getOrDefault(id, Direction.BOTH)))
                .collect(toList());
    }

    private static Blocked readBlocked(Element json) {
        return new Blocked(
                json.get("demand").name(),
                json.get("reason").choice(BlockReason.class),
                Words.printable(json.find("message").map(Element::text).orElse("")),
                json.below("where").stream()
                        .flatMap(where -> where.fields().stream())
                        .collect(toMap(Element::key, Element::names, (first, repeated) -> first)));
    }

    private static Totals readTotals(Element json) {
        return new Totals(
                json.get("served").integer(0, Integer.MAX_VALUE),
                json.get("blocked").integer(0, Integer.MAX_VALUE),
                json.get("servedGbps").number(),
                json.get("spectrumSlots").integer(0, Integer.MAX_VALUE),
                (long) json.get("slotLinks").number());
    }

    private static Summary readSummary(Element json) {
        return new Summary(
                readTotals(json),
                json.findNumber("bound", Element::number),
                json.find("optimal").map(Element::flag).orElse(false),
                json.findNumber("seconds", Element::number).orElse(0),
                Stream.of("carriers", "cost")
                        .filter(key -> json.find(key).isPresent())
                        .collect(toMap(key -> key, key -> json.get(key).number())),
                json.find("ended").map(ended -> ended.choice(Ending.class)));
    }

    public static ObjectNode write(Plan plan) {
        ObjectNode json = Json.object()
                .put("formatVersion", VERSION)
                .put("solver", plan.solver())
                .put("objective", Words.label(plan.objective()))
                .put("seed", plan.seed());
        json.set("profile", ProfileFormat.write(plan.profile()));
        json.set("demands", Json.array(plan.demands(), DemandFormat::write));
        if (!plan.existing().isEmpty()) {
            json.set("existing", Json.array(plan.existing(), LightpathFormat::write));
        }
        json.set("lightpaths", Json.array(plan.lightpaths(), LightpathFormat::write));
        json.set("blocked", Json.array(plan.blocked(), PlanFormat::write));
        if (!plan.front().isEmpty()) {
            json.set(
                    "front",
                    Json.array(
                            plan.front(),
                            point -> Json.object()
                                    .put("km", Json.rounded(point.km()))
                                    .put("spectrumSlots", point.spectrumSlots())
                                    .put("slotKm", Json.rounded(point.slotKm()))
                                    .put("chosen", point.isChosen())));
        }
        Materials materials = plan.materials();
        json.set(
                "materials",
                Json.array(
                        materials.items(),
                        item -> Json.object()
                                .put("node", item.node())
                                .put("mode", item.mode())
                                .put("band", item.band())
                                .put("transceivers", item.transceivers())
                                .set("cost", Json.number(Json.rounded(item.cost())))));
        ObjectNode summary = write(plan.summary().totals());
        materials.byName().forEach((name, value) -> summary.set(name, Json.number(Json.rounded(value))));
        plan.summary().bound().ifPresent(bound -> summary.set("bound", Json.number(Json.rounded(bound))));
        summary.put("optimal", plan.summary().optimal())
                .put("seconds", Json.rounded(plan.summary().seconds()));
        plan.summary().ending().ifPresent(ending -> summary.put("ended", Words.label(ending)));
        return json.set("summary", summary);
    }

    public static ObjectNode write(Blocked blocked) {
        ObjectNode json = Json.object()
                .put("demand", blocked.demand())
                .put("reason", blocked.reason().name())
                .put("message", blocked.message());
        blocked.where().forEach((kind, names) -> json.with("where").set(kind, Json.strings(names)));
        return json;
    }

    public static ObjectNode write(Totals totals) {
        ObjectNode json = Json.object();
        totals.byName().forEach((name, value) -> json.set(name, Json.number(Json.rounded(value))));
        return json;
    }
}
