package org.flexgrid.netconf.model;

import java.util.Set;

/** The channels that a device's running configuration had when it was read. Immutable. */
public final class Channels {
    private final Set<CrossConnect> ours;
    private final Set<CrossConnect> complete;
    private final Set<CrossConnect> others;
    private final boolean hasUnusedObjects;

    public Channels(
            Set<CrossConnect> ours, Set<CrossConnect> complete, Set<CrossConnect> others, boolean hasUnusedObjects) {
        this.ours = Set.copyOf(ours);
        this.complete = Set.copyOf(complete);
        this.others = Set.copyOf(others);
        this.hasUnusedObjects = hasUnusedObjects;
    }

    /** Also those that are half made or half removed. */
    public Set<CrossConnect> ours() {
        return ours;
    }

    /** Those of ours that need no more edits. */
    public Set<CrossConnect> complete() {
        return complete;
    }

    /** The spectrum that others use, each piece with its port at both ends. */
    public Set<CrossConnect> others() {
        return others;
    }

    /** Whether an edit that was broken off has left something of ours that carries no channel. */
    public boolean hasUnusedObjects() {
        return hasUnusedObjects;
    }
}
