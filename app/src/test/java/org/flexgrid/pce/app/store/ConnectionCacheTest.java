package org.flexgrid.pce.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormatTest;
import org.flexgrid.pce.app.connection.MoveInProgress;
import org.flexgrid.pce.app.connection.MoveOrder;
import org.flexgrid.pce.app.connection.Moves;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.connection.Status;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.junit.jupiter.api.Test;

class ConnectionCacheTest {
    private final ConnectionCache cache = new ConnectionCache();
    private final Connection down =
            ConnectionFormatTest.FORMAT.read(ConnectionFormatTest.FORMAT_1.replace("LEAVING_INTENT", "NONE"));

    @Test
    void theIndexFollowsAMoveAndARemoval() {
        List<Circuit> elsewhere = ConnectionFormatTest.FORMAT
                .read(ConnectionFormatTest.FORMAT_1.replace("of:1/1\"", "of:1/3\""))
                .circuits();
        Connection moving = Moves.start(down, List.of(elsewhere), MoveOrder.of(MoveInProgress.Purpose.RESTORATION, ""));
        cache.set("k", Optional.of(down));
        cache.set("k", Optional.of(moving));
        assertThat(cache.usage().fibres()).hasSize(2);
        cache.set(
                "k",
                Optional.of(
                        Moves.arrived(Moves.lighting(Moves.switching(moving))).without(down.circuits())));
        assertThat(cache.usage().fibres())
                .containsExactlyElementsOf(elsewhere.get(0).litFibres());
        assertThat(cache.usage().takes(elsewhere.get(0).ingress())).isTrue();
        assertThat(CrossConnect.of(down.circuits().get(0))
                        .map(rule -> cache.find(index -> index.withRule(rule)).size()))
                .containsExactly(0, 1);
        cache.set("k", Optional.empty());
        assertThat(cache.usage().leavesRoomFor(elsewhere.get(0), 0)).isTrue();
        assertThat(cache.byKey(down.key())).isEmpty();
    }

    @Test
    void aWatchSeesAStateThatPassesAtOnce() {
        cache.set("k", Optional.of(down));
        CompletableFuture<Optional<Connection>> up = cache.when(down, state -> state.state() == State.UP);
        CompletableFuture<Optional<Connection>> gone = cache.when(down, state -> false);
        cache.set("k", Optional.of(down.with(Status.UP)));
        assertThat(gone).isNotDone();
        cache.set("k", Optional.empty());
        assertThat(up.getNow(Optional.empty())).isPresent();
        assertThat(gone).isCompletedWithValue(Optional.empty());
    }
}
