package org.flexgrid.pce.app.topology;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.flexgrid.pce.app.cluster.Cluster;
import org.onosproject.net.Device;
import org.onosproject.net.DeviceId;
import org.onosproject.net.device.DeviceDescriptionDiscovery;
import org.onosproject.net.device.DeviceService;

/** Asks a device, at its master, whether it still answers. ONOS may take many seconds to notice that a session is dead. */
public final class SessionCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final DeviceService devices;
    private final Function<DeviceId, Optional<String>> otherMaster;
    private final Executor readers;
    private final Cluster.Topic<DeviceId, Boolean> topic;

    /** {@code otherMaster} gives a device's master, unless that is this controller. */
    public SessionCheck(
            DeviceService devices,
            Cluster cluster,
            Function<DeviceId, Optional<String>> otherMaster,
            Executor readers) {
        this.devices = devices;
        this.otherMaster = otherMaster;
        this.readers = readers;
        this.topic = cluster.serve("flexgrid-session-question", Cluster.serializer(), this::answersHere);
    }

    /** One whose driver cannot read ports is taken at ONOS's word. */
    public CompletableFuture<Boolean> answers(DeviceId device) {
        return otherMaster
                .apply(device)
                .map(master -> topic.ask(master, device, PATIENCE))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> answersHere(device), readers))
                .exceptionally(failure -> false);
    }

    /** Reading its rules would do too, but some drivers then delete those that are on their way. */
    private boolean answersHere(DeviceId id) {
        try {
            Device device = devices.getDevice(id);
            // Drivers answer a failed read with no ports.
            return !device.is(DeviceDescriptionDiscovery.class)
                    || !device.as(DeviceDescriptionDiscovery.class)
                            .discoverPortDetails()
                            .isEmpty();
        } catch (RuntimeException e) {
            return false;
        }
    }
}
