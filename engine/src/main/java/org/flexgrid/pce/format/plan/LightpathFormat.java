package org.flexgrid.pce.format.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Element;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.transmission.Quality;

/** Reads and writes a lightpath as JSON. */
public final class LightpathFormat {
    /** Far beyond any band, so that the checker can report a slot outside it, yet safe from overflow. */
    private static final int FAR = 1_000_000;

    private LightpathFormat() {}

    /** {@code directions} gives, by demand id, the direction of a lightpath that states none. */
    public static Lightpath read(Element json, Function<String, Direction> directions) {
        String demand = json.get("demand").name();
        Channel channel =
                new Channel(json.get("n").integer(-FAR, FAR), json.get("m").integer(1, FAR));
        requireAgreement(json, "frequencyTHz", channel.frequencyTHz(), 0.001);
        requireAgreement(json, "widthGHz", channel.widthGHz(), 0.1);
        Lightpath.Builder builder = Lightpath.builder(
                        demand,
                        json.get("firstSlot").integer(-FAR, FAR),
                        json.get("slots").integer(1, FAR),
                        channel)
                .route(
                        json.get("route").names(),
                        json.find("links").map(Element::names).orElse(List.of()),
                        json.find("direction")
                                .map(value -> value.choice(Direction.class))
                                .orElseGet(() -> directions.apply(demand)),
                        json.findNumber("km", Element::number))
                .groups(group(json, "sourceGroup"), group(json, "targetGroup"))
                .carrying(json.find("mode").map(Element::name), json.findNumber("gbps", Element::number))
                .quality(json.find("gsnrDb")
                        .map(gsnr -> new Quality(
                                gsnr.number(),
                                json.findNumber("penaltyDb", Element::number).orElse(0),
                                json.get("marginDb").number())))
                .equipped(
                        json.findInteger("carriers", 1, FAR), json.find("band").map(Element::name));
        return json.locate(builder::build);
    }

    private static int group(Element json, String key) {
        return json.findInteger(key, 1, FAR).orElse(GroupChoice.NO_GROUP);
    }

    private static void requireAgreement(Element json, String key, double fromChannel, double tolerance) {
        if (Math.abs(json.findNumber(key, Element::number).orElse(fromChannel) - fromChannel) > tolerance) {
            throw json.get(key).invalid(fromChannel + ", as n and m say");
        }
    }

    public static ObjectNode write(Lightpath lightpath) {
        ObjectNode json = Json.object().put("demand", lightpath.demand());
        json.set("route", Json.strings(lightpath.route()));
        json.set("links", Json.strings(lightpath.links()));
        json.put("direction", Words.label(lightpath.direction()))
                .put("firstSlot", lightpath.firstSlot())
                .put("slots", lightpath.slots())
                .put("n", lightpath.channel().n())
                .put("m", lightpath.channel().m())
                .put("frequencyTHz", lightpath.channel().frequencyTHz())
                .set("widthGHz", Json.number(lightpath.channel().widthGHz()));
        if (lightpath.sourceGroup() != GroupChoice.NO_GROUP) {
            json.put("sourceGroup", lightpath.sourceGroup());
        }
        if (lightpath.targetGroup() != GroupChoice.NO_GROUP) {
            json.put("targetGroup", lightpath.targetGroup());
        }
        lightpath.band().ifPresent(band -> json.put("band", band));
        lightpath.mode().ifPresent(mode -> json.put("mode", mode));
        lightpath.carriers().ifPresent(carriers -> json.put("carriers", carriers));
        lightpath.gbps().ifPresent(gbps -> json.set("gbps", Json.number(gbps)));
        lightpath
                .lengthKm()
                .ifPresent(km -> json.put("km", Json.rounded(km))
                        .put("latencyMs", Json.rounded(Lightpath.latencyMs(Json.rounded(km)))));
        // Light that is taken over may be past a limit of its mode, and JSON has no infinity.
        lightpath
                .quality()
                .filter(quality -> Double.isFinite(quality.marginDb()))
                .ifPresent(quality -> json.put("gsnrDb", Json.rounded(quality.gsnrDb()))
                        .put("penaltyDb", Json.rounded(quality.penaltyDb()))
                        .put("marginDb", Json.rounded(quality.marginDb())));
        return json;
    }
}
