package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.report.ConnectionReport;
import org.flexgrid.pce.app.service.FlexgridService;

/** Completes the ids of connections. */
@Service
public final class ConnectionCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return service.connections().stream().map(ConnectionReport::id).collect(toList());
    }
}
