package org.flexgrid.pce.app.report;

import java.nio.file.Path;
import java.util.List;
import org.flexgrid.pce.app.durable.Storage;
import org.flexgrid.pce.app.inventory.LockedKeys;

/** How this controller's records stand. */
public final class StorageReport {
    private final boolean isTrusted;
    private final Path journal;
    private final List<String> alarms;
    private final List<String> lockedKeys;

    public StorageReport(Storage storage, LockedKeys locked) {
        this.isTrusted = storage.isTrusted();
        this.journal = storage.folder();
        this.alarms = storage.alarms();
        this.lockedKeys = locked.all();
    }

    /** Whether ONOS's storage answers, and has all that the journal has. */
    public boolean isTrusted() {
        return isTrusted;
    }

    /** The folder. */
    public Path journal() {
        return journal;
    }

    public List<String> alarms() {
        return alarms;
    }

    public List<String> lockedKeys() {
        return lockedKeys;
    }
}
