package org.flexgrid.pce.cli;

import static java.util.stream.Collectors.toList;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.flexgrid.pce.app.report.PlanReport;
import org.flexgrid.pce.app.service.FlexgridService;

/** Completes the ids of plans. */
@Service
public final class PlanCompleter extends ListCompleter {
    @Override
    List<String> ids(FlexgridService service) {
        try {
            return service.plans().stream().map(PlanReport::id).collect(toList());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return List.of();
        }
    }
}
