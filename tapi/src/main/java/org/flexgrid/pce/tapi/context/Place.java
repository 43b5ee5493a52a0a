package org.flexgrid.pce.tapi.context;

/** A node or a link that a route must pass or avoid. T-API knows it by its UUID, and a demand by its name. */
public final class Place {
    public final String uuid;
    public final String name;
    public final boolean isNode;

    Place(String uuid, String name, boolean isNode) {
        this.uuid = uuid;
        this.name = name;
        this.isNode = isNode;
    }
}
