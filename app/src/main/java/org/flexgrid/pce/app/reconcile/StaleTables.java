package org.flexgrid.pce.app.reconcile;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.flexgrid.pce.app.intent.OnosServices;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.onosproject.net.DeviceId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Drops this controller's copy of a device's rules where it would put out light. A controller that was not a device's standby has
 * missed its changes, and ONOS brings no copy up to date for a device that had no master. The poll that follows the device's
 * return would replace lit rules with the old ones of the same match. With no copy it leaves them, and they are sent again.
 */
public final class StaleTables {
    private static final Logger LOG = LoggerFactory.getLogger(StaleTables.class);

    private final OnosServices onos;
    private final ConnectionStore store;
    private final BooleanSupplier keepsUnlistedRules;
    private final Set<DeviceId> suspects = ConcurrentHashMap.newKeySet();

    public StaleTables(OnosServices onos, ConnectionStore store, BooleanSupplier keepsUnlistedRules) {
        this.onos = onos;
        this.store = store;
        this.keepsUnlistedRules = keepsUnlistedRules;
        // A controller that was cut off has heard of no device that went meanwhile.
        store.storage().onTrust(hadLost -> onos.devices().getDevices().forEach(device -> suspect(device.id())));
    }

    /** The device may have lost its master. */
    public void suspect(DeviceId device) {
        suspects.add(device);
    }

    /** Call it many times a second. ONOS shows a controller its own copy only while the device is offline and has no master. */
    public void check() {
        RuntimeException failure = null;
        for (DeviceId device : List.copyOf(suspects)) {
            suspects.remove(device);
            try {
                dropIfStale(device);
            } catch (RuntimeException e) {
                suspects.add(device);
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void dropIfStale(DeviceId device) {
        if (onos.devices().getDevice(device) != null
                && !onos.devices().isAvailable(device)
                && isStale(device)
                && keepsUnlistedRules.getAsBoolean()) {
            LOG.warn("This controller's copy of the rules of {} is out of date, so it is dropped", device);
            onos.rules().purgeFlowRules(device);
        }
    }

    private boolean isStale(DeviceId device) {
        return store.through(device).stream()
                .anyMatch(connection -> connection.isAtRest() && onos.contradicts(connection, device));
    }
}
