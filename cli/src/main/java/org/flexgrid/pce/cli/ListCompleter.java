package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.flexgrid.pce.app.api.FlexgridService;
import org.onosproject.cli.AbstractChoicesCompleter;
import org.onosproject.cli.AbstractShellCommand;

/** Completes the ids in one of the service's lists. */
public abstract class ListCompleter extends AbstractChoicesCompleter {
    abstract JsonNode listed(FlexgridService service);

    @Override
    protected List<String> choices() {
        return FlexgridCommand.values(listed(AbstractShellCommand.get(FlexgridService.class)), "id");
    }
}
