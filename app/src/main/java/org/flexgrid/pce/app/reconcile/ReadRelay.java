package org.flexgrid.pce.app.reconcile;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.flexgrid.pce.app.cluster.Cluster;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.cluster.NodeId;
import org.onosproject.mastership.MastershipService;
import org.onosproject.net.DeviceId;

/** Passes the reading of a device on to the controller that is its master. */
public final class ReadRelay implements DeviceReader {
    private static final String SUBJECT = "flexgrid-read-device";
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Cluster cluster;
    private final MastershipService mastership;
    private final DeviceReader local;

    public ReadRelay(Cluster cluster, MastershipService mastership, ConnectionStore store, DeviceReader local) {
        this.cluster = cluster;
        this.mastership = mastership;
        this.local = local;
        cluster.answerWith(SUBJECT, device -> {
            // What is left behind is told from the records, which the other controller may just have changed.
            store.refresh();
            return String.valueOf(local.read(DeviceId.deviceId(device))
                    .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join());
        });
    }

    @Override
    public CompletableFuture<Boolean> read(DeviceId device) {
        NodeId master = mastership.getMasterFor(device);
        return master == null || master.id().equals(cluster.localNode())
                ? local.read(device).completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                : cluster.ask(master.id(), SUBJECT, device.toString(), PATIENCE)
                        .thenApply(Boolean::parseBoolean)
                        .exceptionally(failure -> false);
    }
}
