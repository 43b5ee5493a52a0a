package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.app.topology.Roadm;

/** Completes the names of nodes. */
@Service
public final class NodeCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return service.snapshot().topology().roadms().stream().map(Roadm::name).collect(toList());
    }
}
