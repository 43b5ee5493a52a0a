package org.flexgrid.pce.planner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.format.network.NetworkFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The network file that each command starts with. */
final class NetworkArgument {
    @Parameters(
            index = "0",
            paramLabel = "NETWORK",
            description = "Node-link JSON, SNDlib, GML, GraphML, GNPy, Net2Plan or an edge list.")
    private Path file;

    @Mixin
    private ReadingOptions reading;

    NetworkFile read(PrintWriter err) {
        return reading.read(file, err);
    }

    String name() {
        return Words.printable(file.toString());
    }

    boolean is(Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
