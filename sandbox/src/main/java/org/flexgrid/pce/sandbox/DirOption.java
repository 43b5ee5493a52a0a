package org.flexgrid.pce.sandbox;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.flexgrid.pce.sandbox.assembly.Checkout;
import picocli.CommandLine.Option;

/** Which sandbox a command is about. */
final class DirOption {
    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description = "Where the sandbox keeps its data. Default: .sandbox in the project's folder.")
    private Path dir = Checkout.file(".sandbox");

    Sandbox sandbox(PrintWriter progress) {
        return new Sandbox(dir, progress);
    }
}
