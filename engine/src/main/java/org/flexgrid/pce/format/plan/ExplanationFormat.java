package org.flexgrid.pce.format.plan;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.demand.Demand;
import org.flexgrid.pce.diagnosis.Explanation;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.routing.Route;
import org.flexgrid.pce.transmission.Impairment;
import org.flexgrid.pce.transmission.NoiseBudget;
import org.flexgrid.pce.transmission.Stage;

/** Writes why a demand has its modes, as JSON. The text is made from that, so that both say the same. */
public final class ExplanationFormat {
    /** Each heading, with its key. */
    private static final List<String> OF_BUDGET = List.of(
            "Where=place",
            "Element=element",
            "km=km",
            "Launch dBm=launchDbm",
            "Loss dB=lossDb",
            "NF dB=noiseFigureDb",
            "OSNR dB=osnrDb",
            "Nonlinear SNR dB=nonlinearSnrDb",
            "GSNR so far=gsnrDb");

    private static final List<String> OF_LINK = List.of("Link=link", "km=km", "km so far=totalKm");
    private static final List<String> OF_MODE = List.of(
            "Band=band",
            "Mode=mode",
            "Carriers=carriers",
            "Slots=slots",
            "Cost=cost",
            "GSNR=gsnrDb",
            "Penalty=penaltyDb",
            "Limit=limitDb",
            "Margin=marginDb",
            "Spare km=spareKm",
            "Verdict=reason");

    private ExplanationFormat() {}

    /** The remarks say why the demand has no light, or why a lightpath is left out. */
    public static ObjectNode write(Demand demand, List<Explanation> routes, List<String> remarks) {
        ObjectNode json = Json.object()
                .put("demand", demand.id())
                .put("source", demand.source())
                .put("target", demand.target());
        json.set("remarks", Json.strings(remarks));
        return json.set("routes", Json.array(routes, ExplanationFormat::write));
    }

    private static ObjectNode write(Explanation explanation) {
        Route route = explanation.route();
        ObjectNode json = Json.object().set("route", Json.strings(route.nodeNames()));
        json.put("lit", explanation.isLit());
        put(json, "km", route.lengthKm());
        explanation.share().gbps().ifPresent(gbps -> put(json, "gbps", gbps));
        double totalKm = 0;
        for (int fibre : route.fibres()) {
            totalKm += route.network().lengthKm(fibre);
            ObjectNode link = json.withArray("links")
                    .addObject()
                    .put("link", route.network().linkId(Network.linkOf(fibre)));
            put(link, "km", route.network().lengthKm(fibre));
            put(link, "totalKm", totalKm);
        }
        explanation
                .shown()
                .ifPresent(shown -> json.put("mode", shown.mode().name())
                        .put("band", shown.band().name()));
        explanation.impairments().forEach((impairment, value) -> put(json, impairment.key, value));
        explanation
                .budget()
                .ifPresent(budget -> json.set("budget", Json.array(budget.rows(), row -> write(row, budget))));
        return json.set("modes", Json.array(explanation.verdicts(), ExplanationFormat::write));
    }

    private static JsonNode write(NoiseBudget.Row row, NoiseBudget budget) {
        Stage stage = row.stage();
        ObjectNode json = Json.object().put("place", row.place()).put("element", stage.name());
        if (stage.lengthKm() > 0) {
            put(json, "km", stage.lengthKm());
        }
        stage.launchDbm().ifPresent(dbm -> put(json, "launchDbm", dbm));
        stage.lossDb().ifPresent(loss -> put(json, "lossDb", loss));
        stage.noiseFigureDb().ifPresent(figure -> put(json, "noiseFigureDb", figure));
        budget.inDecibels(stage.linearNoise()).ifPresent(osnr -> put(json, "osnrDb", osnr));
        budget.inDecibels(stage.nonlinearNoise()).ifPresent(snr -> put(json, "nonlinearSnrDb", snr));
        put(json, "gsnrDb", row.gsnrDb());
        return json;
    }

    private static JsonNode write(Explanation.Verdict verdict) {
        ObjectNode json = Json.object()
                .put("band", verdict.band().name())
                .put("mode", verdict.mode().name())
                .put("carriers", verdict.carriers())
                .put("slots", verdict.slots());
        put(json, "cost", verdict.carriers() * verdict.mode().cost());
        verdict.quality().ifPresent(quality -> {
            put(json, "gsnrDb", quality.gsnrDb());
            put(json, "penaltyDb", quality.penaltyDb());
            put(json, "limitDb", verdict.mode().osnrDb().orElseThrow());
            put(json, "marginDb", quality.marginDb());
        });
        verdict.spareKm().ifPresent(km -> put(json, "spareKm", km));
        return json.put("works", verdict.works())
                .put("chosen", verdict.isChosen())
                .put("reason", verdict.reason());
    }

    /** JSON has no infinity. */
    private static void put(ObjectNode json, String key, double value) {
        if (Double.isFinite(value)) {
            json.set(key, Json.number(Json.rounded(value)));
        }
    }

    /** From what {@link #write} gives. */
    public static String text(JsonNode json) {
        StringBuilder text = new StringBuilder(Words.printable(json.path("demand")
                                .asText() + ": " + json.path("source").asText() + " to "
                        + json.path("target").asText())
                + ".\n");
        json.path("remarks")
                .forEach(remark -> text.append(Words.printable(remark.asText())).append('\n'));
        for (JsonNode route : json.path("routes")) {
            List<String> nodes = new ArrayList<>();
            route.path("route").forEach(node -> nodes.add(node.asText()));
            text.append(route.path("lit").asBoolean() ? "\nIts lightpath on " : "\nIts shortest route is ")
                    .append(Words.printable(String.join(" > ", nodes)))
                    .append(", ")
                    .append(Math.round(route.path("km").asDouble()))
                    .append(route.has("gbps") ? " km, for " + route.path("gbps").asText() + " Gb/s.\n" : " km.\n");
            text.append(route.has("budget") ? budget(route) : table(route.path("links"), OF_LINK))
                    .append('\n');
            text.append(
                    route.path("modes").isEmpty()
                            ? "It has no mode, so nothing judges whether its light arrives.\n"
                            : table(route.path("modes"), OF_MODE));
        }
        return text.toString();
    }

    private static String budget(JsonNode route) {
        return Words.printable("The worst carrier of " + route.path("mode").asText() + " in a full "
                        + route.path("band").asText())
                + " band, in the worse direction. Ratios are in 0.1 nm.\n"
                + table(route.path("budget"), OF_BUDGET)
                + Stream.of(Impairment.values())
                        .map(impairment -> impairment.word + " "
                                + String.format(
                                        Locale.ROOT,
                                        "%.1f ",
                                        route.path(impairment.key).asDouble()) + impairment.unit)
                        .collect(joining(", ", "It gathers ", ".\n"));
    }

    private static String table(JsonNode rows, List<String> columns) {
        TextTable table = new TextTable(columns.stream()
                .map(column -> column.substring(0, column.indexOf('=')))
                .collect(toList()));
        rows.forEach(row -> table.add(columns.stream()
                .map(column -> column.substring(column.indexOf('=') + 1))
                .map(key -> row.has(key) && key.matches(".*(Db|Dbm|[Kk]m)")
                        ? String.format(Locale.ROOT, "%.1f", row.path(key).asDouble())
                        : row.path(key).asText(""))
                .collect(toList())));
        return table.toString();
    }
}
