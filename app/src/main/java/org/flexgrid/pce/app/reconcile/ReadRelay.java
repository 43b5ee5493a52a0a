package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.app.cluster.Cluster;
import org.onosproject.mastership.MastershipService;
import org.onosproject.net.DeviceId;

/** Passes the reading of a device on to the controller that is its master. */
public final class ReadRelay implements DeviceReader {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Cluster cluster;
    private final MastershipService mastership;
    private final DeviceReader local;
    private final Cluster.Topic<DeviceId, Boolean> topic;

    public ReadRelay(Cluster cluster, MastershipService mastership, DeviceReader local) {
        this.cluster = cluster;
        this.mastership = mastership;
        this.local = local;
        topic = cluster.serve(
                "flexgrid-device-question",
                Cluster.serializer(),
                device -> local.read(device)
                        .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .join());
    }

    @Override
    public CompletableFuture<Boolean> read(DeviceId device) {
        return cluster.other(mastership.getMasterFor(device))
                .map(master -> topic.ask(master, device, PATIENCE).exceptionally(failure -> false))
                .orElseGet(() -> local.read(device).completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS));
    }
}
