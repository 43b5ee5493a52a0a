package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.joining;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.report.StorageReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.RecoveryService;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-storage",
        description = "Shows what ONOS's storage has lost or locked, and where the journal is")
public final class StorageCommand extends FlexgridCommand {
    @Option(name = "--clear", description = "Forget the past alarms, and try the locked keys again")
    private boolean clear;

    @Override
    Answer run(FlexgridService service) {
        RecoveryService recovery = get(RecoveryService.class);
        StorageReport report = clear ? recovery.clearAlarms(user()) : recovery.storage();
        return new Answer(
                () -> RecoveryJson.of(report),
                () -> (report.isTrusted()
                                ? "ONOS's storage answers, and agrees with the journal in "
                                : "ONOS's storage does not answer, or is being checked against the journal in ")
                        + report.journal() + ".\n"
                        + report.alarms().stream()
                                .map(alarm -> "Alarm: " + Words.printable(alarm) + "\n")
                                .collect(joining())
                        + report.lockedKeys().stream()
                                .map(key -> "Locked: " + Words.printable(key) + "\n")
                                .collect(joining()));
    }
}
