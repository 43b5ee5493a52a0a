package org.flexgrid.pce.cli;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;

/** Completes the ids of links. */
@Service
public final class LinkCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return List.copyOf(service.snapshot().topology().links().keySet());
    }
}
