package org.flexgrid.pce.cli;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.json.RecoveryJson;
import org.flexgrid.pce.app.report.ImportReport;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.service.RecoveryService;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-import",
        description = "Restores the connections of a backup on their routes and slots, all or none")
public final class ImportCommand extends FlexgridCommand {
    @Argument(name = "file", required = true, description = "What flexgrid-export wrote")
    @Completion(FileCompleter.class)
    private String file = "";

    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        ImportReport report = get(RecoveryService.class).importAll(file(file), user());
        return new Answer(
                () -> RecoveryJson.of(report),
                () -> "Imported " + Words.count(report.imported().size(), "connection") + "."
                        + (report.unchanged().isEmpty()
                                ? ""
                                : " The controller had " + report.unchanged().size() + " already.")
                        + (report.unconfirmed().isEmpty()
                                ? ""
                                : "\nThe devices have not confirmed these yet: "
                                        + Words.printable(String.join(", ", report.unconfirmed()))));
    }
}
