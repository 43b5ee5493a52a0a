package org.flexgrid.pce.app;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.connection.BackupFormat;
import org.flexgrid.pce.app.connection.Connection;
import org.flexgrid.pce.app.connection.ConnectionFormat;
import org.flexgrid.pce.app.connection.State;
import org.flexgrid.pce.app.inventory.Inventory;
import org.flexgrid.pce.app.inventory.LockedKeys;
import org.flexgrid.pce.app.provision.Importer;
import org.flexgrid.pce.app.reconcile.Quarantine;
import org.flexgrid.pce.app.report.ImportReport;
import org.flexgrid.pce.app.report.QuarantinedLight;
import org.flexgrid.pce.app.report.StorageReport;
import org.flexgrid.pce.app.service.RecoveryService;
import org.flexgrid.pce.app.store.ConnectionStore;
import org.flexgrid.pce.app.store.NetworkEvent;
import org.flexgrid.pce.format.Source;

/** Answers for backups, the quarantine and the storage. */
final class RecoveryManager implements RecoveryService {
    private final ConnectionStore store;
    private final ConnectionFormat format;
    private final Inventory inventory;
    private final Importer importer;
    private final Quarantine quarantine;
    private final LockedKeys locked;

    RecoveryManager(
            ConnectionStore store,
            ConnectionFormat format,
            Inventory inventory,
            Importer importer,
            Quarantine quarantine,
            LockedKeys locked) {
        this.store = store;
        this.format = format;
        this.inventory = inventory;
        this.importer = importer;
        this.quarantine = quarantine;
        this.locked = locked;
    }

    @Override
    public List<Connection> export() {
        store.storage().requireAnswer();
        store.refresh();
        return store.all().stream()
                .filter(connection -> !connection.isRemoving() && connection.state() != State.PENDING)
                .collect(toList());
    }

    @Override
    public ImportReport importAll(Source backup, String user) throws InterruptedException {
        store.storage().requireWritable();
        ImportReport report = importer.importAll(new BackupFormat(inventory.current()).read(backup, format));
        if (!report.imported().isEmpty()) {
            store.events()
                    .note(
                            NetworkEvent.Type.IMPORTED,
                            "",
                            user,
                            Words.count(report.imported().size(), "connection") + ": "
                                    + Words.listed(report.imported(), 10) + ".");
        }
        return report;
    }

    @Override
    public List<QuarantinedLight> quarantine() {
        store.storage().requireReadable();
        return quarantine.all();
    }

    @Override
    public void removeQuarantined(String id, String user) {
        store.storage().requireWritable();
        quarantine.remove(id);
        store.events()
                .note(NetworkEvent.Type.QUARANTINE_REMOVED, "", user, "The light " + Words.quote(id) + " was put out.");
    }

    @Override
    public StorageReport storage() {
        return new StorageReport(store.storage(), locked);
    }

    @Override
    public StorageReport clearAlarms(String user) {
        store.storage().requireWritable();
        store.storage().clearAlarms();
        inventory.holdsChanged(locked.clear());
        store.events().note(NetworkEvent.Type.ALARMS_CLEARED, "", user, "");
        return storage();
    }

    /** For the network's list. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(store.storage().alarms());
        locked.warning().ifPresent(warnings::add);
        int rules = quarantine.all().stream()
                .mapToInt(light -> light.rules().size())
                .sum();
        if (rules > 0) {
            warnings.add("The quarantine holds " + Words.count(rules, "lit rule")
                    + " that no connection has. Import a backup, or see flexgrid-quarantine.");
        }
        return warnings;
    }
}
