package org.flexgrid.netconf.model;

import java.util.Map;
import java.util.Optional;

/** The neighbours that a device sees, and the interfaces by which they see it. Immutable. */
public final class Lldp {
    public static final Lldp NONE = new Lldp(Map.of(), Map.of());

    private final Map<Long, Neighbour> neighbours;
    private final Map<String, Long> portOfInterface;

    /** The far end of a line port's fibre. */
    public static final class Neighbour {
        private final String nodeId;
        private final String interfaceName;

        public Neighbour(String nodeId, String interfaceName) {
            this.nodeId = nodeId;
            this.interfaceName = interfaceName;
        }

        public String nodeId() {
            return nodeId;
        }

        public String interfaceName() {
            return interfaceName;
        }
    }

    public Lldp(Map<Long, Neighbour> neighbours, Map<String, Long> portOfInterface) {
        this.neighbours = Map.copyOf(neighbours);
        this.portOfInterface = Map.copyOf(portOfInterface);
    }

    /** By line port. */
    public Map<Long, Neighbour> neighbours() {
        return neighbours;
    }

    public Optional<Long> portOf(String interfaceName) {
        return Optional.ofNullable(portOfInterface.get(interfaceName));
    }
}
