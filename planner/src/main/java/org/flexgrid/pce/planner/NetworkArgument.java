package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.nio.file.Path;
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
    private LengthOptions lengths;

    NetworkFile read(PrintWriter err) {
        return lengths.read(file, err);
    }

    boolean is(Path other) {
        return file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}
