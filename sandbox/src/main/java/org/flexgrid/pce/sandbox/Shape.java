package org.flexgrid.pce.sandbox;

import java.util.Optional;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.sandbox.assembly.Ports;

/**
 * What a sandbox is made of.
 *
 * @param storageNodes the JVMs for Atomix, or 0 where a single controller keeps its own storage
 * @param stockStorage whether Atomix is left with its faults
 * @param relayed whether its members reach each other through a {@link Relay}, which whoever starts it must run
 */
public record Shape(int controllers, int storageNodes, boolean stockStorage, boolean relayed) {
    public static final Shape SINGLE = new Shape(1, 0, false, false);

    public Shape {
        if (controllers < 1 || controllers > Ports.MOST_NODES) {
            throw new InputException("--nodes is " + controllers + "; it must be from 1 to " + Ports.MOST_NODES + ".");
        }
        if (storageNodes != 1 && storageNodes != 3 && (storageNodes != 0 || controllers > 1)) {
            throw new InputException(
                    "--storage-nodes is " + storageNodes + "; it must be 1 or 3, or 0 for a single controller.");
        }
    }

    /** With these parts changed. Where the number of controllers changes, the storage nodes follow it. */
    public Shape with(Optional<Integer> nodes, Optional<Integer> storage, Optional<Boolean> stock) {
        int count = nodes.orElse(controllers);
        int usual = count == controllers ? storageNodes : count == 1 ? 0 : Math.max(1, storageNodes);
        return new Shape(count, storage.orElse(usual), stock.orElse(stockStorage), false);
    }

    public boolean isCluster() {
        return storageNodes > 0;
    }

    int members() {
        return controllers + storageNodes;
    }

    @Override
    public String toString() {
        return Words.count(controllers, "controller")
                + (isCluster() ? ", " + Words.count(storageNodes, "storage node") : "") + " and "
                + (stockStorage ? "stock" : "mended") + " storage";
    }
}
