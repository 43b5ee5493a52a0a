package org.flexgrid.pce.planner;

import static java.util.Objects.requireNonNull;

import org.flexgrid.pce.planner.benchmark.BenchmarkCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that work on files. */
@Command(
        name = "pce",
        subcommands = {
            PlanCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            FailuresCommand.class,
            GroomCommand.class,
            InspectCommand.class,
            SimulateCommand.class,
            BenchmarkCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        CommandLine commandLine = Commands.create(new Main());
        PlanCommand.addSolverOptions(
                requireNonNull(commandLine.getSubcommands().get("plan")).getCommandSpec());
        SimulateCommand.addPolicyOptions(
                requireNonNull(commandLine.getSubcommands().get("simulate")).getCommandSpec());
        return commandLine;
    }
}
