package org.flexgrid.pce.online;

import org.flexgrid.pce.plan.Lightpath;

/** A lightpath goes to another place. */
public final class Move {
    private final Lightpath from;
    private final Lightpath to;

    Move(Lightpath from, Lightpath to) {
        this.from = from;
        this.to = to;
    }

    public Lightpath from() {
        return from;
    }

    public Lightpath to() {
        return to;
    }
}
