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

class MirrorTest {
    private final Mirror mirror = new Mirror();
    private final Connection down =
            ConnectionFormatTest.FORMAT.read(ConnectionFormatTest.FORMAT_1.replace("LEAVING_INTENT", "NONE"));

    @Test
    void aLateEventUndoesNeitherAChangeNorARemoval() {
        mirror.put(new Versioned<>(down.with(Status.UP), 2));
        mirror.put(new Versioned<>(down, 1));
        assertThat(mirror.all()).extracting(Connection::state).containsExactly(State.UP);

        mirror.remove("k", 2);
        mirror.put(new Versioned<>(down.with(Status.UP), 2));
        assertThat(mirror.byKey(down.key())).isEmpty();

        mirror.put(new Versioned<>(down, 5));
        mirror.remove("k", 2);
        assertThat(mirror.all()).containsExactly(down);
    }

    @Test
    void aWatchSeesAStateThatPassesAtOnce() {
        mirror.put(new Versioned<>(down, 1));
        CompletableFuture<Optional<Connection>> up = mirror.when(down, state -> state.state() == State.UP);
        CompletableFuture<Optional<Connection>> gone = mirror.when(down, state -> false);
        mirror.put(new Versioned<>(down.with(Status.UP), 2));
        assertThat(gone).isNotDone();
        mirror.remove("k", 2);
        assertThat(up.getNow(Optional.empty())).isPresent();
        assertThat(gone).isCompletedWithValue(Optional.empty());
    }
}
