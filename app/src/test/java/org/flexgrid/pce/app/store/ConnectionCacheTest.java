package org.flexgrid.pce.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormatTest;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Status;
import org.junit.jupiter.api.Test;
import org.onosproject.store.service.Versioned;

class ConnectionCacheTest {
    private final ConnectionCache cache = new ConnectionCache();
    private final Connection down =
            ConnectionFormatTest.FORMAT.read(ConnectionFormatTest.FORMAT_1.replace("LEAVING_INTENT", "NONE"));

    @Test
    void aLateEventUndoesNeitherAChangeNorARemoval() {
        cache.put(new Versioned<>(down.with(Status.UP), 2));
        cache.put(new Versioned<>(down, 1));
        assertThat(cache.all()).extracting(Connection::state).containsExactly(State.UP);

        cache.remove("k", 2);
        cache.put(new Versioned<>(down.with(Status.UP), 2));
        assertThat(cache.byKey(down.key())).isEmpty();

        cache.put(new Versioned<>(down, 5));
        cache.remove("k", 2);
        assertThat(cache.all()).containsExactly(down);
    }

    @Test
    void aWatchSeesAStateThatPassesAtOnce() {
        cache.put(new Versioned<>(down, 1));
        CompletableFuture<Optional<Connection>> up = cache.when(down, state -> state.state() == State.UP);
        CompletableFuture<Optional<Connection>> gone = cache.when(down, state -> false);
        cache.put(new Versioned<>(down.with(Status.UP), 2));
        assertThat(gone).isNotDone();
        cache.remove("k", 2);
        assertThat(up.getNow(Optional.empty())).isPresent();
        assertThat(gone).isCompletedWithValue(Optional.empty());
    }
}
