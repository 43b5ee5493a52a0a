package org.flexgrid.pce.planner;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.restoration.CutAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "failures",
        description =
                "Show what the cut of each link would cost a plan, and how much of that restoration would bring back.")
final class FailuresCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private PlanArguments arguments;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        PlanArguments.Stated stated = arguments.read(spec.commandLine().getErr());
        stated.faults().stream().findFirst().ifPresent(fault -> {
            throw new InputException(stated.file + ": the plan fails its check. " + fault);
        });
        Commands.warn(spec.commandLine().getErr(), stated.problem, stated.plan);
        List<CutAnalysis> cuts = IntStream.range(0, stated.problem.network().linkCount())
                .parallel()
                .mapToObj(link -> new CutAnalysis(stated.problem, stated.plan, link))
                .sorted(comparingDouble((CutAnalysis cut) -> cut.restoredGbps() - cut.lostGbps())
                        .thenComparingDouble(cut -> -cut.lostGbps()))
                .collect(toList());
        spec.commandLine()
                .getOut()
                .print(
                        json
                                ? Json.pretty(Json.object().set("links", Json.array(cuts, FailuresCommand::asJson)))
                                        + "\n"
                                : asText(cuts));
        spec.commandLine().getOut().flush();
        return Commands.DONE;
    }

    private static JsonNode asJson(CutAnalysis cut) {
        ObjectNode entry = Json.object().put("link", cut.link());
        entry.set("hitGbps", Json.number(Json.rounded(cut.hitGbps())));
        entry.set("lostGbps", Json.number(Json.rounded(cut.lostGbps())));
        entry.set("restoredGbps", Json.number(Json.rounded(cut.restoredGbps())));
        entry.set("hit", Json.strings(cut.hit()));
        entry.set("moreCarriers", Json.strings(cut.withMoreCarriers()));
        return entry.set("down", Json.strings(cut.down()));
    }

    private static String asText(List<CutAnalysis> cuts) {
        TextTable table = new TextTable(List.of(
                "Link cut",
                "Demands hit",
                "Gb/s hit",
                "Gb/s lost",
                "Gb/s restored",
                "Still lost",
                "On more carriers",
                "Down until the repair"));
        for (CutAnalysis cut : cuts) {
            List<String> down = cut.down();
            table.add(List.of(
                    cut.link(),
                    String.valueOf(cut.hit().size()),
                    Words.number(cut.hitGbps()),
                    Words.number(cut.lostGbps()),
                    Words.number(cut.restoredGbps()),
                    Words.number(cut.lostGbps() - cut.restoredGbps()),
                    cut.withMoreCarriers().isEmpty()
                            ? ""
                            : String.valueOf(cut.withMoreCarriers().size()),
                    down.stream().limit(5).collect(joining(", "))
                            + (down.size() > 5 ? " and " + (down.size() - 5) + " more" : "")));
        }
        return table + "\n" + cuts.stream().filter(cut -> cut.down().isEmpty()).count() + " of "
                + Words.count(cuts.size(), "cut") + " leave no demand down.\n";
    }
}
