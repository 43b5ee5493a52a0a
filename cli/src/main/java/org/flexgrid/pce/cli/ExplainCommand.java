package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.json.ConnectionJson;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.format.plan.ExplanationFormat;

@Service
@Command(
        scope = "onos",
        name = "flexgrid-explain",
        description = "Shows a connection's noise budget span by span, and why each mode passes or fails")
public final class ExplainCommand extends FlexgridCommand {
    @Argument(name = "id", required = true, description = "A connection's id")
    @Completion(ConnectionCompleter.class)
    private String id;

    @Override
    Answer run(FlexgridService service) {
        ObjectNode json = ConnectionJson.of(service.explain(new ConnectionCompleter().meant(id, service)));
        return new Answer(() -> json, () -> ExplanationFormat.text(json));
    }
}
