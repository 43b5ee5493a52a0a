package org.flexgrid.pce.app.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.topology.Evidence;
import org.flexgrid.pce.format.Json;
import org.onosproject.net.DeviceId;

/** What users see of the controller as it is now. */
public final class Views {
    private final Inventory inventory;
    private final ConnectionStore store;
    private final Evidence evidence;
    private final Cluster cluster;
    private final Supplier<List<String>> controllerWarnings;
    private final AtomicLong changes = new AtomicLong();

    public Views(
            Inventory inventory,
            ConnectionStore store,
            Evidence evidence,
            Cluster cluster,
            Supplier<List<String>> controllerWarnings) {
        store.onChange((before, after) -> changes.incrementAndGet());
        this.inventory = inventory;
        this.store = store;
        this.evidence = evidence;
        this.cluster = cluster;
        this.controllerWarnings = controllerWarnings;
    }

    public ObjectNode status() {
        return Json.object()
                .put(
                        "revision",
                        System.identityHashCode(inventory.snapshot()) + "-" + changes.get()
                                + (evidence.isSettling() ? "s" : ""))
                .set(
                        "configurationFaults",
                        Json.strings(inventory.configuration().faults()));
    }

    public ObjectNode network() {
        boolean current = inventory.isCurrent();
        ObjectNode json = NetworkView.of(inventory.snapshot(), store.all(), evidence, current)
                .put("controller", cluster.localNode());
        controllerWarnings.get().forEach(json.withArray("warnings")::add);
        cluster.leader().ifPresent(leader -> json.put("leader", leader));
        return json;
    }

    public ObjectNode spectrum() {
        return SpectrumView.of(inventory.snapshot(), store.all());
    }

    public ObjectNode connections() {
        Map<DeviceId, Boolean> contact = new HashMap<>();
        return Json.object().set("connections", Json.array(store.all(), connection -> view(connection, contact)));
    }

    public ObjectNode connection(Connection connection) {
        return view(connection, new HashMap<>());
    }

    /** Contact is not stored with the connections: a session that flaps would rewrite them all. */
    private ObjectNode view(Connection connection, Map<DeviceId, Boolean> contact) {
        Snapshot snapshot = inventory.snapshot();
        ObjectNode json = ConnectionView.of(connection, snapshot.band());
        connection.placement().shown().stream()
                .flatMap(circuit -> circuit.devices().stream()
                        .filter(device -> !contact.computeIfAbsent(device, evidence::isInContact))
                        .map(device -> circuit.nameOf(device, snapshot.topology())))
                .distinct()
                .forEach(name -> json.withArray("unconfirmed").add(name));
        return json;
    }
}
