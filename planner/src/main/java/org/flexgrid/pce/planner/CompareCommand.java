package org.flexgrid.pce.planner;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.TextTable;
import org.flexgrid.pce.format.plan.PlanFormat;
import org.flexgrid.pce.format.plan.PlanText;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.registry.Solvers;
import org.flexgrid.pce.solver.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        sortOptions = false,
        description = "Run several solvers on one input, each with the whole budget.")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProblemOptions problemOptions;

    @Option(
            names = {"--solvers", "--solver"},
            split = ",",
            paramLabel = "S",
            description = "Default: all.")
    private List<String> solvers = new ArrayList<>();

    @Mixin
    private BudgetOptions budget;

    @Option(names = "--json", description = "Print the summaries as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        List<Settings> runs = (solvers.isEmpty() ? Solvers.names() : solvers)
                .stream().map(name -> budget.settings(name).build()).collect(toList());
        Problem problem = problemOptions.read(spec.commandLine().getErr());
        List<Plan> plans = new ArrayList<>();
        Map<String, String> refusals = new LinkedHashMap<>();
        try (Terminal terminal = new Terminal(spec.commandLine().getErr())) {
            for (int i = 0; i < runs.size() && !terminal.isInterrupted(); i++) {
                try {
                    plans.add(terminal.plan(problem, runs.get(i)));
                } catch (InputException e) {
                    refusals.put(runs.get(i).solverName(), e.getMessage());
                }
            }
            if (plans.isEmpty() && !refusals.isEmpty()) {
                throw new InputException(refusals.values().iterator().next());
            }
            terminal.print(spec.commandLine().getOut(), json ? asJson(plans, refusals) : asTable(plans, refusals));
        }
        return Commands.DONE;
    }

    private static String asJson(List<Plan> plans, Map<String, String> refusals) {
        ArrayNode results = Json.array(
                plans,
                plan -> Json.object()
                        .put("solver", plan.solver())
                        .set("summary", PlanFormat.write(plan).get("summary")));
        refusals.forEach(
                (solver, message) -> results.addObject().put("solver", solver).put("refused", message));
        return Json.pretty(Json.object().set("results", results)) + "\n";
    }

    private static String asTable(List<Plan> plans, Map<String, String> refusals) {
        TextTable table = new TextTable(List.of(
                "Solver",
                "Served",
                "Blocked",
                "Gb/s",
                "Slots",
                "Slot-links",
                "Carriers",
                "Cost",
                "Bound",
                "Gap",
                "Seconds"));
        for (Plan plan : plans) {
            List<String> cells = new ArrayList<>(List.of(plan.solver()));
            plan.summary().totals().byName().values().forEach(figure -> cells.add(Words.number(figure)));
            plan.materials()
                    .byName()
                    .values()
                    .forEach(figure -> cells.add(plan.hasRates() ? Words.number(figure) : ""));
            cells.addAll(List.of(
                    Words.number(plan.summary().bound().orElseThrow()),
                    PlanText.gap(plan),
                    String.format(Locale.ROOT, "%.2f", plan.summary().seconds())));
            table.add(cells);
        }
        return table
                + refusals.entrySet().stream()
                        .map(refusal -> refusal.getKey() + " did not run: " + refusal.getValue() + "\n")
                        .collect(joining());
    }
}
