package org.flexgrid.pce.app.provision;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.RefusedException;
import org.flexgrid.pce.app.connection.Cause;
import org.flexgrid.pce.app.connection.Circuit;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.CrossConnect;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Reservations;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.inventory.Usage;
import org.flexgrid.pce.app.report.ImportReport;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.intent.Key;

/**
 * Stores the connections of a backup where they were. They count as lit from the start, so their rules go out exactly as
 * they were, which takes over any light that is there, and no failure undoes them.
 */
public final class Importer {
    private final ConnectionStore store;
    private final Inventory inventory;
    private final Reservations reservations;
    private final Admission admission;
    private final Provisioner provisioner;
    private final UnknownLight unknownLight;

    public Importer(
            ConnectionStore store,
            Inventory inventory,
            Reservations reservations,
            Admission admission,
            Provisioner provisioner,
            UnknownLight unknownLight) {
        this.store = store;
        this.inventory = inventory;
        this.reservations = reservations;
        this.admission = admission;
        this.provisioner = provisioner;
        this.unknownLight = unknownLight;
    }

    /** All or none. One that the controller has already stays as it is, wherever it has moved since. */
    public ImportReport importAll(List<Connection> backup) throws InterruptedException {
        unknownLight.awaitKnown();
        Snapshot snapshot = inventory.rereadHeld();
        List<Connection> added = admission.admitAll(() -> {
            store.refresh();
            List<Connection> missing =
                    backup.stream().filter(connection -> !isThere(connection)).collect(toList());
            requireRoom(missing, snapshot);
            return missing.stream()
                    .map(connection -> connection.recovered(true))
                    .collect(toList());
        });
        Set<String> ids = added.stream().map(Connection::id).collect(toCollection(LinkedHashSet::new));
        return new ImportReport(
                List.copyOf(ids),
                backup.stream()
                        .map(Connection::id)
                        .filter(id -> !ids.contains(id))
                        .collect(toList()),
                provisioner.awaitConfirmed(added));
    }

    /** Another application's intent that was adopted again has a new time, and may have another id. */
    private boolean isThere(Connection connection) {
        Optional<Connection> there = store.get(connection.id()).or(() -> store.byKey(connection.key()));
        if (there.filter(known -> known.isRemoving()
                        || !known.key().equals(connection.key())
                        || !(known.isSameAs(connection) || known.circuits().equals(connection.circuits())))
                .isPresent()) {
            throw RefusedException.conflict(
                    "ID_TAKEN",
                    "Nothing was imported, because another connection has the id or the intent of "
                            + Words.quote(connection.id()) + ". Remove it, or take that one out of the file.");
        }
        return there.isPresent();
    }

    private void requireRoom(List<Connection> missing, Snapshot snapshot) {
        Usage usage = store.usage();
        Set<Key> keys = new HashSet<>();
        for (Connection connection : missing) {
            Set<CrossConnect> own =
                    connection.circuits().stream().flatMap(CrossConnect::of).collect(toSet());
            if (!keys.add(connection.key())
                    || !own.containsAll(
                            unknownLight.rulesOfIntent(connection.key().toString()))) {
                throw RefusedException.conflict(
                        "ID_TAKEN",
                        "Nothing was imported, because the intent of " + Words.quote(connection.id())
                                + " is also that of other light, in the file or in the quarantine.");
            }
            for (Circuit circuit : connection.circuits()) {
                if (!usage.leavesRoomFor(circuit, 0)) {
                    throw taken(connection, circuit, "another connection uses");
                }
                if (snapshot.hasOtherRulesUnder(circuit, own)) {
                    throw taken(connection, circuit, "other rules are on");
                }
                if (circuit.reservedPorts().stream()
                                .anyMatch(port -> snapshot.port(port).isHeld())
                        && reservations.isHeldByOthers(connection.owner().consumer(), circuit)) {
                    throw taken(connection, circuit, "another application has reserved");
                }
                usage = usage.with(List.of(circuit));
            }
        }
    }

    private static RefusedException taken(Connection connection, Circuit circuit, String who) {
        return RefusedException.conflict(
                Cause.TAKEN,
                "Nothing was imported, because " + who + " a port or a slot that " + Words.quote(connection.id())
                        + " needs on " + circuit + ".");
    }
}
