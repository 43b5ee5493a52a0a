package org.flexgrid.pce.sandbox.command;

import static java.util.Objects.requireNonNull;

import org.flexgrid.pce.planner.Commands;
import org.flexgrid.pce.sandbox.DemoCommand;
import org.flexgrid.pce.sandbox.SandboxCommand;
import org.flexgrid.pce.sandbox.ShellCommand;
import org.flexgrid.pce.sandbox.benchmark.BenchmarkCommand;
import org.flexgrid.pce.sandbox.page.ScreenshotsCommand;
import org.flexgrid.pce.sandbox.soak.SoakCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that run a local ONOS. */
@Command(
        name = "pce",
        subcommands = {
            SandboxCommand.class,
            ShellCommand.class,
            DemoCommand.class,
            SoakCommand.class,
            ScreenshotsCommand.class,
            BenchmarkCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        CommandLine commandLine = Commands.create(new Main());
        // What follows the first word of a shell command belongs to that command.
        requireNonNull(commandLine.getSubcommands().get("shell")).setStopAtPositional(true);
        System.exit(Commands.execute(commandLine, args));
    }
}
