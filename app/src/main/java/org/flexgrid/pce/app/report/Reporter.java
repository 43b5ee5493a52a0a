package org.flexgrid.pce.app.report;

import static java.util.stream.Collectors.toList;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.inventory.DriverRemarks;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.Snapshot;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.topology.Evidence;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceService;

/** What users see of the controller as it is now. */
public final class Reporter {
    private final Inventory inventory;
    private final ConnectionStore store;
    private final DeviceService devices;
    private final Evidence evidence;
    private final Cluster cluster;
    private final Supplier<List<String>> controllerWarnings;
    private final AtomicLong changes = new AtomicLong();
    private final Metrics metrics;

    public Reporter(
            Inventory inventory,
            ConnectionStore store,
            DeviceService devices,
            Evidence evidence,
            Cluster cluster,
            Supplier<List<String>> controllerWarnings) {
        store.onChange((before, after) -> changes.incrementAndGet());
        this.inventory = inventory;
        this.store = store;
        this.metrics = new Metrics(store);
        this.devices = devices;
        this.evidence = evidence;
        this.cluster = cluster;
        this.controllerWarnings = controllerWarnings;
    }

    public StatusReport status() {
        return new StatusReport(
                System.identityHashCode(inventory.snapshot()) + "-" + changes.get() + "-"
                        + Integer.toHexString(controllerWarnings.get().hashCode()) + (evidence.isSettling() ? "s" : ""),
                inventory.configuration().faults());
    }

    public NetworkReport network() {
        return new NetworkReport(inventory, store.all(), evidence, cluster, controllerWarnings.get());
    }

    public SpectrumReport spectrum() {
        return SpectrumReport.of(inventory.snapshot(), store.all());
    }

    public DomainReport domain() {
        Snapshot snapshot = inventory.snapshot();
        return new DomainReport(snapshot, LinkReport.all(snapshot, evidence), store.all());
    }

    public List<ConnectionReport> connections(List<Connection> connections) {
        Snapshot snapshot = inventory.snapshot();
        Map<DeviceId, Boolean> contact = new HashMap<>();
        DriverRemarks remarks = new DriverRemarks(devices, snapshot.topology()::name);
        return connections.stream()
                .map(connection -> new ConnectionReport(
                        connection,
                        snapshot,
                        remarks,
                        device -> contact.computeIfAbsent(device, evidence::isInContact)))
                .collect(toList());
    }

    public ConnectionPage connections(ConnectionQuery query) {
        List<Connection> found = query.select(store.all(), inventory.snapshot().topology())
                .limit(query.limit() + 1L)
                .collect(toList());
        List<Connection> page = found.subList(0, Math.min(query.limit(), found.size()));
        return new ConnectionPage(
                connections(page),
                page.size() < found.size()
                        ? Optional.of(ConnectionQuery.cursorOf(Iterables.getLast(page)))
                        : Optional.empty());
    }

    public Metrics metrics() {
        return metrics;
    }

    public String metricsText() {
        Snapshot snapshot = inventory.snapshot();
        List<Connection> all = store.all();
        return metrics.text(all, LinkReport.all(snapshot, evidence), SpectrumReport.of(snapshot, all));
    }

    public ConnectionReport connection(Connection connection) {
        return connections(List.of(connection)).get(0);
    }
}
