package org.flexgrid.pce.app.service;

import java.util.List;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.report.ImportReport;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.flexgrid.pce.app.report.StorageReport;
import org.flexgrid.pce.format.Source;

/** Backups, the quarantine and the state of the storage. It fails as {@link FlexgridService} does. */
public interface RecoveryService {
    /** Every connection that has been acknowledged and is not being removed, oldest first. */
    List<Connection> export();

    /** Restores a backup, all or none, and returns once the devices have confirmed it. */
    ImportReport importAll(Source backup, String user) throws InterruptedException;

    List<QuarantinedLight> quarantine();

    /** Puts that light out. */
    void removeQuarantined(String id, String user);

    /** It answers while the controller is cut off, too. */
    StorageReport storage();

    /** Forgets the past alarms, and has the locked keys tried again. */
    StorageReport clearAlarms(String user);
}
