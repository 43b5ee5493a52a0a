package org.flexgrid.pce.plan;

import java.util.Arrays;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;

/** How many add/drop ports and regenerators each node has to spare. Not thread-safe. */
public final class FreePorts {
    /** For a node that states no limit. It is far from overflow, since ports may be given back. */
    private static final int UNLIMITED = Integer.MAX_VALUE / 2;

    private final int[] addDrop;
    private final int[] regenerators;

    private FreePorts(int[] addDrop, int[] regenerators) {
        this.addDrop = addDrop;
        this.regenerators = regenerators;
    }

    /** All that the network has. */
    public static FreePorts of(Network network) {
        return new FreePorts(
                network.nodes().stream()
                        .mapToInt(node -> node.addDropPorts().orElse(UNLIMITED))
                        .toArray(),
                network.nodes().stream().mapToInt(Node::regenerators).toArray());
    }

    public static FreePorts none(Network network) {
        return new FreePorts(new int[network.nodeCount()], new int[network.nodeCount()]);
    }

    public FreePorts copy() {
        return new FreePorts(addDrop.clone(), regenerators.clone());
    }

    /** Takes over the counts of another for the same network. */
    public void resetTo(FreePorts other) {
        System.arraycopy(other.addDrop, 0, addDrop, 0, addDrop.length);
        System.arraycopy(other.regenerators, 0, regenerators, 0, regenerators.length);
    }

    public int addDrop(int node) {
        return addDrop[node];
    }

    public int regenerators(int node) {
        return regenerators[node];
    }

    public boolean hasRegenerators() {
        return Arrays.stream(regenerators).anyMatch(count -> count > 0);
    }

    /** A negative count gives ports back. */
    public void takeAddDrop(int node, int count) {
        addDrop[node] -= count;
    }

    /** A negative count gives regenerators back. */
    public void takeRegenerators(int node, int count) {
        regenerators[node] -= count;
    }
}
