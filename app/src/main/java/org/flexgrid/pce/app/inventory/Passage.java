package org.flexgrid.pce.app.inventory;

import org.onosproject.net.ConnectPoint;
import org.onosproject.net.DeviceId;
import org.onosproject.net.PortNumber;

/** One way of a lightpath through one device, which takes a rule for it. Immutable. */
public final class Passage {
    private final ConnectPoint in;
    private final ConnectPoint out;
    private final boolean isFirst;
    private final boolean isLast;

    Passage(ConnectPoint in, ConnectPoint out, boolean isFirst, boolean isLast) {
        this.in = in;
        this.out = out;
        this.isFirst = isFirst;
        this.isLast = isLast;
    }

    public DeviceId device() {
        return in.deviceId();
    }

    public PortNumber in() {
        return in.port();
    }

    public PortNumber out() {
        return out.port();
    }

    /** Whether the light starts here. */
    public boolean isFirst() {
        return isFirst;
    }

    public boolean isLast() {
        return isLast;
    }
}
