package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.InputException;
import org.flexgrid.pce.app.api.FlexgridService;

@Service
@Command(scope = "onos", name = "flexgrid-defragment", description = "Not supported in this version")
public final class DefragmentCommand extends FlexgridCommand {
    @Override
    JsonNode run(FlexgridService service) {
        throw new InputException("flexgrid-defragment is not supported in this version.");
    }

    @Override
    String text(JsonNode answer) {
        return answer.toString();
    }
}
