package org.flexgrid.pce.app.connection;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells a connection from others that had the same id before or after it. */
public final class ConnectionIdentity {
    private final String id;
    private final Instant created;

    ConnectionIdentity(String id, Instant created) {
        this.id = id;
        this.created = created;
    }

    public String id() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConnectionIdentity
                && id.equals(((ConnectionIdentity) other).id)
                && created.equals(((ConnectionIdentity) other).created);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, created);
    }
}
