package org.flexgrid.pce.planner;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.flexgrid.pce.format.NetworkFile;
import org.flexgrid.pce.format.Source;
import picocli.CommandLine.Parameters;

/** The network file that each command starts with. */
final class NetworkArgument {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "A network, as node-link JSON.")
    private Path file;

    /** Reads it, and tells the user what had to be assumed. */
    NetworkFile read(PrintWriter err) {
        NetworkFile read = NetworkFile.read(Source.read(file));
        read.notes().forEach(note -> err.println(file + ": " + note));
        return read;
    }
}
