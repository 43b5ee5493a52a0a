package org.flexgrid.pce.sandbox;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a sandbox its {@link Shape}. */
public final class ShapeOptions {
    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "Controllers, on successive ports. Default: as many as it had, else 1.")
    private Optional<Integer> nodes = Optional.empty();

    @Option(
            names = "--storage-nodes",
            paramLabel = "N",
            description =
                    "Atomix nodes, 1 or 3. Default: as many as it had, else 1 for a cluster and 0 for a single controller.")
    private Optional<Integer> storageNodes = Optional.empty();

    @Option(
            names = "--stock-storage",
            negatable = true,
            description = "Leave Atomix with the faults that it has in a stock ONOS. Default: as it was, else mended.")
    private @Nullable Boolean stockStorage;

    public Shape changing(Shape last) {
        return last.with(nodes, storageNodes, Optional.ofNullable(stockStorage));
    }
}
