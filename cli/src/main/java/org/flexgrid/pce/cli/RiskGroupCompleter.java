package org.flexgrid.pce.cli;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.service.FlexgridService;
import org.flexgrid.pce.network.Risks;

/** Completes the names of shared-risk groups. */
@Service
public final class RiskGroupCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        return Risks.groupsOf(service.snapshot().topology().network());
    }
}
