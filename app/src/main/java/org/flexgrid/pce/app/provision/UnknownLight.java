package org.flexgrid.pce.app.provision;

import java.util.List;
import org.flexgrid.pce.app.inventory.CrossConnect;

/** Light that no connection explains, and that a new one must not replace. */
public interface UnknownLight {
    /** Waits a little for devices that have just connected to be read. */
    void awaitKnown() throws InterruptedException;

    /** Those of our intent with this key, where it is lit and has no connection. */
    List<CrossConnect> rulesOfIntent(String key);
}
