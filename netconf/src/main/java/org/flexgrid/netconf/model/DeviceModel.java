package org.flexgrid.netconf.model;

import java.io.IOException;
import org.flexgrid.netconf.session.RefusalException;

/**
 * One standard's way to read and edit a device, for one session and one thread. Edits are made under the datastore's lock, after
 * {@link #readChannels}. Each does only what is still to be done, so any of them can be repeated.
 */
public interface DeviceModel {
    Equipment discover() throws IOException, RefusalException;

    /** Call it after {@link #discover}. */
    Channels readChannels() throws IOException, RefusalException;

    /** Gives true where {@link #holdPower} should follow once the power has settled. */
    boolean connect(CrossConnect wanted) throws IOException, RefusalException;

    /** Ends the regulation with which a channel starts. */
    default void holdPower(CrossConnect lit) throws IOException, RefusalException {}

    /** Gives true where the power should settle before {@link #disconnect}. */
    default boolean turnDown(CrossConnect leaving) throws IOException, RefusalException {
        return false;
    }

    void disconnect(CrossConnect leaving) throws IOException, RefusalException;

    /** Deletes those of our objects that no channel uses. */
    default void deleteUnused() throws IOException, RefusalException {}
}
