package org.flexgrid.pce.planner;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.plan.PlanText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Check a plan against its network and demands. The exit status is 1 if it has faults.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private PlanArguments arguments;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        PlanArguments.Stated stated = arguments.read(spec.commandLine().getErr());
        List<String> faults = stated.faults();

        List<String> warnings = Commands.warn(spec.commandLine().getErr(), stated.problem, stated.plan);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            ObjectNode result = Json.object().put("valid", faults.isEmpty()).set("faults", Json.strings(faults));
            out.println(Json.pretty(result.set("warnings", Json.strings(warnings))));
        } else if (faults.isEmpty()) {
            out.println("The plan is valid. "
                    + PlanText.totals(stated.plan.summary().totals()));
        } else {
            faults.forEach(out::println);
            out.println("The plan has " + Words.count(faults.size(), "fault") + ".");
        }
        return faults.isEmpty() ? Commands.DONE : Commands.FAILED;
    }
}
