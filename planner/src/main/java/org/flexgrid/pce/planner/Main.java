package org.flexgrid.pce.planner;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** The commands that work on files. */
@Command(
        name = "pce",
        subcommands = {
            PlanCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            FailuresCommand.class,
            GroomCommand.class,
            InspectCommand.class,
            SimulateCommand.class,
            CompletionCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Commands.execute(commandLine(), args));
    }

    static CommandLine commandLine() {
        CommandLine commandLine = Commands.create(new Main());
        commandLine
                .getCommandSpec()
                .version("Flexgrid PCE "
                        + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        PlanCommand.addSolverOptions(
                requireNonNull(commandLine.getSubcommands().get("plan")).getCommandSpec());
        SimulateCommand.addPolicyOptions(
                requireNonNull(commandLine.getSubcommands().get("simulate")).getCommandSpec());
        return commandLine;
    }
}
