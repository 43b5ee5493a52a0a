package org.flexgrid.netconf.device;

import java.time.Instant;
import org.flexgrid.netconf.model.CrossConnect;

/** Why a cross-connect could not be made or removed. Immutable. */
public final class Refusal {
    private final CrossConnect crossConnect;
    private final Instant time;
    private final String message;

    Refusal(CrossConnect crossConnect, Instant time, String message) {
        this.crossConnect = crossConnect;
        this.time = time;
        this.message = message;
    }

    public CrossConnect crossConnect() {
        return crossConnect;
    }

    public Instant time() {
        return time;
    }

    public String message() {
        return message;
    }
}
