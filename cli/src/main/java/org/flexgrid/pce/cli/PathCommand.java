package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.api.FlexgridService;
import org.flexgrid.pce.format.plan.PlanText;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-path",
        description = "Shows the lightpaths that a demand would get, and reserves nothing")
public final class PathCommand extends DemandCommand {
    @Override
    JsonNode run(FlexgridService service) {
        return service.path(demand(service));
    }

    @Override
    String text(JsonNode answer) {
        return PlanText.table(items(answer.path("lightpaths")).stream()
                .map(FlexgridCommand::lightpath)
                .collect(toList()));
    }
}
