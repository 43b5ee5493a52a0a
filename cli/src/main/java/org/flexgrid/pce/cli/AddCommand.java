package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.api.FlexgridService;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-add",
        description = "Provisions a connection, and returns once the devices have confirmed it")
public final class AddCommand extends DemandCommand {
    @Override
    JsonNode run(FlexgridService service) throws InterruptedException {
        return service.add(demand(service)).connection();
    }

    @Override
    String text(JsonNode answer) {
        return ConnectionsCommand.table(List.of(answer));
    }
}
