package org.flexgrid.pce.app.connection;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The northbound adapter through which a connection was ordered, and what only that adapter needs of the order. No user can edit it. Immutable. */
public final class Origin {
    private final String adapter;
    private final String data;

    public Origin(String adapter, String data) {
        this.adapter = adapter;
        this.data = data;
    }

    public String adapter() {
        return adapter;
    }

    /** In a form of the adapter's own. */
    public String data() {
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin
                && adapter.equals(((Origin) other).adapter)
                && data.equals(((Origin) other).data);
    }

    @Override
    public int hashCode() {
        return Objects.hash(adapter, data);
    }
}
