package org.flexgrid.pce.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the planner in a JVM of its own. */
final class Jvm {
    private Jvm() {}

    static ProcessBuilder planner(String option, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }
}
