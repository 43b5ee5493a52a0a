package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;

/** Completes the ids of links and the names of nodes. */
@Service
public final class PlaceCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return Stream.concat(new LinkCompleter().ids(service).stream(), new NodeCompleter().ids(service).stream())
                .collect(toList());
    }
}
