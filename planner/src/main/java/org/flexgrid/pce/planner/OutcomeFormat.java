package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.plan.BlockReason;
import org.flexgrid.pce.simulation.Outcome;
import org.jspecify.annotations.Nullable;

/** The results of simulations as a table, JSON and CSV. None of their text comes from the user. */
final class OutcomeFormat {
    private OutcomeFormat() {}

    static String table(List<Outcome> outcomes) {
        TextTable table = new TextTable(List.of(
                "Policy",
                "Erlang",
                "Blocked %",
                "+-",
                "Bandwidth %",
                "+-",
                "Utilisation %",
                "Fragmentation %",
                "Moves a run",
                "Requests/s",
                "Blocked by"));
        for (Outcome outcome : outcomes) {
            Map<String, Double> figures = outcome.byName();
            List<String> cells = new ArrayList<>(List.of(outcome.policy(), Words.number(outcome.load())));
            Stream.of("blockingPercent", "interval95Percent", "bandwidthBlockingPercent", "bandwidthInterval95Percent")
                    .forEach(name -> cells.add(cell("%.3f", figures.get(name))));
            Stream.of("utilisationPercent", "fragmentationPercent", "movesPerRun")
                    .forEach(name -> cells.add(cell("%.1f", figures.get(name))));
            cells.add(cell("%.0f", figures.get("requestsPerSecond")));
            cells.add(Stream.of(BlockReason.values())
                    .filter(reason -> outcome.blockedBy(reason) > 0)
                    .map(reason -> reason + " " + cell("%.3f%%", outcome.blockedBy(reason)))
                    .collect(joining(", ")));
            table.add(cells);
        }
        return table + "\n+- gives the 95% interval over the runs.\n";
    }

    private static String cell(String format, @Nullable Double figure) {
        return figure == null ? "-" : String.format(Locale.ROOT, format, figure);
    }

    /** One outcome stands alone; a sweep's are listed under "results". */
    static String json(List<Outcome> outcomes) {
        return Json.pretty(
                        outcomes.size() == 1
                                ? json(outcomes.get(0))
                                : Json.object().set("results", Json.array(outcomes, OutcomeFormat::json)))
                + "\n";
    }

    private static ObjectNode json(Outcome outcome) {
        ObjectNode json = Json.object().put("policy", outcome.policy()).set("loadErlang", Json.number(outcome.load()));
        outcome.byName()
                .forEach((name, figure) ->
                        json.set(name, Json.number(rounded(figure).doubleValue())));
        // Scripts rely on this key, also for one run.
        json.set("stdDevPercent", json.has("stdDevPercent") ? json.get("stdDevPercent") : Json.number(0));
        ObjectNode reasons = json.putObject("blockedByReasonPercent");
        Stream.of(BlockReason.values())
                .forEach(reason -> reasons.set(
                        reason.name(),
                        Json.number(rounded(outcome.blockedBy(reason)).doubleValue())));
        return json;
    }

    static String csv(List<Outcome> outcomes) {
        StringBuilder text = new StringBuilder(Stream.of(
                        Stream.of("policy", "loadErlang"),
                        outcomes.get(0).byName().keySet().stream(),
                        Stream.of(BlockReason.values()).map(BlockReason::name))
                .flatMap(names -> names)
                .collect(joining(",", "", "\n")));
        for (Outcome outcome : outcomes) {
            text.append(Stream.of(
                            Stream.of(outcome.load()),
                            outcome.byName().values().stream(),
                            Stream.of(BlockReason.values()).map(outcome::blockedBy))
                    .flatMap(figures -> figures)
                    .map(figure -> rounded(figure).toPlainString())
                    .collect(joining(",", outcome.policy() + ",", "\n")));
        }
        return text.toString();
    }

    private static BigDecimal rounded(double figure) {
        return BigDecimal.valueOf(figure).round(new MathContext(6)).stripTrailingZeros();
    }
}
