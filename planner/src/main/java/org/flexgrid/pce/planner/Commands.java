package org.flexgrid.pce.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.plan.Plan;
import org.flexgrid.pce.plan.Problem;
import org.flexgrid.pce.plan.ProtectionWarnings;
import org.flexgrid.pce.plan.ServedDemand;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** What all of pce's commands share: help, UTF-8 output, exit statuses, and errors without stack traces. */
public final class Commands {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private Commands() {}

    public static CommandLine create(Object root) {
        CommandLine commandLine = new CommandLine(root)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true))
                .setParameterExceptionHandler((error, args) -> badUsage(error))
                .setExecutionExceptionHandler((error, failed, parsed) -> failure(error, failed));
        commandLine
                .getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .scopeType(ScopeType.INHERIT)
                        .description("Show this help.")
                        .build());
        return commandLine;
    }

    static List<String> warn(PrintWriter err, Problem problem, Plan plan) {
        List<String> warnings =
                ProtectionWarnings.of(problem.network(), ServedDemand.all(problem.demands(), plan.lightpaths()));
        warnings.forEach(warning -> err.println("Warning: " + warning));
        return warnings;
    }

    static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new InputException(Words.printable(file.toString())
                    + ": it cannot be written. Check that its folder exists and is writable.");
        }
    }

    /** Gives the exit status. */
    public static int execute(CommandLine commandLine, String... args) {
        try {
            return commandLine.execute(args);
        } catch (OutOfMemoryError e) {
            commandLine
                    .getErr()
                    .println("The " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory are too few for this input. Give Java more, as with JAVA_OPTS=-Xmx4g.");
            return FAILED;
        }
    }

    private static int badUsage(ParameterException error) {
        CommandLine command = error.getCommandLine();
        command.getErr().println(Words.printable(String.valueOf(error.getMessage())));
        UnmatchedArgumentException.printSuggestions(error, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failure(Exception error, CommandLine command) {
        boolean worded = error instanceof InputException || error instanceof IllegalStateException;
        command.getErr().println(worded ? error.getMessage() : error.toString());
        return error instanceof InputException ? BAD_INPUT : FAILED;
    }
}
