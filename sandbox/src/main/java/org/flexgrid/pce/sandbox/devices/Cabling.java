package org.flexgrid.pce.sandbox.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.network.Network;
import org.flexgrid.pce.network.Node;

/** How a network becomes devices: a ROADM for each node, with a degree for each link, and on OpenConfig a transponder too. */
public final class Cabling {
    private static final int USUAL_ADD_DROP_PORTS = 32;

    private final DeviceKind kind;
    private final Network network;

    /**
     * A two-way cable. Devices are numbered from 0, as the servers are. A port goes by the name that ONOS has for it, which on
     * OpenConfig is that of its input.
     */
    public record Cable(int device, String port, int farDevice, String farPort) {}

    Cabling(DeviceKind kind, Network network) {
        requireFit(kind, network);
        this.kind = kind;
        this.network = network;
    }

    /** Refuses what these devices cannot present. */
    public static void requireFit(DeviceKind kind, Network network) {
        for (Node node : network.nodes()) {
            if (node.regenerators() > 0) {
                throw new InputException("--devices has no regenerators, and " + Words.quote(node.name())
                        + " has some. Remove the key regenerators, or use the emulator.");
            }
            if (kind == DeviceKind.OPENCONFIG && !node.addDropGroups().isEmpty()) {
                throw new InputException("OpenConfig has no add/drop groups, and " + Words.quote(node.name())
                        + " has some. Remove the key addDropGroups, or use OpenROADM or the emulator.");
            }
            if (kind == DeviceKind.OPENCONFIG
                    && network.nodes().stream().anyMatch(other -> other.name().equals(transponderName(node)))) {
                throw new InputException("a node is named " + Words.quote(transponderName(node))
                        + ", as a transponder would be. Rename it.");
            }
        }
        for (int link = 0; link < network.linkCount(); link++) {
            if (!network.exists(2 * link + 1)) {
                throw new InputException("--devices needs two fibres in each link, and "
                        + Words.quote(network.linkId(link)) + " has one. Add the fibre back, or use the emulator.");
            }
        }
    }

    public Network network() {
        return network;
    }

    public boolean hasTransponders() {
        return kind == DeviceKind.OPENCONFIG;
    }

    static String transponderName(Node node) {
        return node.name() + " transponder";
    }

    public static int addDropPorts(Node node) {
        return node.addDropPorts().orElse(USUAL_ADD_DROP_PORTS);
    }

    /** The number, from 1, of the degree at which a fibre starts. */
    int degree(int fibre) {
        return 1
                + (int) IntStream.of(network.fibresFrom(network.from(fibre)))
                        .filter(other -> other < fibre)
                        .count();
    }

    /** The cable of a fibre's link, from that fibre's start. */
    public Cable line(int fibre) {
        return new Cable(network.from(fibre), linePort(fibre), network.to(fibre), linePort(Network.reverse(fibre)));
    }

    private String linePort(int fibre) {
        return hasTransponders() ? OpenConfigData.lineIn(degree(fibre)) : "DEG" + degree(fibre);
    }

    /** Those that the devices cannot discover: all on OpenConfig, and none on OpenROADM, which has LLDP. */
    public List<Cable> undiscoverable() {
        List<Cable> cables = new ArrayList<>();
        if (hasTransponders()) {
            IntStream.range(0, network.linkCount()).forEach(link -> cables.add(line(2 * link)));
            for (int node = 0; node < network.nodeCount(); node++) {
                for (int port = 1; port <= addDropPorts(network.nodes().get(node)); port++) {
                    cables.add(new Cable(
                            network.nodeCount() + node, OpenConfigData.line(port), node, OpenConfigData.add(port)));
                }
            }
        }
        return cables;
    }
}
