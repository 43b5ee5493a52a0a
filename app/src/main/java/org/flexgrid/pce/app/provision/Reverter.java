package org.flexgrid.pce.app.provision;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionIdentity;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.time.Clock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes revertive connections home. As in ITU-T G.808.1, the wait to restore starts again whenever the home route fails. */
public final class Reverter {
    private static final Logger LOG = LoggerFactory.getLogger(Reverter.class);

    /** A home that has no room is not tried more often, however short the wait. */
    private static final Duration LEAST_RETRY = Duration.ofSeconds(10);

    private final ConnectionStore store;
    private final Inventory inventory;
    private final Changer changer;
    private final BooleanSupplier isLeader;
    private final Clock clock;

    /** Since when each home has been fit for use, or was last tried. */
    private final Map<ConnectionIdentity, Long> sinceNanos = new HashMap<>();

    private final Set<ConnectionIdentity> tried = new HashSet<>();

    public Reverter(
            ConnectionStore store, Inventory inventory, Changer changer, BooleanSupplier isLeader, Clock clock) {
        this.store = store;
        this.inventory = inventory;
        this.changer = changer;
        this.isLeader = isLeader;
        this.clock = clock;
    }

    /** Call it a few times a second, from one thread. It moves at most one, so that the others' homes are looked at in between. */
    public void watch() throws InterruptedException {
        Snapshot snapshot = inventory.snapshot();
        List<Connection> waiting = store.revertiveAwayFromHome().stream()
                .filter(connection -> isHomeOpen(connection, snapshot))
                .collect(toList());
        Set<ConnectionIdentity> identities =
                waiting.stream().map(Connection::identity).collect(toSet());
        sinceNanos.keySet().retainAll(identities);
        tried.retainAll(identities);
        identities.forEach(identity -> sinceNanos.putIfAbsent(identity, clock.nanos()));
        Optional<Connection> due = waiting.stream()
                .filter(connection -> isDue(connection, snapshot))
                .min(comparingInt(connection -> -connection.request().demand().priority()));
        if (due.isPresent() && isLeader.getAsBoolean()) {
            try {
                changer.revert(due.get(), "");
            } catch (RefusedException | InputException e) {
                LOG.debug(
                        "{} was not reverted: {}",
                        Words.quote(due.get().id()),
                        Words.printable(String.valueOf(e.getMessage())));
            } finally {
                sinceNanos.put(due.get().identity(), clock.nanos());
                tried.add(due.get().identity());
            }
        }
    }

    private static boolean isHomeOpen(Connection connection, Snapshot snapshot) {
        return connection.placement().home().orElseThrow().circuits().stream()
                .allMatch(circuit -> snapshot.open()
                        .route(circuit.hops(), circuit.lightpath().direction())
                        .isPresent());
    }

    private boolean isDue(Connection connection, Snapshot snapshot) {
        long waited = clock.nanos() - requireNonNull(sinceNanos.get(connection.identity()));
        return waited
                        >= Math.max(
                                snapshot.configuration().waitToRestore().toNanos(),
                                tried.contains(connection.identity()) ? LEAST_RETRY.toNanos() : 0)
                && !connection.request().demand().isPinned()
                && ConnectionMover.hindrance(connection, snapshot).isEmpty();
    }
}
