package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.Words;
import org.flexgrid.pce.app.api.FlexgridService;

@Service
@Command(scope = "onos", name = "flexgrid-apply", description = "Provisions all of a plan, or none of it")
public final class ApplyCommand extends FlexgridCommand {
    @Argument(name = "plan", required = true, description = "The id that flexgrid-plan gave")
    @Completion(PlanCompleter.class)
    private String plan;

    @Override
    JsonNode run(FlexgridService service) throws InterruptedException {
        return service.apply(plan);
    }

    @Override
    String text(JsonNode answer) {
        List<JsonNode> connections = items(answer.path("connections"));
        return ConnectionsCommand.table(connections) + "\nProvisioned " + Words.count(connections.size(), "connection")
                + ".";
    }
}
