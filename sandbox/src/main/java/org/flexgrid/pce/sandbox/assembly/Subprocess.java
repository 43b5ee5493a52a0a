package org.flexgrid.pce.sandbox.assembly;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs another program to its end. */
public final class Subprocess {
    private Subprocess() {}

    /** It runs in the folder of its log, and adds its output to that. */
    public static boolean succeeds(List<String> command, Map<String, String> environment, Path log)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(log.toFile().getParentFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        return builder.start().waitFor() == 0;
    }
}
