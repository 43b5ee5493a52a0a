package org.flexgrid.pce.format.plan;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.network.Direction;
import org.flexgrid.pce.plan.Lightpath;
import org.flexgrid.pce.plan.Materials;
import org.flexgrid.pce.plan.Objective;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.ServedDemand;
import org.flexgrid.pce.plan.Summary;
import org.flexgrid.pce.plan.Totals;
import org.flexgrid.pce.spectrum.Channel;
import org.flexgrid.pce.spectrum.GroupChoice;
import org.flexgrid.pce.transmission.Quality;

/** Plans and lightpaths as a person reads them. */
public final class PlanText {
    /** The headings of {@link #cells}. */
    public static final List<String> LIGHTPATH_HEADINGS = List.of(
            "Gb/s",
            "Mode",
            "Carriers",
            "Band",
            "Slots",
            "n",
            "m",
            "THz",
            "GHz",
            "km",
            "ms",
            "GSNR",
            "Penalty",
            "Margin",
            "Route");

    private PlanText() {}

    public static String of(Plan plan) {
        StringBuilder text = new StringBuilder();
        if (!plan.lightpaths().isEmpty()) {
            text.append(table(plan.lightpaths())).append('\n');
        }
        text.append(materials(plan.materials()));
        plan.blocked().forEach(blocked -> text.append(blocked.message()).append('\n'));
        text.append(plan.blocked().isEmpty() ? "" : "\n");
        ServedDemand.chains(plan.lightpaths()).stream()
                .flatMap(chain -> chain.stream().skip(1))
                .collect(groupingBy(Lightpath::source, TreeMap::new, counting()))
                .forEach((node, count) -> text.append(node)
                        .append(" uses ")
                        .append(Words.count(count, "regenerator"))
                        .append(".\n"));
        if (!plan.front().isEmpty()) {
            TextTable front = new TextTable(List.of("Pareto front", "km", "Slots", "Slots x km"));
            plan.front()
                    .forEach(point -> front.add(List.of(
                            point.isChosen() ? "this plan" : "",
                            String.valueOf(Math.round(point.km())),
                            String.valueOf(point.spectrumSlots()),
                            String.valueOf(Math.round(point.slotKm())))));
            text.append(front).append('\n');
        }
        return text.append(summary(plan)).toString();
    }

    /** "3.1%": how far the plan may be from the best, as a share of its bound. "-" where the bound does not apply. */
    public static String gap(Plan plan) {
        Summary summary = plan.summary();
        double bound = summary.bound().orElse(0);
        if (summary.bound().isEmpty()
                || (plan.objective() == Objective.SPECTRUM && summary.totals().blocked() > 0)) {
            return "-";
        }
        return String.format(Locale.ROOT, "%.1f%%", bound == 0 ? 0 : 100 * Math.abs(plan.value() - bound) / bound);
    }

    private static String bound(Plan plan) {
        if (plan.summary().bound().isEmpty()) {
            return "";
        }
        String bound = Words.number(plan.summary().bound().getAsDouble());
        String claim = plan.objective() == Objective.SPECTRUM
                ? "No plan serves all that can be routed in fewer than " + bound + " slots"
                : "No plan carries more than " + bound + (plan.hasRates() ? " Gb/s" : " slots");
        return claim + ", on any routes"
                + (plan.summary().optimal()
                        ? ": this one is optimal."
                        : gap(plan).equals("-") ? "." : ": the gap is " + gap(plan) + ".")
                + "\n";
    }

    public static String table(List<Lightpath> lightpaths) {
        TextTable table = new TextTable(prefixed(List.of("Demand", "Groups"), LIGHTPATH_HEADINGS));
        lightpaths.forEach(
                lightpath -> table.add(prefixed(List.of(lightpath.demand(), groups(lightpath)), cells(lightpath))));
        return table.toString();
    }

    /** "2, -" for one that starts in the add/drop group 2 and ends in none; empty text where neither end is in one. */
    private static String groups(Lightpath lightpath) {
        String both = IntStream.of(lightpath.sourceGroup(), lightpath.targetGroup())
                .mapToObj(group -> group == GroupChoice.NO_GROUP ? "-" : String.valueOf(group))
                .collect(joining(", "));
        return both.equals("-, -") ? "" : both;
    }

    public static List<String> prefixed(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).collect(toList());
    }

    public static List<String> cells(Lightpath lightpath) {
        Channel channel = lightpath.channel();
        return List.of(
                lightpath.gbps().isPresent() ? Words.number(lightpath.gbps().getAsDouble()) : "-",
                lightpath.mode().orElse("-"),
                lightpath.carriers().isPresent()
                        ? String.valueOf(lightpath.carriers().getAsInt())
                        : "",
                lightpath.band().orElse(""),
                slotRange(lightpath.firstSlot(), lightpath.slots()),
                String.valueOf(channel.n()),
                String.valueOf(channel.m()),
                String.format(Locale.ROOT, "%.5f", channel.frequencyTHz()),
                String.format(Locale.ROOT, "%.1f", channel.widthGHz()),
                lightpath.lengthKm().isPresent()
                        ? String.valueOf(Math.round(lightpath.lengthKm().getAsDouble()))
                        : "-",
                lightpath.lengthKm().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                "%.2f",
                                Lightpath.latencyMs(lightpath.lengthKm().getAsDouble()))
                        : "-",
                decibels(lightpath, Quality::gsnrDb),
                decibels(lightpath, Quality::penaltyDb),
                decibels(lightpath, Quality::marginDb),
                String.join(lightpath.direction() == Direction.BOTH ? " = " : " > ", lightpath.route()));
    }

    private static String decibels(Lightpath lightpath, ToDoubleFunction<Quality> figure) {
        return lightpath
                .quality()
                .map(quality -> String.format(Locale.ROOT, "%.1f", figure.applyAsDouble(quality)))
                .orElse("");
    }

    /** A row for each node and a column for each mode; empty text where no lightpath has a mode. */
    private static String materials(Materials materials) {
        boolean hasBands =
                materials.items().stream().map(Materials.Item::band).distinct().count() > 1;
        Function<Materials.Item, String> column = item -> item.mode() + (hasBands ? " " + item.band() : "");
        List<String> columns =
                materials.items().stream().map(column).distinct().sorted().collect(toList());
        TextTable table = new TextTable(prefixed(List.of("Transceivers"), columns));
        materials.items().stream()
                .collect(groupingBy(
                        Materials.Item::node, TreeMap::new, toMap(column, item -> String.valueOf(item.transceivers()))))
                .forEach((node, counts) -> table.add(prefixed(
                        List.of(node),
                        columns.stream()
                                .map(name -> counts.getOrDefault(name, "-"))
                                .collect(toList()))));
        return columns.isEmpty()
                ? ""
                : table + "That is " + Words.count(2L * materials.carriers(), "transceiver") + " for "
                        + Words.count(materials.carriers(), "carrier") + ", at a cost of "
                        + Words.number(materials.cost()) + ".\n\n";
    }

    /** "4-7", or "4" for one slot. */
    public static String slotRange(int firstSlot, int slots) {
        return slots == 1 ? String.valueOf(firstSlot) : firstSlot + "-" + (firstSlot + slots - 1);
    }

    /** "Served 38 of 40 demands, 9100 Gb/s, in 212 slots and 1630 slot-links." */
    public static String totals(Totals totals) {
        return "Served " + totals.served() + " of " + Words.count(totals.served() + (long) totals.blocked(), "demand")
                + (totals.servedGbps() > 0 ? ", " + Words.number(totals.servedGbps()) + " Gb/s," : "")
                + " in " + Words.count(totals.spectrumSlots(), "slot") + " and "
                + Words.count(totals.slotLinks(), "slot-link") + ".";
    }

    private static String summary(Plan plan) {
        Summary summary = plan.summary();
        return totals(summary.totals()) + "\n"
                + String.format(
                        Locale.ROOT,
                        "Solver %s, objective %s, seed %d, %.2f s.",
                        plan.solver(),
                        Words.label(plan.objective()),
                        plan.seed(),
                        summary.seconds())
                + summary.ending()
                        .map(ending -> " The search ended because " + ending.cause() + ".")
                        .orElse("") + "\n" + bound(plan);
    }
}
