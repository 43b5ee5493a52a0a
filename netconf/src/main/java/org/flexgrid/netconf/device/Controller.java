package org.flexgrid.netconf.device;

import java.util.Optional;
import java.util.Set;
import org.flexgrid.netconf.model.CrossConnect;

/** What a device needs to know of the controller that manages it. Its own thread asks, just before each edit. */
public interface Controller {
    /** Only a device's master edits it. */
    boolean isMaster();

    /** The cross-connects that the device should have now. Requests can overtake each other, so this has the last word. */
    Set<CrossConnect> wanted();

    /** The operational mode that was asked for on a transponder's port. */
    Optional<Integer> modeOf(long port);

    /** The device has a new {@link DeviceState}. It must not wait. */
    void changed();
}
