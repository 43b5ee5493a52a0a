package org.flexgrid.pce.app.connection;

import java.util.List;
import org.onosproject.net.DeviceId;

/** Why a connection's last move or restoration did not happen. Immutable. */
public final class FailedMove {
    private final Cause cause;
    private final List<DeviceId> refusing;

    public FailedMove(Cause cause, List<DeviceId> refusing) {
        this.cause = cause;
        this.refusing = List.copyOf(refusing);
    }

    public Cause cause() {
        return cause;
    }

    /** The devices that did not take its new rules, which the next try goes round. */
    public List<DeviceId> refusing() {
        return refusing;
    }
}
