package org.flexgrid.pce.cli;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;

/** Completes the ids of connections. */
@Service
public final class ConnectionCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return service.connectionIds();
    }
}
