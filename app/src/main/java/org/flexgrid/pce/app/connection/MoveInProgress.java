package org.flexgrid.pce.app.connection;

import java.util.List;

/**
 * A connection's way from some circuits to others. It keeps its add/drop ports, and a port carries one channel, so the
 * old light goes before the new comes. Immutable.
 */
public final class MoveInProgress {
    private final Purpose purpose;
    private final Phase phase;
    private final List<Circuit> from;

    /** Why it moves. */
    public enum Purpose {
        RESTORATION,
        DEFRAGMENTATION,
        MAKING_ROOM,
        /** Back, after a move that failed. */
        UNDO
    }

    /** How far it has come. */
    public enum Phase {
        /** The new slots are being reserved, and nothing is touched. */
        RESERVING,
        /** The old rules are being removed. */
        CLEARING,
        /** The new rules are being installed. */
        LIGHTING
    }

    MoveInProgress(Purpose purpose, Phase phase, List<Circuit> from) {
        this.purpose = purpose;
        this.phase = phase;
        this.from = List.copyOf(from);
    }

    public Purpose purpose() {
        return purpose;
    }

    public Phase phase() {
        return phase;
    }

    /** They stay reserved until the move is over, so that it can be undone. */
    public List<Circuit> from() {
        return from;
    }
}
