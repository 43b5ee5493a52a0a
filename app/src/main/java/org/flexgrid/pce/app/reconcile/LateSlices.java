package org.flexgrid.pce.app.reconcile;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.ConnectPoint;

/** Reserves the slices of connections that were lit before their ports' driver had registered any. */
public final class LateSlices {
    private final OnosServices onos;
    private final ConnectionStore store;

    public LateSlices(OnosServices onos, ConnectionStore store) {
        this.onos = onos;
        this.store = store;
    }

    public void reserve() {
        Set<ConnectPoint> ports = onos.reservations().takeLateOffers();
        for (Connection connection : ports.stream()
                .map(ConnectPoint::deviceId)
                .distinct()
                .flatMap(device -> store.through(device).stream())
                .collect(toSet())) {
            if (!connection.isRemoving()
                    && onos.intents().isLocal(connection.key())
                    && connection.circuits().stream()
                            .anyMatch(circuit -> !Collections.disjoint(ports, circuit.reservedPorts()))) {
                onos.reservations().cover(connection.owner().consumer(), connection.circuits(), List.of());
            }
        }
    }
}
