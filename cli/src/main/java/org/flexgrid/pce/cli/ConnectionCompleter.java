package org.flexgrid.pce.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.api.FlexgridService;

/** Completes the ids of connections. */
@Service
public final class ConnectionCompleter extends ListCompleter {
    @Override
    JsonNode listed(FlexgridService service) {
        return service.connections().path("connections");
    }
}
