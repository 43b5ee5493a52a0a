package org.flexgrid.pce.sandbox;

import java.io.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.flexgrid.pce.format.Source;
import org.flexgrid.pce.sandbox.assembly.Ports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "shell", description = "Open the sandbox's ONOS shell, or run one command in it.")
public final class ShellCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DirOption dir;

    @Parameters(
            paramLabel = "COMMAND",
            description =
                    "A command line in quotes, or a command and its arguments. Without one, commands come from standard input.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Sandbox sandbox = dir.sandbox(spec.commandLine().getErr());
        // A sandbox in another folder is reached on the usual port.
        boolean elsewhere =
                sandbox.pid().isEmpty() && !spec.commandLine().getParseResult().hasMatchedOption("--dir");
        if (sandbox.pid().isEmpty() && (!elsewhere || Ports.isFree(Ports.USUAL.ssh()))) {
            throw new IllegalStateException("The sandbox is not running. Start it with 'pce sandbox start'.");
        }
        OnosShell shell =
                new OnosShell((elsewhere ? Ports.USUAL : sandbox.anyController().ports()).ssh());
        if (words.isEmpty() && hasTerminal()) {
            return shell.interact(spec.commandLine().getErr());
        }
        List<String> lines = words.isEmpty()
                ? Source.read("standard input", System.in)
                        .text()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .toList()
                : List.of(words.size() == 1 ? words.get(0) : OnosShell.commandLine(words));
        return shell.run(lines, spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /** JDK 22 to 24 give a console for a pipe too, and isTerminal is new in 22. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Jdk.current().version() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
