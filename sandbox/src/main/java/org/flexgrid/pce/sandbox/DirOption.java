package org.flexgrid.pce.sandbox;

/** Which sandbox a command is about. */
final class DirOption {
    @Option(names = "--dir", paramLabel = "DIR", description = "Where the sandbox keeps its data. Default: .sandbox in the project's folder.")
    private Path dir = Checkout.file(".sandbox");

    Sandbox sandbox(PrintWriter progress) {
        return new Sandbox(dir, progress);
    }
}
