package org.flexgrid.pce.app.topology;

import java.util.List;

/** Where light stops at a node: the two sides of a regenerator or, at a demand's end, one add/drop port for both. */
public final class PortPair {
    private final AddDrop receiving;
    private final AddDrop sending;

    public PortPair(AddDrop receiving, AddDrop sending) {
        this.receiving = receiving;
        this.sending = sending;
    }

    /** The port that faces the demand's source. */
    public AddDrop receiving() {
        return receiving;
    }

    /** The port that faces its target. */
    public AddDrop sending() {
        return sending;
    }

    public List<AddDrop> both() {
        return List.of(receiving, sending);
    }
}
