package org.flexgrid.pce.network;

import java.util.Optional;
import java.util.OptionalInt;

/** A ROADM. */
public final class Node {
    private final String name;
    private final Optional<Position> position;
    private final OptionalInt addDropPorts;

    public Node(String name, Optional<Position> position, OptionalInt addDropPorts) {
        this.name = name;
        this.position = position;
        this.addDropPorts = addDropPorts;
    }

    public String name() {
        return name;
    }

    public Optional<Position> position() {
        return position;
    }

    /** How many lightpaths may start or end here; empty for no limit. */
    public OptionalInt addDropPorts() {
        return addDropPorts;
    }
}
