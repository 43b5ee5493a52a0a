package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.Json;
import org.flexgrid.pce.format.PlanText;
import org.flexgrid.pce.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Check a plan against its network and demands. The exit status is 1 if it has faults.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private NetworkArgument networkFile;

    @Parameters(index = "1", paramLabel = "DEMANDS", description = "Demands, as CSV or JSON.")
    private Path demandFile;

    @Parameters(index = "2", paramLabel = "PLAN", description = "A plan, as JSON.")
    private Path planFile;

    @Option(
            names = "--profile",
            paramLabel = "P",
            description = "coherent, ofdm, deeprmsa or a file. Default: the one that the plan states.")
    private Optional<String> profileName = Optional.empty();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Network network = networkFile.read(spec.commandLine().getErr()).network();
        StatedPlan stated = new StatedPlan(network, Optional.of(demandFile), planFile, profileName);
        List<String> faults = stated.faults();

        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.pretty(Json.object().put("valid", faults.isEmpty()).set("faults", Json.strings(faults))));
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
