package org.flexgrid.pce.app.reconcile;

import java.util.concurrent.CompletableFuture;
import org.onosproject.net.DeviceId;

/** Has devices read, each by the controller that is its master. */
public interface DeviceReader {
    /**
     * Gives true once ONOS's states of the device's rules are as a fresh read found them, the device has no rule that a
     * connection has left behind and ONOS does not list, and those of recovered connections have the ids that ONOS will give
     * them. It gives false where that could not be done, and never fails.
     */
    CompletableFuture<Boolean> read(DeviceId device);
}
