package org.flexgrid.pce.sandbox.devices;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexgrid.pce.sandbox.assembly.Subprocess;

/** libyang's judge of data against YANG models. */
public final class Yanglint {
    private final Programs programs;

    Yanglint(Programs programs) {
        this.programs = programs;
    }

    public static Yanglint obtain(PrintWriter progress) throws IOException, InterruptedException {
        return new Yanglint(Programs.obtain(progress));
    }

    /** Its first error, if it has any. It runs in the folder, and leaves a log there. */
    public Optional<String> complaint(List<String> arguments, Path folder) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(programs.path(Programs.Part.YANGLINT).toString()));
        command.addAll(arguments);
        Path log = Files.createTempFile(folder, "yanglint", ".log");
        return Subprocess.succeeds(command, Map.of("LD_LIBRARY_PATH", programs.libraryPath()), log)
                ? Optional.empty()
                : Optional.of(Files.readString(log)
                        .lines()
                        .filter(line -> !line.contains("warn"))
                        .findFirst()
                        .orElse("it gave no reason"));
    }
}
