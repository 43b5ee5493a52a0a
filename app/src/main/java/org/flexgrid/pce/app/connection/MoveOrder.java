package org.flexgrid.pce.app.connection;

import java.util.Optional;

/** Why a connection moves, and at whose word. Immutable. */
public final class MoveOrder {
    private final MoveInProgress.Purpose purpose;
    private final String user;
    private final Optional<Request> request;

    /** The user is empty where the application decides. The request takes the place of the connection's own once it has arrived. */
    public MoveOrder(MoveInProgress.Purpose purpose, String user, Optional<Request> request) {
        this.purpose = purpose;
        this.user = user;
        this.request = request;
    }

    public static MoveOrder of(MoveInProgress.Purpose purpose, String user) {
        return new MoveOrder(purpose, user, Optional.empty());
    }

    public MoveInProgress.Purpose purpose() {
        return purpose;
    }

    public String user() {
        return user;
    }

    public Optional<Request> request() {
        return request;
    }
}
