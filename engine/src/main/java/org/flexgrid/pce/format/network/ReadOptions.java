package org.flexgrid.pce.format.network;

import java.util.Optional;

/** The user's word on what a network file leaves open. Immutable. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());

    /** For a file that the first release stored, which must give the same nodes and links as it did then. */
    public static final ReadOptions FIRST_RELEASE =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty());

    final Optional<Opposite> opposite;
    final Optional<Lone> lone;
    final Optional<String> lengthKey;

    /** What an entry from A to B and one from B to A are. */
    public enum Opposite {
        ONE_LINK,
        PARALLEL
    }

    /** What an entry with no opposite is. */
    public enum Lone {
        ONE_WAY,
        TWO_WAY
    }

    public ReadOptions(Optional<Opposite> opposite, Optional<Lone> lone, Optional<String> lengthKey) {
        this.opposite = opposite;
        this.lone = lone;
        this.lengthKey = lengthKey;
    }

    boolean isFirstRelease() {
        return this == FIRST_RELEASE;
    }
}
