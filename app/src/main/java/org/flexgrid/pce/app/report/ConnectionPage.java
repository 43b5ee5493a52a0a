package org.flexgrid.pce.app.report;

import java.util.List;
import java.util.Optional;

/** The connections that a {@link ConnectionQuery} finds, oldest first. */
public final class ConnectionPage {
    private final List<ConnectionReport> connections;
    private final Optional<String> next;

    ConnectionPage(List<ConnectionReport> connections, Optional<String> next) {
        this.connections = connections;
        this.next = next;
    }

    public List<ConnectionReport> connections() {
        return connections;
    }

    /** The cursor of the next page; empty on the last. */
    public Optional<String> next() {
        return next;
    }
}
