package org.flexgrid.pce.app.connection;

/** A connection's state, as users see it. */
public enum State {
    PENDING,
    UP,
    /** It is protected, and has lost some of its lightpaths. */
    DEGRADED,
    DOWN
}
