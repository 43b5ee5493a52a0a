package org.flexgrid.pce.app.durable;

import java.util.Map;

/** The transactions of ONOS's storage, as far as they concern its resource store. */
public interface Transactions {
    /** By id, those that may have locked keys, each with its state. */
    Map<String, String> unfinished();

    /** Commits one that was committing, and else rolls it back. Gives false where it is another controller's to decide. */
    boolean finish(String id);

    /** Drops the storage's note of it. */
    void forget(String id);
}
