package org.flexgrid.pce.cli;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.json.DemandRequests;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.service.FlexgridService;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-add",
        description = "Provisions a connection, and returns once the devices have confirmed it")
public final class AddCommand extends DemandCommand {
    @Override
    Answer run(FlexgridService service) throws InterruptedException {
        ConnectionReport added =
                DemandRequests.add(service, demand(service), user()).connection();
        return new Answer(() -> ConnectionJson.of(added), () -> ConnectionsCommand.table(List.of(added)));
    }
}
